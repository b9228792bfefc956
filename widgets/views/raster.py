"""Shading coordinates, pixel by pixel, with the gamut overlay."""

from dataclasses import dataclass

import numpy as np

from colourmodels.arrays import Array, Planes, highest, lowest, tiles
from colourmodels.bounds.tables import drawing_bound
from colourmodels.gamuts import SRGB, Gamut
from widgets.views.pixels import fade, pack
from widgets.views.spec import Overlay, Shading

_TILE = 32768
# Float32 rounding must not put a colour on the gamut's surface, such as white, outside it.
_SLACK = 2e-5


@dataclass(frozen=True)
class Raster:
    """Pixels, see-through where they are out of gamut, and fields that are positive beyond each edge."""

    pixels: Array
    edge: Array | None
    srgb_edge: Array | None


def chroma_scale(shading: Shading, l: Array, h: Array) -> Array | None:
    """What turns the model's Sc into chroma; None if its chroma needs no turning."""
    model = shading.model
    if model.absolute is model or model.relative_to is None:
        return None
    return drawing_bound(model.absolute, model.relative_to, l, h)


def _excess(gamut: Gamut, rgb: Planes) -> Array:
    channels = gamut.channels(*rgb)
    top = highest(*channels)
    excess: Array = np.maximum(top - (1 + _SLACK), top * -_SLACK - lowest(*channels))
    return excess


def shade(shading: Shading, l: Array, c: Array, h: Array, scale: Array | None = None) -> Raster:
    """Shade two-dimensional float32 planes that broadcast. `scale` is their `chroma_scale`, if it is known."""
    model, gamut = shading.model.absolute, shading.working_gamut
    shape = np.broadcast_shapes(l.shape, c.shape, h.shape)
    if scale is None:
        scale = chroma_scale(shading, l, h)
    filled = shading.model.relative_to is not None and c.max() <= 1 and 0 <= l.min() <= l.max() <= shading.extents[0]
    pixels = np.empty(shape, np.uint32)
    edge = None if filled or shading.overlay is Overlay.OFF else np.empty(shape, np.float32)
    srgb_edge = None if gamut is SRGB else np.empty(shape, np.float32)

    with np.errstate(all="ignore"):
        shared_ray = model.ray(l, h) if len(l) == len(h) == 1 else None
        for rows in tiles(shape[0], max(1, _TILE // shape[1])):
            ray = shared_ray or model.ray(_rows(l, rows), _rows(h, rows))
            rgb = ray(_rows(c, rows) if scale is None else _rows(c, rows) * _rows(scale, rows))
            if srgb_edge is not None:
                srgb_edge[rows] = _excess(SRGB, rgb)
            if edge is None:
                pixels[rows] = pack(rgb, model.linear_light)
                continue
            edge[rows] = _excess(gamut, rgb)
            inside = edge[rows] <= 0
            if shading.overlay is Overlay.DIM:
                packed = pack(rgb, model.linear_light)
                pixels[rows] = np.where(inside, packed, fade(packed))
            elif inside.any():
                np.multiply(pack(rgb, model.linear_light), inside, out=pixels[rows])
            else:
                pixels[rows] = 0
    return Raster(pixels, edge, srgb_edge)


def _rows(plane: Array, rows: slice) -> Array:
    return plane if len(plane) == 1 else plane[rows]


def constant(value: float) -> Array:
    return np.full((1, 1), value, np.float32)
