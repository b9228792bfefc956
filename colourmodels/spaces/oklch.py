"""Oklch: Ottosson, "A perceptual color space for image processing", with CSS Color 4's D65 matrices."""

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes, mix
from colourmodels.core.oklab import FROM_LAB, FROM_LMS, oklab
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.definition import DeviceIndependent


def cone_slopes(cos: Array, sin: Array) -> Planes:
    """Return the change in the cones' cube roots per unit of chroma."""
    long, medium, short = (row[1] * cos + row[2] * sin for row in FROM_LAB)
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
    channels = (Channel("L", "Lightness", maximum=1), Channel("C", "Chroma", maximum=0.33), HUE)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        lightness, x, y = oklab(r, g, b)
        return lightness, *polar(x, y)

    def ray(self, l: Array, h: Array) -> Ray:
        return cone_ray(l, cone_slopes(*unit(h)))

    def ceiling(self, l: Array) -> Array:
        # Rec. 2020 reaches C / L = 0.91 at blue and C = 0.47 at green.
        ceiling: Array = np.minimum(l, 0.5)
        return ceiling
