"""IHLS: Hanbury, "Constructing Cylindrical Coordinate Colour Spaces", equations 19 to 27."""

import math

import numpy as np

from colourmodels.core.angles import angle, unit
from colourmodels.core.arrays import Array, Planes, highest, lowest
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.straight import Straight

_ROOT3 = math.sqrt(3)


def chromatic_plane(r: Array, g: Array, b: Array) -> tuple[Array, Array]:
    """Project RGB along the grey axis, with the cube's corners at distance 1 (equations 5 and 6)."""
    return r - (g + b) / 2, (g - b) * (_ROOT3 / 2)


def chromatic_direction(h: Array) -> Planes:
    """Return the change in RGB per unit distance in the chromatic plane (equations 25 to 27)."""
    x, y = unit(h)
    third = x / 3
    side = y / _ROOT3
    return 2 * third, side - third, -side - third


class Ihls(Straight):
    key = "ihls"
    name = "IHLS"
    summary = "Its saturation is low for anything near grey, black or white, so it reads photographs well."
    order = (2, 0, 1)
    channels = (Channel("L", "Luminance", maximum=1), Channel("S", "Saturation", maximum=1), HUE)
    red_weight = 0.2126
    blue_weight = 0.0722

    def _level(self, r: Array, g: Array, b: Array) -> Array:
        level: Array = self.red_weight * (r - g) + self.blue_weight * (b - g) + g
        return level

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        return self._level(r, g, b), highest(r, g, b) - lowest(r, g, b), angle(*chromatic_plane(r, g, b))

    def direction(self, h: Array) -> Planes:
        # R - G and B - G, up to scale.
        cos, sin = unit(h)
        red, blue = _ROOT3 * cos - sin, -2 * sin
        spread = highest(np.abs(red), np.abs(blue), np.abs(red - blue))
        red, blue = red / spread, blue / spread
        green = -self.red_weight * red - self.blue_weight * blue
        return green + red, green, green + blue


class IhlsMean(Ihls):
    key = "ihls-mean"
    name = "IHLS mean"
    summary = "IHLS with a plain average for lightness, for data and scans where no channel should count for more."
    order = (2, 0, 1)
    channels = (Channel("I", "Intensity", maximum=1), Channel("S", "Saturation", maximum=1), HUE)
    red_weight = blue_weight = 1 / 3
