"""The L2 norm: Hanbury and Serra, "Colour Image Analysis in 3D-Polar Coordinates", equations 1 to 3."""

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.angles import polar
from colourmodels.core.arrays import Array, Planes, highest, lowest
from colourmodels.core.gamuts import RgbGamut
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.definition import ClosedForm
from colourmodels.spaces.ihls import chromatic_direction, chromatic_plane


class L2(ClosedForm):
    key = "l2"
    name = "L2"
    summary = "Plain distances in the RGB cube, for measuring rather than choosing; vivid colours count as brighter."
    channels = (Channel("M2", "Brightness", maximum=1), Channel("C2", "Chroma", maximum=1), HUE)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        return np.sqrt((r * r + g * g + b * b) / 3), *polar(*chromatic_plane(r, g, b))

    def ray(self, l: Array, h: Array) -> Ray:
        r, g, b = chromatic_direction(h)

        def along(c: Array) -> Planes:
            # Past the chroma that this brightness allows, the mean turns negative: out of gamut, not NaN.
            square = l * np.abs(l) - c * c * (2 / 9)
            mean = np.copysign(np.sqrt(np.abs(square)), square)
            return mean + c * r, mean + c * g, mean + c * b

        return along

    def max_chroma(self, l: Array, h: Array, gamut: RgbGamut) -> Array:
        direction = chromatic_direction(h)
        up = highest(*direction)
        down = -lowest(*direction)
        at_zero = l / np.sqrt(down * down + 2 / 9)
        room = (1 - l) * (1 + l)
        at_one = room / (up + np.sqrt(np.maximum(up * up - (up * up + 2 / 9) * room, 0)))
        # At yellow, cyan and magenta the ray only grazes the top face, so that root is no use for deciding.
        fits = at_zero * (up + down) <= 1 + 16 * np.finfo(l.dtype).eps
        limit: Array = np.maximum(np.where(fits, at_zero, at_one), 0)
        return limit
