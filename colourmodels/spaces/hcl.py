"""HCL: Sarifuddin and Missaoui, "A New Perceptually Uniform Color Space with Associated Color Similarity
Measure for Content-Based Image and Video Retrieval", with RGB on 0..255, gamma = 3 and Y0 = 100."""

import math

import numpy as np

from colourmodels.angles import angle, unit
from colourmodels.arrays import TINY, Array, Planes, clamp, highest, lowest
from colourmodels.bounds.search import Ray
from colourmodels.gamuts import Gamut
from colourmodels.spaces.base import HUE, Channel, Model

_GAMMA = 3 / 100
_L_SCALE = 255 / 2
_C_SCALE = 255 * 2 / 3
_WHITE = _L_SCALE * (2 * math.exp(_GAMMA) - 1)


def _q(ratio: Array) -> Array:
    """Q from min / max. Held at 1 for negative channels, which keeps the model invertible outside sRGB."""
    q: Array = np.exp(_GAMMA * clamp(ratio, 0, 1))
    return q


def _half_turn(hue: Array) -> Array:
    within: Array = hue - 180 * np.floor(hue / 180)
    return within


class Hcl(Model):
    key = "hcl"
    name = "HCL"
    summary = (
        "Sarifuddin and Missaoui's model for matching images, which picks much like HSV. "
        "It is not the polar CIELUV that R and d3 also call HCL."
    )
    channels = (Channel("L", "Luminance", _WHITE, 1), Channel("C", "Chroma", _C_SCALE, 1), HUE)
    common = True
    searched = False

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        top, bottom = highest(r, g, b), lowest(r, g, b)
        q = _q(bottom / np.maximum(top, TINY))
        # The paper's four cases squeeze and stretch alternate quadrants to 60 and 120 degrees.
        theta = angle(r - g, g - b)
        hue = theta - (90 - np.abs(_half_turn(theta) - 90)) / 3
        lightness = _L_SCALE * (q * top + (q - 1) * bottom)
        # Rounding must not take white past the end of its own scale.
        lightness = np.where(bottom == 1, np.maximum(lightness * (top > 1), _WHITE), lightness)
        return lightness, _C_SCALE * q * (top - bottom), hue * (hue < 360)

    def ray(self, l: Array, h: Array) -> Ray:
        within = _half_turn(h)
        x, y = unit(h + np.minimum(within / 2, (180 - within) / 4))
        # R - G is x and G - B is y, up to scale.
        peak = np.maximum(np.maximum(x, -y), 0)
        scale = 1 / (peak - np.minimum(np.minimum(x, -y), 0))
        dips = (peak - x) * scale, peak * scale, (peak + y) * scale
        level = l / _L_SCALE

        def along(c: Array) -> Planes:
            width = c / _C_SCALE
            k = clamp((width + TINY * (level <= 0)) / np.maximum(level, TINY), 0, 1)
            # The published inverse stops at the first estimate of Q; each round gains two digits.
            q = _q(1 - k)
            for _ in range(2 if k.dtype == np.float32 else 7):
                q = _q(q * (1 - k) / (q + k * (q - 1)))
            spread = width / q
            top = (level + (q - 1) * spread) / (2 * q - 1)
            return top - spread * dips[0], top - spread * dips[1], top - spread * dips[2]

        return along

    def bound(self, l: Array, h: Array, gamut: Gamut) -> Array:
        """Up to L = 127.5 the smallest channel reaches 0 first; above it, the largest reaches 1."""
        level = clamp(l, 0, _WHITE) / _L_SCALE
        # Newton's method on Q + (Q - 1) min = level, which is very nearly a parabola in min.
        target = np.maximum(level, 1)
        bottom = np.sqrt(0.25 + (target - 1) / _GAMMA) - 0.5
        for _ in range(3):
            q = np.exp(_GAMMA * bottom)
            bottom = bottom - (q + (q - 1) * bottom - target) / (_GAMMA * q * (1 + bottom) + q - 1)
        limit: Array = _C_SCALE * np.minimum(level, _q(bottom) * np.maximum(1 - bottom, 0)) * (l < _WHITE)
        return limit
