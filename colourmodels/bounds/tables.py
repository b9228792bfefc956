"""Cached tables of the valid chroma. Drawing interpolates them; bulk work starts from them and is exact."""

from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from colourmodels.arrays import Array, map_pairs
from colourmodels.bounds.grids import Grid, between, cell_of
from colourmodels.gamuts import Gamut

if TYPE_CHECKING:
    from colourmodels.spaces.base import Model

_FINE, _COARSE = (128, 720), (48, 240)
# With at most 744 kB to a table, the cache holds under 9 MB.
MOST_TABLES = 12
# Where lightness or hue is fixed, a single finer line of the table is worked out instead.
_LINE = 1440


def _tabulate(model: "Model", gamut: Gamut, cells: tuple[int, int], guide: Grid | None) -> Grid:
    white = model.channels[0].maximum
    l, h = np.linspace(0, white, cells[0] + 1, dtype=np.float32), np.linspace(0, 360, cells[1] + 1, dtype=np.float32)
    return Grid(map_pairs(lambda l, h: model.guided_bound(l, h, gamut, guide), l[:, None], h), white)


@lru_cache(maxsize=MOST_TABLES)
def table(model: "Model", gamut: Gamut) -> Grid:
    return _tabulate(model, gamut, _FINE, _tabulate(model, gamut, _COARSE, None))


@lru_cache(maxsize=32)
def _line(model: "Model", gamut: Gamut, lightness: float | None, hue: float | None) -> Array:
    """The bound along whichever of lightness and hue is None."""
    steps = np.linspace(0, 1, _LINE + 1)
    l = steps * model.channels[0].maximum if lightness is None else lightness
    values: Array = model.max_chroma(l, steps * 360 if hue is None else hue, gamut.key)
    return values.astype(np.float32)


def drawing_bound(model: "Model", gamut: Gamut, l: Array, h: Array) -> Array:
    """The valid chroma of float32 planes that broadcast, with hue on 0..360: exact if it has a closed form."""
    if not model.searched:
        return model.bound(l, h, gamut)
    if h.size == 1:
        line, (whole, fraction) = _line(model, gamut, None, h.item()), cell_of(l, model.channels[0].maximum, _LINE)
    elif l.size == 1:
        line, (whole, fraction) = _line(model, gamut, l.item(), None), cell_of(h, 360, _LINE)
    else:
        return table(model, gamut).interpolate(l, h)
    return between(line, whole.astype(np.intp), fraction)
