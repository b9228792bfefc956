"""Oklch: Ottosson, "A perceptual color space for image processing", with CSS Color 4's D65 matrices."""

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes, matrix, mix, opponents
from colourmodels.core.gamuts import SRGB_TO_XYZ
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.definition import DeviceIndependent

_XYZ_TO_LMS = np.array(
    [
        [0.8190224379967030, 0.3619062600528904, -0.1288737815209879],
        [0.0329836539323885, 0.9292868615863434, 0.0361446663506424],
        [0.0481771893596242, 0.2642395317527308, 0.6335478284694309],
    ]
)
_TO_LMS = matrix(_XYZ_TO_LMS @ SRGB_TO_XYZ)
FROM_LMS = matrix(np.linalg.inv(_TO_LMS))
_TO_LAB = (
    (0.2104542683093140, 0.7936177747023054, -0.0040720430116193),
    (1.9779985324311684, -2.4285922420485799, 0.4505937096174110),
    (0.0259040424655478, 0.7827717124575296, -0.8086757549230774),
)
_FROM_LAB = matrix(np.linalg.inv(_TO_LAB))


def oklab(r: Array, g: Array, b: Array) -> Planes:
    """Oklab of linear sRGB."""
    long, medium, short = mix(_TO_LMS, r, g, b)
    return opponents(_TO_LAB, np.cbrt(long), np.cbrt(medium), np.cbrt(short))


def cone_slopes(cos: Array, sin: Array) -> Planes:
    """The change in the cones' cube roots per unit of chroma."""
    long, medium, short = (row[1] * cos + row[2] * sin for row in _FROM_LAB)
    return long, medium, short


def cone_ray(l: Array, slopes: Planes) -> Ray:
    def along(c: Array) -> Planes:
        long, medium, short = (l + c * slope for slope in slopes)
        return mix(FROM_LMS, long * long * long, medium * medium * medium, short * short * short)

    return along


class Oklch(DeviceIndependent):
    key = "oklch"
    name = "Oklch"
    summary = "The model of modern CSS: tints and shades keep their hue, so it suits ramps and design systems."
    channels = (Channel("L", "Lightness", 1), Channel("C", "Chroma", 0.33), HUE)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        lightness, x, y = oklab(r, g, b)
        return lightness, *polar(x, y)

    def ray(self, l: Array, h: Array) -> Ray:
        return cone_ray(l, cone_slopes(*unit(h)))

    def ceiling(self, l: Array) -> Array:
        # Rec. 2020 reaches C / L = 0.91 at blue and C = 0.47 at green.
        ceiling: Array = np.minimum(l, 0.5)
        return ceiling
