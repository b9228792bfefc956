"""The L1 norm: Hanbury and Serra, "Colour Image Analysis in 3D-Polar Coordinates", equations 4 to 6."""

import numpy as np

from colourmodels.core.angles import primary_distances
from colourmodels.core.arrays import TINY, Array, Planes, clamp, highest
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.straight import Straight


class L1(Straight):
    key = "l1"
    name = "L1"
    summary = "Needs only sums and differences; in a photograph, highlights and shadows line up in its histograms."
    channels = (Channel("M1", "Brightness", maximum=1), Channel("C1", "Chroma", maximum=1), HUE)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        shift = ((r - g) + (b - g)) / 3
        red = (r - g) - shift
        green = -shift
        blue = (b - g) - shift
        chroma = 1.5 * highest(np.abs(red), np.abs(green), np.abs(blue))
        # Equation 6, with the sign that it lacks in odd sectors. Either way round from red, the departures of
        # green and blue from the mean rise in turn, each through 120 degrees, while red's falls.
        lead = np.maximum(green, blue)
        lag = np.minimum(green, blue)
        scale = 90 / np.maximum(chroma, TINY)
        hue = np.where(
            red * scale > 30, 30 + lead * scale, np.where(red * scale < -30, 150 + lag * scale, 90 - red * scale)
        )
        hue = np.abs((g < b) * hue.dtype.type(360) - hue)
        return g + shift, chroma, hue * ((hue < 360) & (chroma > 0))

    def direction(self, h: Array) -> Planes:
        r, g, b = (clamp(1.5 - distance, -1, 1) * (2 / 3) for distance in primary_distances(h))
        return r, g, b
