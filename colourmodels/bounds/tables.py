"""Cached tables of the valid chroma. Drawing interpolates them; bulk work starts from them and is exact."""

from functools import lru_cache

import numpy as np

from colourmodels.bounds.base import Bound
from colourmodels.core.arrays import Array, map_pairs
from colourmodels.core.grids import Grid, between, cell_of

_FINE = (128, 720)
_COARSE = (48, 240)
# With at most 744 kB to a table, the cache holds under 9 MB.
MOST_TABLES = 12
# Where lightness or hue is fixed, a single finer line of the table is worked out instead.
_LINE = 1440


class TabledBound(Bound):
    """A bound too costly to work out for every pixel."""

    searched = True

    def __init__(self, white: float) -> None:
        self.white = white

    def guided(self, l: Array, h: Array, guide: Grid | None) -> Array:
        """Return what `exact` does, perhaps faster with the help of `guide`, a table of the same bound."""
        return self.exact(l, h)

    def for_drawing(self, l: Array, h: Array) -> Array:
        if h.size == 1:
            line = _tabulate_line(self, None, h.item())
            (whole, fraction) = cell_of(l, self.white, _LINE)
        elif l.size == 1:
            line = _tabulate_line(self, l.item(), None)
            (whole, fraction) = cell_of(h, 360, _LINE)
        else:
            return table(self).interpolate(l, h)
        return between(line, whole.astype(np.intp), fraction)

    def for_a_draft(self, l: Array, h: Array) -> Array:
        return table(self).interpolate(l, h)


def _tabulate(bound: TabledBound, cells: tuple[int, int], guide: Grid | None) -> Grid:
    l = np.linspace(0, bound.white, cells[0] + 1, dtype=np.float32)
    h = np.linspace(0, 360, cells[1] + 1, dtype=np.float32)
    return Grid(map_pairs(lambda l, h: bound.guided(l, h, guide), l[:, None], h), bound.white)


@lru_cache(maxsize=MOST_TABLES)
def table(bound: TabledBound) -> Grid:
    return _tabulate(bound, _FINE, _tabulate(bound, _COARSE, None))


@lru_cache(maxsize=32)
def _tabulate_line(bound: TabledBound, lightness: float | None, hue: float | None) -> Array:
    """Tabulate the bound along whichever of lightness and hue is None."""
    steps = np.linspace(0, 1, _LINE + 1)
    l = steps * bound.white if lightness is None else np.array(lightness)
    return map_pairs(bound.exact, l, steps * 360 if hue is None else np.array(hue)).astype(np.float32)
