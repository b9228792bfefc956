"""HSP: Finley, "HSP Color Model: Alternative to HSV (HSB) and HSL"."""

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.angles import hexagon_dip, hexagonal
from colourmodels.core.arrays import TINY, Array, Planes, ratio
from colourmodels.core.gamuts import RgbGamut
from colourmodels.spaces.channel import HUE, percentage
from colourmodels.spaces.definition import ClosedForm


def _weighted(r: Array, g: Array, b: Array) -> Array:
    total: Array = 0.299 * (r - g) + 0.114 * (b - g) + g
    return total


def _brightness(r: Array, g: Array, b: Array) -> Array:
    brightness: Array = np.sqrt(np.maximum(_weighted(r * r, g * g, b * b), 0))
    return brightness


class Hsp(ClosedForm):
    key = "hsp"
    name = "HSP"
    summary = "HSV's hue and saturation with a brightness close to what the eye sees: a guide for text on a colour."
    order = (2, 1, 0)
    channels = (percentage("P", "Perceived brightness"), percentage("S", "Saturation"), HUE)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        top, spread, hue = hexagonal(r, g, b)
        return _brightness(r, g, b), ratio(spread, np.abs(top)), hue

    def ray(self, l: Array, h: Array) -> Ray:
        dips = hexagon_dip(h)

        def along(s: Array) -> Planes:
            r, g, b = (1 - s * dip for dip in dips)
            top = l / _brightness(r, g, b)
            return top * r, top * g, top * b

        return along

    def max_chroma(self, l: Array, h: Array, gamut: RgbGamut) -> Array:
        """The largest channel reaches 1 where a S^2 - 2 b S + 1 = P^2."""
        dips = hexagon_dip(h)
        a = _weighted(*(dip * dip for dip in dips))
        b = _weighted(*dips)
        room = (1 - l) * (1 + l)
        root = room / np.maximum(b + np.sqrt(np.maximum(b * b - a * room, 0)), TINY)
        # At S = 1 the two roots can meet, so that case is decided without them.
        return np.where((l < 0) | (l > 1), 0, np.where(room >= (2 * b - a) - 4 * np.finfo(l.dtype).eps, 1, root))
