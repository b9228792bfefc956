"""Groups and steps, as names such as `red-500` spell them."""

import re
from collections.abc import Sequence
from dataclasses import replace

from colourmodels.palettes.modes import name_without_mode
from colourmodels.palettes.palette import Swatch

_STEP = re.compile(
    r"""
    (?:
        [-_./ ]+ ([aA]?[0-9]{1,4})            # after a separator: red-500, or Material's red-A200
      | (?<=[^\W\d_]{2}) (0|[1-9][0-9]{0,3})  # straight after two letters: red500
    )$
    """,
    re.VERBOSE,
)
_HEX_OR_NO_LETTERS = re.compile(r"#?[0-9a-fA-F]{6,8}|[\d\W]+")
_NOTATION_ENDINGS = ("-rgb", "-hsl", "-oklch")
_GENERIC_START = re.compile(r"(?:colou?rs?|palettes?)[-_./ ]+(?=\w)", re.IGNORECASE)
_GENERIC = re.compile(r"(?:colou?rs?|palettes?|untitled|index|swatch|fill|stroke|)", re.IGNORECASE)


def group_label(text: str) -> str:
    """Drop a first word that any colour could have, as in `color-red`. The label is empty if nothing else is there."""
    start = _GENERIC_START.match(text)
    label = text[start.end() :] if start else text
    return "" if _GENERIC.fullmatch(label) else label


def split_step(name: str) -> tuple[str, str]:
    """The group and the step that a name spells, or two empty strings."""
    if name.isdecimal() and len(name) < 5:
        return "", name
    if name.endswith(_NOTATION_ENDINGS):
        name = name[: name.rindex("-")]
    found = _STEP.search(name, max(0, len(name) - 12)) if name[-1:].isdecimal() else None
    if found is None or _HEX_OR_NO_LETTERS.fullmatch(name):
        return "", ""
    group = group_label(name[: found.start()])
    return (group, found[1] or found[2]) if group else ("", "")


def _is_scale_step(step: str) -> bool:
    return step.isdecimal() and int(step) in range(50, 1001, 50)


def with_groups(swatches: Sequence[Swatch]) -> list[Swatch]:
    """Fill in groups and steps from names, where the format gave none.

    A lone `twin-2` makes no group; `red-500` does.
    """
    spelt = [split_step(name_without_mode(swatch)) for swatch in swatches]
    steps: dict[str, set[str]] = {}
    for group, step in spelt:
        steps.setdefault(group, set()).add(step)
    result = []
    for swatch, (group, step) in zip(swatches, spelt, strict=True):
        numbered = step and not swatch.step and (len(steps[group]) > 1 or _is_scale_step(step))
        if numbered and (swatch.group or group):
            swatch = replace(swatch, group=swatch.group or group, step=step)
        result.append(swatch)
    return result


def groups_not_in_names(swatches: Sequence[Swatch]) -> list[str]:
    """The groups that would not come back from the names alone."""
    bare = with_groups([replace(swatch, group="", step="") if swatch.group else swatch for swatch in swatches])
    pairs = zip(swatches, bare, strict=True)
    return list(dict.fromkeys(swatch.group for swatch, spelt in pairs if swatch.group and swatch.group != spelt.group))


def by_group(swatches: Sequence[Swatch]) -> dict[str, list[Swatch]]:
    """Gather swatches by group, in order of first appearance. Those with no group are under the empty name."""
    groups: dict[str, list[Swatch]] = {}
    for swatch in swatches:
        groups.setdefault(swatch.group, []).append(swatch)
    return groups


def worth_storing(swatches: Sequence[Swatch]) -> set[str]:
    """Return the groups that a format should store: those that names do not tell, and those that sort the swatches."""
    groups = by_group(swatches)
    several = {group for group, members in groups.items() if group and len(members) > 1}
    return set(groups_not_in_names(swatches)) | (several if len(several) > 1 else set())
