"""A palette's contrast and colour-vision findings, and the words for them."""

from collections.abc import Iterable
from typing import NamedTuple

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.progress import Progress, unwatched
from colourmodels.measures.contrast import short_ratio
from colourmodels.palettes.modes import name_without_mode
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.warnings import count_of
from colourmodels.systems.clashes import MOST_COMPARED, Clash, Fix, clashes_in, closest_first, fix_for, sets_to_compare
from colourmodels.systems.mode_views import shown_by_mode
from colourmodels.systems.notes import notes_in
from colourmodels.systems.pairs import Pair, pairs_in
from colourmodels.systems.uses import is_selector, words_of

MOST_FIXED = 20
_MOST_MODES_NAMED = 3
_MOST_ALIKE_NAMED = 2
_LONGEST_GROUP = 60
NOTES_HEADING = "Too faint for text or icons on the page, if they are used so"
NOTHING_COMPARED = "Colour vision was not checked: no statuses, series or the like were found"


class Audit(NamedTuple):
    pairs: list[Pair]
    """Those that fail come first, from the worst."""
    notes: list[Pair]
    """Colours that would fail as text or icons on the page, but may never be used so."""
    clashes: list[tuple[Clash, Fix | None]]
    largest_set: int
    """The size of the largest set of colours that must be told apart; 0 if there is none."""
    warnings: list[str]


class Finding(NamedTuple):
    """A shortfall, standing for all that have the same two colours."""

    pair: Pair
    modes: list[str]
    alike: int
    """How many pairs of other names it stands for."""


def audit(palette: Palette, progress: Progress = unwatched) -> Audit:
    """Check the contrast and the colour-vision clashes of every mode, and look for fixes to the closest clashes."""
    pairs: list[Pair] = []
    notes: list[Pair] = []
    clashes: list[Clash] = []
    largest_set = 0
    for mode, shown in shown_by_mode(palette.swatches):
        progress(0)
        own_pairs = pairs_in(shown, mode)
        sets = sets_to_compare(palette, shown, own_pairs)
        pairs += own_pairs
        notes += notes_in(shown, mode, own_pairs)
        clashes += clashes_in(sets, mode)
        largest_set = max([largest_set, *map(len, sets)])
    clashes = closest_first(clashes)
    warnings = []
    if largest_set > MOST_COMPARED:
        warnings.append(f"Only the first {MOST_COMPARED} colours were compared for clashes")
    if len(clashes) > MOST_FIXED:
        warnings.append(f"Fixes were looked for only for the {MOST_FIXED} closest clashes")
    found: list[tuple[Clash, Fix | None]] = []
    for place, clash in enumerate(clashes):
        progress(place / len(clashes))
        found.append((clash, fix_for(palette, clash) if place < MOST_FIXED else None))
    return Audit(
        pairs=_worst_first(pairs), notes=_worst_first(notes), clashes=found, largest_set=largest_set, warnings=warnings
    )


def _worst_first(pairs: list[Pair]) -> list[Pair]:
    return sorted(pairs, key=lambda pair: min(pair.ratio / pair.needs, 1))


def findings_of(pairs: Iterable[Pair]) -> list[Finding]:
    """Return the pairs that fall short, in order.

    One cause makes one finding, however many names and modes share it.
    """
    causes: dict[object, dict[object, list[Pair]]] = {}
    for pair in pairs:
        if not pair.passes:
            by_name = causes.setdefault((pair.text.colour, pair.ground, pair.needs), {})
            names = name_without_mode(pair.text), name_without_mode(pair.on), pair.text.group
            by_name.setdefault(names, []).append(pair)
    findings = []
    for by_name in causes.values():
        alike = [
            Finding(same[0], modes=list(dict.fromkeys(pair.mode for pair in same)), alike=0)
            for same in by_name.values()
        ]
        if len(alike) > _MOST_ALIKE_NAMED:
            alike = [alike[0]._replace(alike=len(alike) - 1)]
        findings += alike
    return findings


def label_of(swatch: Swatch) -> str:
    return swatch.name or to_hex(swatch.colour)


def passing_words(pairs: list[Pair]) -> str:
    passing = sum(pair.passes for pair in pairs)
    if len(pairs) == 1:
        return f"The one pair of roles {'has enough' if passing else 'has too little'} contrast"
    if passing == len(pairs) == 2:
        return "Both pairs of roles have enough contrast"
    share = "All" if passing == len(pairs) else f"{passing:,} of"
    return f"{share} {len(pairs):,} pairs of roles have enough contrast"


def verdict_words(pairs: list[Pair]) -> str:
    """As `passing_words`, but counting the failures if there are any."""
    failing = sum(not pair.passes for pair in pairs)
    if not pairs:
        return "The names tell of no text on a background, so no pairs were checked"
    if not failing or len(pairs) == 1:
        return passing_words(pairs)
    return f"{failing:,} of {len(pairs):,} pairs of roles {'has' if failing == 1 else 'have'} too little contrast"


def failure_words(pair: Pair) -> str:
    return f"{label_of(pair.text)} on {label_of(pair.on)} is {short_ratio(pair.ratio)}, and needs {pair.needs:g}"


def note_words(note: Pair) -> str:
    # Never rounded up to the level that it misses.
    ratio = min(note.ratio, note.needs - 0.01)
    return f"{label_of(note.text)} has {ratio:.2f} on {label_of(note.on)}"


def _shorten(group: str) -> str:
    """Keep the end of a long selector, which is what tells it from the others."""
    return group if len(group) <= _LONGEST_GROUP else f"…{group[-_LONGEST_GROUP:]}"


def place_words(finding: Finding, with_modes: bool) -> str:
    """Say where a finding is, such as ` in .btn (light, dark)`, and how many more pairs have its two colours."""
    text = finding.pair.text
    words = ""
    if is_selector(text.group) or not set(words_of(text.group)) <= set(words_of(text.name)):
        words += f" in {_shorten(text.group)}"
    if with_modes:
        modes = finding.modes[:_MOST_MODES_NAMED]
        if len(finding.modes) > len(modes):
            modes.append(f"{len(finding.modes) - len(modes)} more")
        words += f" ({', '.join(modes)})"
    if finding.alike:
        words += f"; also {count_of(finding.alike, 'other pair')} of the same colours"
    return words


def vision_words(clash: Clash) -> str:
    return ", ".join(f"{kind} {difference:.1f}" for kind, difference in clash.differences.items())


def fix_words(fix: Fix) -> str:
    if fix.turns_row:
        return f"turn the hue of all of {fix.before.group}, which makes it {to_hex(fix.swatch.colour)}"
    return f"change {label_of(fix.before)} to {fix.swatch.alias or to_hex(fix.swatch.colour)}"
