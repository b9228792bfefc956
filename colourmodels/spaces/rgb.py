"""RGB dressed as a model, so that sliders can treat it like one. It is no cylinder, and is not registered."""

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.arrays import Array, Planes
from colourmodels.spaces.base import Model
from colourmodels.spaces.channel import Channel
from colourmodels.spaces.definition import Definition


class _Rgb(Definition):
    key = "rgb"
    name = "RGB"
    summary = "The screen's own red, green and blue, in sRGB."
    channels = (
        Channel("R", "Red", maximum=1, decimals=0, scale=255),
        Channel("G", "Green", maximum=1, decimals=0, scale=255),
        Channel("B", "Blue", maximum=1, decimals=0, scale=255),
    )

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        return r, g, b

    def ray(self, l: Array, h: Array) -> Ray:
        def along(c: Array) -> Planes:
            r, g, b = np.broadcast_arrays(l, c, h)
            return r, g, b

        return along


RGB = Model(_Rgb())
