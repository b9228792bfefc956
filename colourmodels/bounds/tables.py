"""Cached tables of the valid chroma, for drawing. The selected colour never uses them."""

from functools import lru_cache

import numpy as np

from colourmodels.arrays import Array, clamp
from colourmodels.gamuts import Gamut
from colourmodels.spaces.base import Model

_ROWS, _COLUMNS = 128, 720
# With a table of 372 kB, the cache holds at most 4.5 MB.
MOST_TABLES = 12
# Where lightness or hue is fixed, a single finer line of the table is worked out instead.
_LINE = 1440


@lru_cache(maxsize=MOST_TABLES)
def table(model: Model, gamut: Gamut) -> Array:
    """The bound on a regular grid of lightness and hue, both ends included."""
    lightness = np.linspace(0, model.channels[0].maximum, _ROWS + 1)[:, None]
    values: Array = model.max_chroma(lightness, np.linspace(0, 360, _COLUMNS + 1), gamut.key)
    values = values.astype(np.float32)
    values.flags.writeable = False
    return values


@lru_cache(maxsize=32)
def _line(model: Model, gamut: Gamut, lightness: float | None, hue: float | None) -> Array:
    """The bound along whichever of lightness and hue is None."""
    steps = np.linspace(0, 1, _LINE + 1)
    l = steps * model.channels[0].maximum if lightness is None else lightness
    values: Array = model.max_chroma(l, steps * 360 if hue is None else hue, gamut.key)
    return values.astype(np.float32)


def drawing_bound(model: Model, gamut: Gamut, l: Array, h: Array) -> Array:
    """The valid chroma of float32 planes that broadcast, with hue on 0..360: exact if it has a closed form."""
    if not model.searched:
        return model.bound(l, h, gamut)
    if h.size == 1:
        return _between(_line(model, gamut, None, h.item()), *_cell(l, model.channels[0].maximum, _LINE))
    if l.size == 1:
        return _between(_line(model, gamut, l.item(), None), *_cell(h, 360, _LINE))
    return interpolate(model, gamut, l, h)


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
