"""Which of a palette's groups are scales."""

from collections.abc import Sequence

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.measures.contrast import ratio_on_white
from colourmodels.palettes.groups import by_group
from colourmodels.palettes.modes import is_default
from colourmodels.palettes.ordering import srgb_of
from colourmodels.palettes.palette import Palette, Swatch

NEUTRAL = "neutral"
# The contrast on white of the step that stands for a scale with no key.
_MIDDLE = 4.5
# Between the highest and lowest channel. Slate, the bluest of the usual greys, has 0.1.
_NEARLY_GREY = 0.14


def ratios_of(swatches: Sequence[Swatch]) -> Array:
    return ratio_on_white(srgb_of(swatches))


def runs_one_way(row: Sequence[Swatch]) -> bool:
    """From light to dark or back, give or take a step, as a set of chart colours does not."""
    moves = np.diff(np.log(ratios_of(row)))
    return len(row) >= 3 and abs(moves.sum()) > max(0.8 * np.abs(moves).sum(), 0.7)


def scales_of(palette: Palette) -> dict[str, list[Swatch]]:
    """The steps of each, in the default mode."""
    live = {each.group for each in palette.recipes}
    steps = (each for each in palette.swatches if each.step and is_default(each.mode) and each.colour.alpha == 1)
    rows = by_group([each for each in steps if not each.alias or each.group in live])
    return {group: row for group, row in rows.items() if group in live or (group and runs_one_way(row))}


def main_step(palette: Palette, row: Sequence[Swatch]) -> Swatch:
    """Its first key colour, or else a middle step."""
    keys = next((each.key_steps for each in palette.recipes if each.group == row[0].group), {})
    key = next((each for each in row if keys.get(each.step) == 0), None)
    return key or row[int(np.abs(np.log(ratios_of(row) / _MIDDLE)).argmin())]


def neutral_of(scales: dict[str, list[Swatch]]) -> str:
    """The scale of that name, or else the greyest. Empty if all are plainly coloured."""
    spreads = {group: np.ptp(srgb_of(row), axis=1).mean() for group, row in scales.items()}
    greyest = min(spreads, key=spreads.__getitem__)
    return NEUTRAL if NEUTRAL in scales else greyest * bool(spreads[greyest] < _NEARLY_GREY)
