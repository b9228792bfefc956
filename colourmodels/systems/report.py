"""An audit as lines of text: what fails first, and no more than can be read."""

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.measures.contrast import TEXT_RATIO, short_ratio
from colourmodels.palettes.modes import every_mode
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.warnings import count_of
from colourmodels.systems.audit import (
    NOTES_HEADING,
    NOTHING_COMPARED,
    Audit,
    Finding,
    failure_words,
    findings_of,
    fix_words,
    label_of,
    note_words,
    place_words,
    verdict_words,
    vision_words,
)
from colourmodels.systems.grounds import ratio_of
from colourmodels.systems.roles import PLAIN
from colourmodels.systems.signals import MOST_LOOSE

_MOST_FAILURES = 20
_MOST_NOTES = 5
_MOST_CLASHES = 10


def _section(heading: str, entries: list[str], most: int | None) -> list[str]:
    lines = ["", heading, *(f"  {entry}" for entry in entries[:most])]
    if most is not None and len(entries) > most:
        lines.append(f"  and {len(entries) - most:,} more, which --all lists")
    return lines


def _codes(finding: Finding) -> str:
    return f"{to_hex(finding.pair.ink)} on {to_hex(finding.pair.ground)}"


def _clash_entries(found: Audit, with_modes: bool) -> list[str]:
    entries = []
    for clash, fix in found.clashes:
        entry = f"{label_of(clash.first)} and {label_of(clash.second)}"
        if with_modes:
            entry += f" ({clash.mode})"
        entry += f": {vision_words(clash)}"
        if fix:
            entry += f"; {fix_words(fix)}"
        entries.append(entry)
    return entries


def _on_white_and_black(palette: Palette) -> list[str]:
    lines = ["", f"On white  On black  (* passes {TEXT_RATIO:g})"]
    for swatch in palette.swatches:
        line = ""
        for ground in PLAIN.values():
            ratio = ratio_of(swatch.colour, ground)
            line += f"{short_ratio(ratio):>7}{'*' if ratio >= TEXT_RATIO else ' '}  "
        line += f"{to_hex(swatch.colour)}  {swatch.name}"
        if swatch.mode:
            line += f" ({swatch.mode})"
        lines.append(line.rstrip())
    return lines


def as_lines(palette: Palette, found: Audit, in_full: bool = False) -> list[str]:
    """Write an audit as lines of text.

    Unless `in_full`, long lists are cut, and only a small palette with no pairs is measured on white and black.
    """
    with_modes = len(every_mode(palette.swatches)) > 1
    failures = [
        f"{_codes(finding)}  {failure_words(finding.pair)}{place_words(finding, with_modes)}"
        for finding in findings_of(found.pairs)
    ]
    notes = [
        f"{_codes(finding)}  {note_words(finding.pair)}{place_words(finding, with_modes)}"
        for finding in findings_of(found.notes)
    ]
    lines = [f"{palette.name}: {count_of(len(palette.swatches))}"]
    lines += _section(f"{verdict_words(found.pairs)}.", failures, None if in_full else _MOST_FAILURES)
    if notes:
        lines += _section(f"{NOTES_HEADING}:", notes, None if in_full else _MOST_NOTES)
    if found.largest_set:
        heading = f"Hard to tell apart with protan, deutan or tritan vision: {count_of(len(found.clashes), 'pair')}."
        lines += _section(heading, _clash_entries(found, with_modes), None if in_full else _MOST_CLASHES)
    else:
        lines += ["", f"{NOTHING_COMPARED}."]
    if in_full or (not found.pairs and len(palette.swatches) <= MOST_LOOSE):
        lines += _on_white_and_black(palette)
    return lines
