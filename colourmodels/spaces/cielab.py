"""CIELAB in polar form, with the D65 white (CIE 15, "Colorimetry"). CSS's lab() and lch() are D50."""

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core import cie
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes, matrix, mix
from colourmodels.core.gamuts import SRGB_TO_XYZ, WHITE
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.definition import DeviceIndependent

_TO_SHARES = matrix(SRGB_TO_XYZ / WHITE[:, None])
_FROM_SHARES = matrix(np.linalg.inv(_TO_SHARES))


def lab_of_shares(x: Array, y: Array, z: Array) -> Planes:
    """Convert X, Y and Z, as shares of the white's, to L*, a* and b*."""
    x, y, z = cie.compress(x), cie.compress(y), cie.compress(z)
    return cie.to_lightness(y), 500 * (x - y), 200 * (y - z)


def lab(r: Array, g: Array, b: Array) -> Planes:
    """Convert linear sRGB to L*, a* and b*."""
    return lab_of_shares(*mix(_TO_SHARES, r, g, b))


def lab_ray(lightness: Array, a: Array, b: Array) -> Ray:
    """Return the ray that gives linear sRGB at multiples of (a*, b*)."""
    level = lightness / 116
    y = cie.expand(level)
    a = a / 500
    b = b / 200
    return lambda c: mix(_FROM_SHARES, cie.expand(level + c * a), y, cie.expand(level - c * b))


def chroma_ceiling(lightness: Array) -> Array:
    # Rec. 2020 reaches C* / L* = 33 at dark blue and C* = 208 at green.
    ceiling: Array = np.minimum(np.minimum(36 * lightness, 60 + 4 * lightness), 215)
    return ceiling


class Cielab(DeviceIndependent):
    key = "cielab"
    name = "CIELAB"
    summary = "The yardstick of print and industry: lightness is exact, but blues drift to purple as they pale."
    channels = (
        Channel("L*", "Lightness", maximum=100, decimals=1),
        Channel("C*", "Chroma", maximum=136, decimals=1),
        HUE,
    )

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        lightness, x, y = lab(r, g, b)
        return lightness, *polar(x, y)

    def ray(self, l: Array, h: Array) -> Ray:
        return lab_ray(l, *unit(h))

    def ceiling(self, l: Array) -> Array:
        return chroma_ceiling(l)
