"""A palette's contrast and colour-vision findings, and the words for them."""

from typing import NamedTuple

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.progress import Progress, unwatched
from colourmodels.measures.contrast import AA, Contrast, short_ratio
from colourmodels.palettes.modes import every_mode
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.systems.clashes import MOST_COMPARED, Clash, Fix, clashes_of, compared, fix_for
from colourmodels.palettes.systems.pairs import Pair, pairs_of
from colourmodels.palettes.systems.roles import PLAIN
from colourmodels.palettes.warnings import count_of

MOST_FIXED = 20


class Audit(NamedTuple):
    pairs: list[Pair]
    clashes: list[tuple[Clash, Fix | None]]
    warnings: list[str]


def audit(palette: Palette, progress: Progress = unwatched) -> Audit:
    clashes, warnings = clashes_of(palette), []
    if any(len(compared(palette, mode)) > MOST_COMPARED for mode in every_mode(palette.swatches)[:8]):
        warnings.append(f"Only the first {MOST_COMPARED} colours were compared for clashes")
    if len(clashes) > MOST_FIXED:
        warnings.append(f"Fixes were looked for only for the {MOST_FIXED} closest clashes")
    found: list[tuple[Clash, Fix | None]] = []
    for place, clash in enumerate(clashes):
        progress(place / len(clashes))
        found.append((clash, fix_for(palette, clash) if place < MOST_FIXED else None))
    return Audit(pairs_of(palette.swatches), found, warnings)


def label_of(swatch: Swatch) -> str:
    return swatch.name or to_hex(swatch.colour)


def passing_words(pairs: list[Pair]) -> str:
    passing = sum(each.passes for each in pairs)
    return f"{'All' if passing == len(pairs) else f'{passing:,} of'} {len(pairs):,} pairs of roles have enough contrast"


def failure_words(pair: Pair) -> str:
    return f"{label_of(pair.text)} on {label_of(pair.on)} is {short_ratio(pair.ratio)}, and needs {pair.needs:g}"


def vision_words(clash: Clash) -> str:
    return ", ".join(f"{kind} {difference:.1f}" for kind, difference in clash.differences.items())


def fix_words(fix: Fix) -> str:
    if fix.turns_row:
        return f"turn the hue of all of {fix.before.group}, which makes it {to_hex(fix.swatch.colour)}"
    return f"change {label_of(fix.before)} to {fix.swatch.alias or to_hex(fix.swatch.colour)}"


def as_lines(palette: Palette, found: Audit) -> list[str]:
    has_modes = len(every_mode(palette.swatches)) > 1
    lines = [f"{palette.name}: {count_of(len(palette.swatches))}", "", f"On white  On black  (* passes {AA:g})"]
    for swatch in palette.swatches:
        ratios = (Contrast.between(swatch.colour, each).ratio for each in PLAIN.values())
        figures = "".join(f"{short_ratio(each):>7}{' *'[each >= AA]}  " for each in ratios)
        lines.append(
            f"{figures}{to_hex(swatch.colour)}  {swatch.name}{f' ({swatch.mode})' * bool(swatch.mode)}".rstrip()
        )
    failing = [each for each in found.pairs if not each.passes]
    if found.pairs:
        lines += ["", f"{passing_words(found.pairs)}."]
        lines += [f"  {failure_words(each)}{f' ({each.mode})' * has_modes}" for each in failing]
    lines += ["", f"Hard to tell apart with protan, deutan or tritan vision: {count_of(len(found.clashes), 'pair')}."]
    for clash, fix in found.clashes:
        mode, remedy = f" ({clash.mode})" * has_modes, f"; {fix_words(fix)}" if fix else ""
        lines.append(f"  {label_of(clash.first)} and {label_of(clash.second)}{mode}: {vision_words(clash)}{remedy}")
    return lines
