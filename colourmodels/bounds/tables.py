"""Cached tables of the valid chroma, for drawing. The selected colour never uses them."""

from functools import lru_cache

import numpy as np

from colourmodels.arrays import Array, clamp, map_pairs
from colourmodels.gamuts import Gamut
from colourmodels.spaces.base import Model

_ROWS, _COLUMNS = 128, 720
# With a table of 372 kB, the cache holds at most 4.5 MB.
MOST_TABLES = 12
# Up to this many points, which covers any row or column of a view, the exact bound is quick enough.
_FEW = 4096


@lru_cache(maxsize=MOST_TABLES)
def table(model: Model, gamut: Gamut) -> Array:
    """The bound on a regular grid of lightness and hue, both ends included."""
    lightness = np.linspace(0, model.channels[0].maximum, _ROWS + 1)[:, None]
    values: Array = model.max_chroma(lightness, np.linspace(0, 360, _COLUMNS + 1), gamut.key)
    values = values.astype(np.float32)
    values.flags.writeable = False
    return values


@lru_cache(maxsize=8)
def _ring(model: Model, gamut: Gamut, lightness: float) -> Array:
    values: Array = model.max_chroma(lightness, np.linspace(0, 360, 2 * _COLUMNS + 1), gamut.key)
    return values.astype(np.float32)


def drawing_bound(model: Model, gamut: Gamut, l: Array, h: Array) -> Array:
    """The valid chroma of float32 planes that broadcast, with hue on 0..360: exact where that is cheap."""
    if not model.searched or np.broadcast(l, h).size <= _FEW:
        return map_pairs(lambda l, h: model.bound(l, h, gamut), l, h)
    if l.size == 1:
        ring = _ring(model, gamut, l.item())
        return map_pairs(lambda _, h: _between(ring, *_cell(h, 360, len(ring) - 1)), l, h)
    return map_pairs(lambda l, h: interpolate(model, gamut, l, h), l, h)


def interpolate(model: Model, gamut: Gamut, l: Array, h: Array) -> Array:
    values = table(model, gamut).ravel()
    row, up = _cell(l, model.channels[0].maximum, _ROWS)
    column, across = _cell(h, 360, _COLUMNS)
    corner = row * (_COLUMNS + 1) + column
    below = _between(values, corner, across)
    bound: Array = below + up * (_between(values[_COLUMNS + 1 :], corner, across) - below)
    return bound


def _cell(values: Array, maximum: float, cells: int) -> tuple[Array, Array]:
    position = clamp(values * (cells / maximum), 0, cells)
    whole = np.minimum(np.floor(position), cells - 1)
    return whole.astype(np.intp), position - whole


def _between(values: Array, index: Array, fraction: Array) -> Array:
    start = values.take(index, mode="clip")
    value: Array = start + fraction * (values[1:].take(index, mode="clip") - start)
    return value
