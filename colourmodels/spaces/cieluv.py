"""CIELUV in polar form, with the D65 white (CIE 15, "Colorimetry")."""

import numpy as np

from colourmodels.bounds.linear import reach
from colourmodels.bounds.search import Ray
from colourmodels.core import cie
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import LARGEST, TINY, Array, Planes, at_least, clamp, matrix, mix, ratio
from colourmodels.core.gamuts import SRGB_TO_XYZ, WHITE, RgbGamut
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.definition import ClosedForm, DeviceIndependent

# u' = 4X / D and v' = 9Y / D, where D = X + 15Y + 3Z.
_D = np.array([1, 15, 3])
_U = 4 * float(WHITE[0] / (_D @ WHITE))
_V = 9 / float(_D @ WHITE)
_TO_XYD = matrix([SRGB_TO_XYZ[0] / WHITE[0], SRGB_TO_XYZ[1], _D @ SRGB_TO_XYZ / (_D @ WHITE)])
# RGB / Y = 1 + (these rows) . (u' - u'n, v' - v'n) / v'
_SLOPES = matrix(np.linalg.inv(SRGB_TO_XYZ) @ [[9 / 4, 0, 0], [0, 1, 0], [-3 / 4, -5, 0]] - [0, 1, 0])


def _direction(cos: Array, sin: Array) -> Planes:
    r, g, b = (row[0] * cos + row[1] * sin for row in _SLOPES)
    return r, g, b


class Cieluv(ClosedForm, DeviceIndependent):
    key = "cieluv"
    name = "CIELUV"
    summary = "Holds measured lightness exactly, so contrast survives a change of hue; with Sc it is HSLuv."
    channels = (
        Channel("L*", "Lightness", maximum=100, decimals=1),
        Channel("C*", "Chroma", maximum=182, decimals=1),
        HUE,
    )

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        x, y, d = mix(_TO_XYD, r, g, b)
        lightness = cie.lightness(y)
        scale = ratio(13 * lightness, d)
        return lightness, *polar(_U * (x - d) * scale, _V * (y - d) * scale)

    def ray(self, l: Array, h: Array) -> Ray:
        y = cie.luminance_of(l)
        cos, sin = unit(h)
        r, g, b = _direction(cos, sin)
        size = 13 * l + TINY

        def along(c: Array) -> Planes:
            distance = clamp(c / size, -LARGEST, LARGEST)
            # No light has v' <= 0. Stopping short of that pole keeps far-out colours far out.
            t = y * distance / at_least(_V + distance * sin, 1e-4)
            return y + t * r, y + t * g, y + t * b

        return along

    def max_chroma(self, l: Array, h: Array, gamut: RgbGamut) -> Array:
        """A ray is a straight line in linear RGB, travelled at an uneven pace."""
        y = cie.luminance_of(l)
        cos, sin = unit(h)
        t = reach(y, gamut.channels(*_direction(cos, sin)))
        limit: Array = 13 * _V * at_least(l, 0) * t / at_least(y - t * sin, TINY) * (l < 100)
        return limit
