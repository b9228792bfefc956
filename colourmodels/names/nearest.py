"""Finding the colours in a list that look most like a given one, by CIEDE2000. Alpha plays no part."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array, Planes, tiles
from colourmodels.core.colour import Colour
from colourmodels.core.colour_rows import Colours
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.palettes.palette import Swatch

# Each phrase holds below its difference, as that is shown.
# They are rules of thumb: about 1 is the least that shows, side by side.
_NEARNESS = ((0.05, "the same"), (1, "looks the same"), (2, "very close"), (5, "close"), (10, "similar"))
_PAIRS_AT_ONCE = 100_000
# The nearest are usually within this difference, so swatches that cannot be are measured only if they are needed.
_USUAL_REACH = 7


class Neighbour(NamedTuple):
    swatch: Swatch
    difference: float

    @property
    def label(self) -> str:
        """The swatch's name, with its mode if it has one."""
        return f"{self.swatch.name} ({self.swatch.mode})" if self.swatch.mode else self.swatch.name


def describe_nearness(difference: float) -> str:
    return next((words for limit, words in _NEARNESS if round(difference, 1) < limit), "different")


def _take(planes: Planes, chosen: Array) -> Planes:
    l, a, b = planes
    return l[chosen], a[chosen], b[chosen]


def _lightness_term(first: Array, second: Array) -> Array:
    """Return the least that CIEDE2000 can be between colours of these lightnesses."""
    least: Array = np.abs(second - first) / (1 + 0.015 * np.abs((first + second) / 2 - 50))
    return least


class SwatchFinder:
    """A list of swatches, made ready to be searched many times.

    Translucent swatches are left out, since how they look depends on what is behind them.
    """

    def __init__(self, swatches: Sequence[Swatch]) -> None:
        self.swatches = [swatch for swatch in swatches if swatch.colour.alpha == 1]
        self._lab = lab_of(Colours.of([swatch.colour for swatch in self.swatches]).srgb)

    def find(self, colour: Colour, count: int) -> list[Neighbour]:
        """Return up to `count` swatches, nearest first. Of those with one name, only the nearest is listed."""
        lab = lab_of(np.array([colour.srgb]))
        found = self._find_among((_lightness_term(lab[0], self._lab[0]) <= _USUAL_REACH).nonzero()[0], lab, count)
        if len(found) == count and found[-1].difference <= _USUAL_REACH:
            return found
        return self._find_among(np.arange(len(self.swatches)), lab, count)

    def _find_among(self, indices: Array, lab: Planes, count: int) -> list[Neighbour]:
        differences = ciede2000(lab, _take(self._lab, indices))
        found: dict[str | Colour, Neighbour] = {}
        for place in differences.argsort(kind="stable"):
            if len(found) == count:
                break
            swatch = self.swatches[indices[place]]
            found.setdefault(swatch.name or swatch.colour, Neighbour(swatch, differences.item(place)))
        return list(found.values())

    def find_for_all(self, colours: Colours) -> list[Swatch]:
        """Return the nearest swatch to each of many colours, several times as fast as `find` would."""
        found = []
        for tile in tiles(len(colours), max(1, _PAIRS_AT_ONCE // len(self.swatches))):
            found += [self.swatches[index] for index in self._nearest_indices(lab_of(colours.srgb[tile])).tolist()]
        return found

    def _nearest_indices(self, lab: Planes) -> Array:
        """Take a good guess first, and then measure only the swatches whose lightness lets them beat it."""
        lighter, redder, yellower = (theirs - ours[:, None] for ours, theirs in zip(lab, self._lab, strict=True))
        guesses = (9 * lighter**2 + redder**2 + yellower**2).argmin(axis=1)
        to_beat = ciede2000(lab, _take(self._lab, guesses))
        rows, columns = (_lightness_term(lab[0][:, None], self._lab[0]) <= to_beat[:, None] + 1e-9).nonzero()
        differences = np.full(lighter.shape, np.inf)
        differences[rows, columns] = ciede2000(_take(lab, rows), _take(self._lab, columns))
        nearest: Array = differences.argmin(axis=1)
        return nearest
