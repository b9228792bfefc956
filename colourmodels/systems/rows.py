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
# A scale's change in log contrast from end to end: as a share of all its moves, and in itself.
_LEAST_ONE_WAY = 0.8
_LEAST_SPAN = 0.7


def ratios_of(swatches: Sequence[Swatch]) -> Array:
    return ratio_on_white(srgb_of(swatches))


def runs_one_way(row: Sequence[Swatch]) -> bool:
    """Whether a row runs from light to dark or back, give or take a step, as a set of chart colours does not."""
    moves = np.diff(np.log(ratios_of(row)))
    return len(row) >= 3 and abs(moves.sum()) > max(_LEAST_ONE_WAY * np.abs(moves).sum(), _LEAST_SPAN)


def scales_of(palette: Palette) -> dict[str, list[Swatch]]:
    """Return the steps of each scale in the default mode, by its group."""
    live = {recipe.group for recipe in palette.recipes}
    steps = (
        swatch for swatch in palette.swatches if swatch.step and is_default(swatch.mode) and swatch.colour.alpha == 1
    )
    rows = by_group([swatch for swatch in steps if not swatch.alias or swatch.group in live])
    return {group: row for group, row in rows.items() if group in live or (group and runs_one_way(row))}


def main_step(palette: Palette, row: Sequence[Swatch]) -> Swatch:
    """Return a scale's first key colour, or else a middle step."""
    keys = next((recipe.key_steps for recipe in palette.recipes if recipe.group == row[0].group), {})
    key = next((swatch for swatch in row if keys.get(swatch.step) == 0), None)
    return key or row[int(np.abs(np.log(ratios_of(row) / _MIDDLE)).argmin())]


def neutral_of(scales: dict[str, list[Swatch]]) -> str:
    """Return the scale called neutral, or else the greyest. The name is empty if all are plainly coloured."""
    spreads = {group: np.ptp(srgb_of(row), axis=1).mean() for group, row in scales.items()}
    greyest = min(spreads, key=spreads.__getitem__)
    if NEUTRAL in scales:
        return NEUTRAL
    return greyest if spreads[greyest] < _NEARLY_GREY else ""
