"""What each of a program's colours is called, and the mode and group that it is in.

A list's colours are numbered from 0, and a second colour under one key is `name (2)`. A role that only repeats a
constant, as `primary = primaryLight` does, is listed once, as the constant.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from colourmodels.formats.programs.clues import GENERIC_KEY, named_holder
from colourmodels.formats.programs.literals import Literal
from colourmodels.formats.programs.outline import Node
from colourmodels.formats.programs.statements import DEFAULT_EXPORT, Role
from colourmodels.formats.programs.themes import Themes, is_scheme, split_theme, telling_words
from colourmodels.formats.reading.keys import group_of
from colourmodels.palettes.modes import is_default

_CONTAINER = re.compile(r"colou?rs|palette|themes?|extend|config|tokens|colorSchemes", re.IGNORECASE)
_LABEL_KEYS = ("name", "key", "id", "label", "title")
_MOST_FIELDS = 20
# Tailwind calls the shade under this key by the name of what holds it.
_USUAL_SHADE = "DEFAULT"


class Step(NamedTuple):
    """One of the keys that lead to a colour."""

    key: str
    shared: str
    """The key without its mode."""
    is_spoken: bool = True
    """Whether it is part of the usual name. The others are added where two colours would have one name."""


@dataclass(slots=True)
class Name:
    steps: list[Step]
    mode: str
    is_declared: bool
    shows_groups: bool
    is_in_full: bool = False
    """Whether every step is shown, as it is where two colours would have one name."""
    stem: str = ""
    """The whole name without its mode, if its own last key spells that mode."""
    file_group: str = ""
    ending: str = ""
    """What tells it from an earlier colour under the same key, as in a shadow that has two."""

    def _shown(self) -> list[Step]:
        return [step for step in self.steps if step.is_spoken or self.is_in_full]

    @property
    def text(self) -> str:
        return ".".join(step.key for step in self._shown() if step.key) + self.ending

    @property
    def shared(self) -> str:
        """The name without its mode, which the colour's versions in other modes have too."""
        return (self.stem or ".".join(step.shared for step in self._shown() if step.shared)) + self.ending

    @property
    def family(self) -> tuple[str, ...]:
        """What it has in common with its versions in other modes, and with no other colour."""
        return tuple(word for step in self.steps if not step.is_spoken for word in telling_words(step.shared))

    @property
    def group(self) -> str:
        if self.file_group or not self.shows_groups:
            return self.file_group
        holders = [step.shared for step in self._shown()[:-1] if step.shared]
        return group_of(holders, "")


def build_name(node: Node, embedded: Literal | None, themes: Themes) -> Name:
    """Name a node's value, or the colour `embedded` within it, from the keys that lead to it."""
    lineage = list(node.lineage())[::-1]
    keyed = [holder for holder in lineage if holder.key and not _is_default_export(holder)]
    label = _label_of(node, embedded)
    if label is not None and keyed and keyed[-1] is node:
        keyed.pop()
    leaf = keyed.pop() if label is None and keyed else None

    mode = ""
    steps = []
    for holder in lineage:
        decided = themes.decided_for(holder)
        is_holder = holder in keyed
        spelt = themes.of_key(holder.key) if is_holder else ""
        if decided and not spelt.startswith(decided) and not mode.startswith(decided):
            mode = decided
        mode = mode or spelt
        if is_holder:
            steps.append(_step_for(holder, bool(spelt or themes.of_label(holder))))

    has_objects = node.program.language.has_object_literals
    if leaf is None:
        steps.append(Step(label or "", label or ""))
    else:
        _add_last_step(steps, leaf, has_objects, is_version=bool(themes.of_label(leaf)))
    return Name(steps=steps, mode=mode, is_declared=named_holder(node).role is Role.DECLARED, shows_groups=has_objects)


def _is_default_export(node: Node) -> bool:
    return node.role is Role.ASSIGNED and node.key == DEFAULT_EXPORT


