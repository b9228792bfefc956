"""The colours of a piece of artwork, how much there is of each, and which lie against which."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.measures.contrast import flared_luminance
from colourmodels.measures.difference import lab_of

NOWHERE = -1
"""In a map of areas, a pixel that belongs to none."""
READABLE = 3.0
"""WCAG's least contrast for large text."""
# Thin strokes with less contrast than this are mostly ornament.
_MEANT_TO_READ = 3.4
# Lengths, as shares of the longest side: the widest stroke of a letter, and the least that counts as any.
_WIDEST_STROKE = 0.025
_LEAST_LENGTH = 0.04
# Above this chroma, a colour's hue says nearly all about what it is related to.
_PLAINLY_COLOURED = 12
_HUE_WEIGHT = 50
_LIGHTNESS_WEIGHT = 0.35


@dataclass(frozen=True, eq=False)
class Areas:
    """An area is all that the artwork has in one colour."""

    srgb: Array
    shares: Array
    borders: Array
    """The length of the border between each two, in longest sides."""
    strokes: Array
    """The length of the thin strokes, such as those of letters, that each of two makes on the other."""
    is_photograph: bool = False

    def __len__(self) -> int:
        return len(self.srgb)

    @cached_property
    def colours(self) -> list[Colour]:
        return [Colour(triple(row)) for row in self.srgb]

    @cached_property
    def codes(self) -> list[str]:
        return list(map(to_hex, self.colours))

    @cached_property
    def lab(self) -> Array:
        return np.stack(lab_of(self.srgb.clip(0, 1)), axis=-1)

    @property
    def lightness(self) -> Array:
        return self.lab[:, 0]

    @cached_property
    def touching(self) -> list[tuple[int, int]]:
        return [(first, second) for first, second in np.argwhere(np.triu(self.borders) > _LEAST_LENGTH).tolist()]

    @cached_property
    def lettering(self) -> list[tuple[int, int]]:
        """The pairs that could be read as text on a ground. The smaller area of each comes first."""
        thin = (pair for pair in self.touching if self.strokes[pair] > _LEAST_LENGTH)
        by_size = (sorted(pair, key=self.shares.__getitem__) for pair in thin if self.contrast(*pair) >= _MEANT_TO_READ)
        return [(text, ground) for text, ground in by_size]

    def contrast(self, first: int, second: int) -> float:
        darker, lighter = sorted((self._flared[first], self._flared[second]))
        return lighter / darker

    @cached_property
    def _flared(self) -> list[float]:
        return list(map(float, flared_luminance(*transfer.decode(self.srgb.clip(0, 1).T))))

    def distances_to(self, others: Array) -> Array:
        """Return how unrelated each area is to each of some others. Tints and shades of one hue are close."""
        lightness, a, b = self.lab.T
        scale = _HUE_WEIGHT / (np.hypot(a, b) + _PLAINLY_COLOURED)
        points = np.stack([lightness * _LIGHTNESS_WEIGHT, a * scale, b * scale], axis=-1)
        distances: Array = np.linalg.norm(points[:, None] - points[others], axis=-1)
        return distances


def measure_areas(srgb: Array, shares: Array, places: Array) -> Areas:
    """Find the borders and strokes of a drawing from `places`, which gives the number of each pixel's area."""
    count = len(srgb)
    side = max(places.shape)
    borders = np.zeros((count, count), np.float32)
    strokes = np.zeros((count, count), np.float32)
    for lines in (places, places.T):
        line = np.pad(lines, ((0, 0), (1, 1)), constant_values=NOWHERE).ravel()
        starts = np.flatnonzero(np.diff(line)) + 1
        runs = line[starts]
        before, run, after = np.concatenate([[NOWHERE], runs])[:-2], runs[:-1], runs[1:]
        meets = (run != NOWHERE) & (after != NOWHERE)
        np.add.at(borders, (run[meets], after[meets]), 1 / side)
        thin = meets & (before == after) & (np.diff(starts) <= max(2, _WIDEST_STROKE * side))
        np.add.at(strokes, (run[thin], after[thin]), 1 / side)
    return Areas(srgb, shares / (shares.sum() or 1), borders + borders.T, strokes + strokes.T)


def spread_out(points: Array, count: int, first: list[int]) -> list[int]:
    """Choose up to `count` rows that are far apart, beginning with those in `first`."""
    chosen = list(dict.fromkeys(first))
    nearest = np.linalg.norm(points[:, None] - points[chosen], axis=-1).min(axis=1)
    while len(chosen) < count and nearest.max() > 0:
        chosen.append(int(nearest.argmax()))
        nearest = np.minimum(nearest, np.linalg.norm(points - points[chosen[-1]], axis=-1))
    return chosen
