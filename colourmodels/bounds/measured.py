"""The valid chroma of any rays in a gamut that has no formula, such as a press's."""

from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np

from colourmodels.bounds.base import Bound, Formula
from colourmodels.core.arrays import Array, map_pairs, ratio
from colourmodels.core.grids import Grid

_STEPS, _FINE_STEPS = (np.linspace(0, 1, count)[:, None] for count in (13, 65))
_TABLE = (160, 360)
# Under this many rays, a call costs more than its arithmetic does.
_FEW = 256

Excess = Callable[[Array, Array], Callable[[Array], Array]]
"""Given lightness and hue, it returns a function that says how far each chroma is outside."""


class MeasuredBound(Bound):
    """A bound at the point where a ray first leaves the gamut, so that every chroma below it is valid."""

    searched = True

    def __init__(self, excess: Excess, white: float, ceiling: Formula) -> None:
        self._excess = excess
        self._white = white
        self._ceiling = ceiling

    def exact(self, l: Array, h: Array) -> Array:
        if l.size == 1:
            return np.full_like(l, _search_one(self, l.item(), h.item()))
        return map_pairs(self.search, l, h, 4096)

    def search(self, l: Array, h: Array) -> Array:
        ceiling = np.nan_to_num(self._ceiling(l, h)) * ((l >= 0) & (l <= self._white))
        excess = self._excess(l, h)
        columns = np.arange(len(l))
        low = np.zeros_like(ceiling)
        width = ceiling
        for steps in [_STEPS, _FINE_STEPS] if len(l) < _FEW else [_STEPS, _STEPS[::3], _STEPS[::3], _STEPS[::3]]:
            samples = (low + steps * width).astype(l.dtype)
            values = np.nan_to_num(excess(samples), nan=1)
            outside = values[1:] > 0
            cell = np.where(outside.any(axis=0), outside.argmax(axis=0), len(outside) - 1)
            low = samples[cell, columns]
            width = width / len(outside)
        before, after = values[cell, columns], values[cell + 1, columns]
        found = np.where(after > 0, low + width * np.clip(ratio(-before, after - before), 0, 1), low + width)
        limit: Array = np.where(found > ceiling * (1 - 1e-6), ceiling, found).astype(l.dtype)
        return limit

    @cached_property
    def table(self) -> Grid:
        l = np.linspace(0, self._white, _TABLE[0] + 1, dtype=np.float32)[:, None]
        h = np.linspace(0, 360, _TABLE[1] + 1, dtype=np.float32)
        # Just inside black and white, where saturation is undefined.
        values = map_pairs(self.search, l.clip(1e-6, self._white * (1 - 1e-6)), h, 4096)
        values[0] *= map_pairs(self._ceiling, l[0], h) > 0
        return Grid(values, self._white)

    def for_drawing(self, l: Array, h: Array) -> Array:
        return self.table.interpolate(l, h)


@lru_cache(maxsize=64)
def _search_one(bound: MeasuredBound, l: float, h: float) -> float:
    """Search one ray. This is cached, since each frame asks several times for the selected colour's bound."""
    return float(bound.search(np.array([l]), np.array([h]))[0])
