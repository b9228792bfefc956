"""HSL, as in CSS Color 4."""

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.angles import hexagon_dip, hexagonal
from colourmodels.core.arrays import Array, Planes, ratio
from colourmodels.spaces.channel import HUE, percentage
from colourmodels.spaces.definition import SaturationBased


class Hsl(SaturationBased):
    key = "hsl"
    name = "HSL"
    summary = "The familiar model of CSS and most design tools; at one lightness, yellow far outshines blue."
    order = (2, 1, 0)
    channels = (percentage("L", "Lightness"), percentage("S", "Saturation"), HUE)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        top, spread, hue = hexagonal(r, g, b)
        bottom = top - spread
        # Summed this way, a colour on the cube's surface has a saturation of exactly 1.
        room = np.minimum(top + bottom, (1 - top) + (1 - bottom))
        return (top + bottom) / 2, ratio(spread, np.abs(room)), hue

    def ray(self, l: Array, h: Array) -> Ray:
        room = np.abs(np.minimum(l, 1 - l))
        r, g, b = (1 - 2 * dip for dip in hexagon_dip(h))

        def along(s: Array) -> Planes:
            swing = s * room
            return l + swing * r, l + swing * g, l + swing * b

        return along
