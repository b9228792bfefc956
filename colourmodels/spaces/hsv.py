"""HSV: Smith, "Color Gamut Transform Pairs"."""

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.angles import hexagon_dip, hexagonal
from colourmodels.core.arrays import Array, Planes, ratio
from colourmodels.spaces.channel import HUE, percentage
from colourmodels.spaces.definition import SaturationBased


class Hsv(SaturationBased):
    key = "hsv"
    name = "HSV"
    summary = "Mixes like paint, and is Photoshop's HSB: lower saturation adds white, lower value adds black."
    order = (2, 1, 0)
    channels = (percentage("V", "Value"), percentage("S", "Saturation"), HUE)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        top, spread, hue = hexagonal(r, g, b)
        return top, ratio(spread, np.abs(top)), hue

    def ray(self, l: Array, h: Array) -> Ray:
        size = np.abs(l)
        r, g, b = hexagon_dip(h)

        def along(s: Array) -> Planes:
            spread = s * size
            return l - spread * r, l - spread * g, l - spread * b

        return along
