"""Colours as points of Oklab, in arrays whose last axis is L, a and b."""

from collections.abc import Sequence

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import SRGB, Gamut, RgbGamut
from colourmodels.core.oklab import from_oklab, oklab

_HALVINGS = 6


def points_of_srgb(srgb: Array) -> Array:
    return np.stack(oklab(*transfer.decode(np.moveaxis(srgb, -1, 0))), axis=-1)


def points_of(colours: Sequence[Colour]) -> Array:
    return points_of_srgb(np.array([colour.srgb for colour in colours]).reshape(-1, 3))


def split(points: Array) -> Planes:
    """Return the points' lightness, chroma and hue."""
    return points[..., 0], *polar(points[..., 1], points[..., 2])


def join(lightness: Array, chroma: Array, hue: Array) -> Array:
    x, y = unit(hue)
    return np.stack([lightness, chroma * x, chroma * y], axis=-1)


def _is_inside(l: Array, a: Array, b: Array, gamut: Gamut) -> Array:
    linear = from_oklab(l, a, b)
    inside: Array = SRGB.excess(*linear) <= 0
    # Every RGB gamut that we know by name holds all of sRGB.
    return inside if isinstance(gamut, RgbGamut) else inside & (gamut.excess(*linear) <= 0)


def codes_inside(points: Array, gamut: Gamut) -> Array:
    """Return the points as sRGB, on whole 8-bit codes, with as much of their chroma as sRGB and the gamut both hold."""
    l, a, b = points.reshape(-1, 3).T
    l = l.clip(0, 1)
    share = np.ones_like(l)
    outside = np.flatnonzero(~_is_inside(l, a, b, gamut))
    held = np.zeros(len(outside))
    for halving in range(1, _HALVINGS + 1):
        more = held + 0.5**halving
        held = np.where(_is_inside(l[outside], a[outside] * more, b[outside] * more, gamut), more, held)
    share[outside] = held
    srgb = transfer.encode(np.stack(from_oklab(l, a * share, b * share), axis=-1).clip(0, 1))
    codes: Array = np.rint(srgb * 255).reshape(points.shape) / 255
    return codes
