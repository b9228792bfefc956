"""The coordinates in which scales are drawn: CIE L*, with Oklab's hue and about its chroma.

L* is what a grey copy shows, and Oklab's hues hold better than CIELAB's. Scaling Oklab scales linear light, so the two
combine without a search.
"""

from typing import NamedTuple

import numpy as np

from colourmodels.core import cie, transfer
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes
from colourmodels.core.colour import Colour, linear_planes
from colourmodels.core.gamuts import SRGB, Gamut, luminance
from colourmodels.core.oklab import from_oklab, oklab

_DARKEST = 1e-9
_TRIED_CHROMAS = np.linspace(0, 1, 13)[:, None]
# A line of one hue leaves sRGB by a hair on its way to pure blue. This share of its luminance is clipped instead.
_SLACK = 0.02
_MOST_SLACK = 0.002


class Tone(NamedTuple):
    lightness: float
    chroma: float
    hue: float


def from_linear(r: Array, g: Array, b: Array) -> Planes:
    level, x, y = oklab(r, g, b)
    chroma, hue = polar(x, y)
    light = luminance(r, g, b)
    return cie.lightness(light), chroma * np.cbrt(light) / np.maximum(level, _DARKEST), hue


def tone_of(colour: Colour) -> Tone:
    return Tone(*(float(plane[0]) for plane in from_linear(*linear_planes(colour))))


def _linear(light: Array, chroma: Array, hue: Array) -> Planes:
    x, y = unit(hue)
    saturation = chroma / np.cbrt(light)
    r, g, b = from_oklab(np.ones_like(saturation), saturation * x, saturation * y)
    scale = light / np.maximum(luminance(r, g, b), _DARKEST)
    return r * scale, g * scale, b * scale


def _luminance_of(lightness: Array) -> Array:
    return np.maximum(cie.luminance_of(lightness), _DARKEST)


def to_linear(lightness: Array, chroma: Array, hue: Array) -> Planes:
    return _linear(_luminance_of(lightness), chroma, hue)


def to_srgb(lightness: Array, chroma: Array, hue: Array) -> Array:
    """Return rows of encoded sRGB, clipped."""
    return transfer.encode(np.stack(to_linear(lightness, chroma, hue), axis=-1).clip(0, 1))


def hold_chroma(lightness: Array, wanted: Array, hue: Array, gamut: Gamut) -> Array:
    """Return as much of each wanted chroma as both sRGB and the gamut have room for."""
    light = _luminance_of(lightness)
    columns = np.arange(len(wanted))
    low = np.zeros_like(wanted)
    high = wanted
    for _ in range(2):
        tried = low + (high - low) * _TRIED_CHROMAS
        linear = _linear(light, tried, hue)
        outside = SRGB.excess(*linear) > np.minimum(_SLACK * light, _MOST_SLACK)
        if gamut is not SRGB:
            outside |= gamut.excess(*(plane.ravel() for plane in linear)).reshape(tried.shape) > 0
        first_outside = np.where(outside.any(axis=0), outside.argmax(axis=0), len(tried))
        low = tried[np.maximum(first_outside - 1, 0), columns]
        high = tried[np.minimum(first_outside, len(tried) - 1), columns]
    return low
