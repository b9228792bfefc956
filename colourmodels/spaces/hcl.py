"""HCL: Sarifuddin and Missaoui, "A New Perceptually Uniform Color Space with Associated Color Similarity
Measure for Content-Based Image and Video Retrieval", with RGB on 0..255, gamma = 3 and Y0 = 100."""

import math
from functools import cache

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.angles import angle, unit
from colourmodels.core.arrays import TINY, Array, Planes, at_least, clamp, highest, lowest
from colourmodels.core.gamuts import RgbGamut
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.definition import ClosedForm

_GAMMA = 3 / 100
_L_SCALE = 255 / 2
_C_SCALE = 255 * 2 / 3
_WHITE = _L_SCALE * (2 * math.exp(_GAMMA) - 1)


def _q(ratio: Array) -> Array:
    """Return Q for a ratio min / max. It is 1 for negative channels, which keeps the model invertible outside sRGB."""
    q: Array = np.exp(_GAMMA * clamp(ratio, 0, 1))
    return q


@cache
def _series(degree: int) -> list[float]:
    """Fit Q as a polynomial in k = 1.5 C / 2L, lowest power first. The published inverse only estimates Q."""
    ratio = (1 - np.cos(np.linspace(0, np.pi, degree + 1))) / 2
    q = _q(ratio)
    coefficients: list[float] = np.linalg.solve(
        np.vander(q * (1 - ratio) / (q + (q - 1) * ratio), increasing=True), q
    ).tolist()
    return coefficients


def _q_of(k: Array) -> Array:
    # Each degree gains more than a digit.
    *lower, last = _series(3 if k.dtype == np.float32 else 10)
    q: Array = last * k + lower.pop()
    for coefficient in reversed(lower):
        q = q * k + coefficient
    return q


class Hcl(ClosedForm):
    key = "hcl"
    name = "HCL"
    summary = (
        "Sarifuddin and Missaoui's model for matching images, which picks much like HSV. "
        "It is not the polar CIELUV that R and d3 also call HCL."
    )
    order = (2, 1, 0)
    channels = (
        Channel("L", "Luminance", maximum=_WHITE, decimals=1),
        Channel("C", "Chroma", maximum=_C_SCALE, decimals=1),
        HUE,
    )

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        top, bottom = highest(r, g, b), lowest(r, g, b)
        spread = top - bottom
        q = _q(bottom / at_least(top, TINY))
        # The paper's four cases squeeze and stretch alternate quadrants to 60 and 120 degrees.
        theta = angle(r - g, g - b)
        hue = theta + (np.abs(np.abs(theta - 180) - 90) - 90) / 3
        lightness = _L_SCALE * (q * (top + bottom) - bottom)
        if bottom.max() >= 1:
            # Rounding must not take white past the end of its own scale.
            lightness[(bottom == 1) & (top == 1)] = _WHITE
        return lightness, _C_SCALE * q * spread, hue

    def ray(self, l: Array, h: Array) -> Ray:
        halves = h / 180
        within = halves - np.floor(halves)
        # R - G and B - G, up to scale.
        x, y = unit(np.maximum(within * -90, within * 45 - 45) - h)
        peak = at_least(np.maximum(x, y), 0)
        dips = peak - x, peak, peak - y
        deepest = highest(*dips)
        level = l / _L_SCALE

        def along(c: Array) -> Planes:
            width = c / _C_SCALE
            k = clamp(width / (level + TINY), 0, 1)
            # Below black a channel is negative, so Q is 1, even for a grey.
            q = _q_of(k if level.min() >= 0 else np.where(level < 0, 1, k))
            spread = width / q
            top = (level + width - spread) / (2 * q - 1)
            spread = spread / deepest
            return top - spread * dips[0], top - spread * dips[1], top - spread * dips[2]

        return along

    def max_chroma(self, l: Array, h: Array, gamut: RgbGamut) -> Array:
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