def _label_of(node: Node, embedded: Literal | None) -> str | None:
    """Return a name that comes from a colour's neighbours and not from its key, or None if it has none."""
    if embedded and (assigned := embedded.assigned_name()):
        return None if assigned == node.key else assigned
    if node.parent and (not node.key or GENERIC_KEY.fullmatch(node.key)):
        fields = node.parent.children[:_MOST_FIELDS] or [node]
        labels = [field.string for field in fields if field.key.lower() in _LABEL_KEYS and field.string]
        # A name and a colour may be a plain pair.
        first = fields[0]
        is_pair = node.parent.role in (Role.LOOSE, Role.ELEMENT) and first.role is Role.LOOSE and not first.is_branch
        if is_pair and first.string and not first.embedded:
            labels.append(first.string)
        if labels:
            return labels[0]
    literal = embedded or node.literal
    holder = named_holder(node)
    is_returned = holder.role is Role.FUNCTION and not embedded and not (node.parent and node.parent.callee)
    is_unnamed = not holder.key or holder.role in (Role.TYPE, Role.FUNCTION) or _is_default_export(holder)
    if literal and is_unnamed and not is_returned:
        return literal.assigned_name() or literal.words_beside()
    return None


def _step_for(holder: Node, names_a_mode: bool) -> Step:
    holds_a_list = any(child.role is Role.ELEMENT for child in holder.children[:1])
    is_spoken = (
        holder.program.language.has_object_literals
        and holder.role in (Role.DECLARED, Role.MEMBER)
        and not holds_a_list
        and not _CONTAINER.fullmatch(holder.key)
    )
    if is_scheme(holder):
        return Step(holder.key, "" if is_spoken else "scheme", is_spoken)
    if not names_a_mode:
        return Step(holder.key, holder.key, is_spoken)
    stem = split_theme(holder.key).stem
    return Step(holder.key, stem if telling_words(stem) and holder.key[0] != "_" else "", is_spoken)


def _add_last_step(steps: list[Step], leaf: Node, has_objects: bool, is_version: bool) -> None:
    says_little = is_version or leaf.role is Role.ELEMENT or (not has_objects and GENERIC_KEY.fullmatch(leaf.key))
    if says_little and steps and steps[-1].key != _USUAL_SHADE and leaf.role is not Role.DECLARED:
        steps[-1] = steps[-1]._replace(is_spoken=True)
    if is_version and steps:
        steps.append(Step(leaf.key if has_objects else "", ""))
    elif leaf.key == _USUAL_SHADE and any(step.is_spoken for step in steps):
        steps.append(Step("", ""))
    else:
        steps.append(Step(leaf.key, leaf.key))


def place_of(name: Name) -> tuple[str, str]:
    """Return the name and the mode, which no two colours may both share."""
    return name.text, "" if is_default(name.mode) else name.mode


def tell_apart(names: Sequence[Name]) -> None:
    """Give their whole paths to different colours that would have one name. A lone constant keeps its own."""
    namesakes: dict[str, list[Name]] = {}
    for name in names:
        if name.text:
            namesakes.setdefault(name.shared, []).append(name)
    for rivals in namesakes.values():
        if len(rivals) == 1:
            continue
        paths = {(place_of(name), tuple(name.steps)) for name in rivals}
        is_repeated = len(paths) > len({place for place, _ in paths})
        arguments = {name.family for name in rivals if not name.is_declared and not name.shows_groups}
        if is_repeated or len(arguments) > 1:
            declared = {name.family for name in rivals if name.is_declared}
            for name in rivals:
                name.is_in_full = not name.stem and not (name.is_declared and len(declared) == 1)


def number_twins(names: Sequence[Name]) -> None:
    """Number the colours that share a name and a mode in a file, so that the second is `name (2)`."""
    counts = Counter[tuple[tuple[str, str], str]]()
    for name in names:
        key = place_of(name), name.file_group
        counts[key] += 1
        if name.text and counts[key] > 1:
            name.ending = f" ({counts[key]})"
