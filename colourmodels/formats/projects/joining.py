"""Making one palette of the parts of a project, which were each read by themselves.

Two style sheets that do not import each other may give the page different values. The second is then a mode if its path
names a theme, as `dark.css` and `themes/ocean.css` do. Otherwise its colours are in a group that is named after it, as
are those of any other file that repeats names.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from colourmodels.core.text import printable, quoted
from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Edit, Entry, Named, NotInPlaceError
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.source import Source
from colourmodels.palettes import modes
from colourmodels.palettes.groups import group_label, with_groups
from colourmodels.palettes.palette import Swatch


@dataclass
class Part:
    """The files of one kind that were read together, or one that was read alone."""

    label: str
    file: InputFile
    members: frozenset[str]


def _in_member(member: str, make: Callable[..., list[Edit]]) -> Callable[..., list[Edit]]:
    return lambda *arguments: [edit._replace(member=member) for edit in make(*arguments)]


def _named_in_member(member: str, make: Callable[[Any], Named]) -> Callable[[Any], Named]:
    def named(argument: Any) -> Named:
        name, edits = make(argument)
        return name, [edit._replace(member=member) for edit in edits]

    return named


def _entry_in_member(member: str, entry: Entry) -> Entry:
    uses = entry.uses
    return replace(
        entry,
        recolour=entry.recolour and _in_member(member, entry.recolour),
        rename=entry.rename and _named_in_member(member, entry.rename),
        remove=entry.remove and _in_member(member, entry.remove),
        point_at=entry.point_at and _in_member(member, entry.point_at),
        keep=entry.keep and _in_member(member, entry.keep),
        uses=uses and (lambda: [(member, offset) for _, offset in uses()]),
        line=None,
    )


def lone_part(member: str, file: InputFile) -> Part:
    """For a file that was read as if it stood alone. An archive within the project cannot be edited."""
    file.entries = [Entry() if file.archive else _entry_in_member(member, entry) for entry in file.entries]
    file.adder = _named_in_member(member, file.adder) if file.adder and not file.archive else None
    return Part(member, file, frozenset({member}))


def _common_name(swatch: Swatch) -> tuple[str, str]:
    """What a token has in common with the variables and constants that are made from it."""
    name = group_label(modes.slug(modes.name_without_mode(swatch))).replace("-", "")
    return name, ("" if modes.is_default(swatch.mode) else swatch.mode)


class _Neighbours:
    """What the rest of a project holds that an edit to one part does not reach."""

    def __init__(self, parts: Sequence[Part], sources: Sequence[Source]) -> None:
        self._parts = parts
        self._sources = sources

    def extend(self, entry: Entry, swatch: Swatch, part: Part) -> Entry:
        return replace(
            entry,
            copies_left=partial(self._copies, entry, swatch, part),
            possible_uses=partial(self._uses, entry, part),
        )

    def _copies(self, entry: Entry, swatch: Swatch, own: Part) -> list[str]:
        copies = entry.copies_left() if entry.copies_left else []
        for part in (part for part in self._parts if part is not own):
            alike = (other for other in part.file.swatches if other.colour == swatch.colour and not other.alias)
            named = (other for other in alike if other.name and _common_name(other) == _common_name(swatch))
            copies += [f"{quoted(other.name)} in {printable(part.label)}" for other in named]
        return copies

    def _uses(self, entry: Entry, own: Part) -> list[str]:
        uses = entry.possible_uses() if entry.possible_uses else []
        pattern = re.compile(rf"(?<![\w-]){re.escape(entry.spelling)}(?![\w-])")
        for source in self._sources:
            if entry.spelling and source.member not in own.members:
                uses += [source.line_at(found.start()) for found in pattern.finditer(source.text)]
        return uses


def _add(parts: Sequence[Part], swatch: Swatch) -> Named:
    """Beside its versions in other modes, or else to the part with the most colours."""

    def fitness(part: Part) -> tuple[bool, int]:
        return any(other.name == swatch.name for other in part.file.swatches), len(part.file.swatches)

    adder = max(parts, key=fitness).file.adder
    if adder is None:
        raise NotInPlaceError("the project has no file that it can be added to")
    return adder(swatch)


def join(project: InputFile, parts: Sequence[Part], sources: Sequence[Source]) -> None:
    """A part that repeats an earlier one's names is put in groups that are named after it."""
    parts = [part for part in parts if part.file.swatches]
    neighbours = _Neighbours(parts, sources)
    taken: set[str] = set()
    for part in parts:
        swatches = part.file.swatches
        names = {swatch.name for swatch in swatches}
        if not names.isdisjoint(taken) or ("" in names and len(parts) > 1):
            swatches = [
                replace(swatch, group=f"{part.label} {swatch.group}".strip()) for swatch in with_groups(swatches)
            ]
        taken |= names
        project.swatches += swatches
        project.entries += map(partial(neighbours.extend, part=part), part.file.entries, swatches)
        limits.check_count(len(project.swatches))
    if parts:
        project.adder = partial(_add, parts)
