"""Okhsl: Ottosson, "Okhsv and Okhsl: Two new color spaces for color picking", with its published coefficients.

Its S = 1 is an estimate of sRGB's edge, not the edge itself, so it too has a valid chroma and a relative form.
"""

import numpy as np

from colourmodels.bounds.base import Bound
from colourmodels.bounds.search import Ray
from colourmodels.bounds.tables import TabledBound
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import TINY, Array, Planes, clamp, highest, ratio
from colourmodels.core.gamuts import RgbGamut
from colourmodels.core.oklab import FROM_LMS, oklab
from colourmodels.spaces.channel import HUE, percentage
from colourmodels.spaces.definition import Definition, bound_of
from colourmodels.spaces.oklch import Oklch, cone_ray, cone_slopes

_OKLCH = Oklch()
_K1 = 0.206
_K2 = 0.03
_K3 = (1 + _K1) / (1 + _K2)
_KNEE = 0.8
# A first guess at C / L where red, green or blue reaches 0: the coefficients of 1, a, b, a^2 and ab.
_GUESSES = np.array(
    [
        [1.19086277, 1.76576728, 0.59662641, 0.75515197, 0.56771245],
        [0.73956515, -0.45954404, 0.08285427, 0.12541073, -0.14503204],
        [1.35733652, -0.00915799, -1.1513021, -0.50559606, 0.00692167],
    ]
)
_BY_FACE = np.concatenate([_GUESSES, FROM_LMS], axis=1).T


def _toe(lightness: Array) -> Array:
    size = np.abs(lightness)
    shifted = _K3 * size - _K1
    toed = np.minimum((shifted + np.sqrt(shifted * shifted + 4 * _K2 * _K3 * size)) / 2, size)
    toed = np.where(size >= 1, size, toed)
    signed: Array = np.copysign(toed, lightness)
    return signed


def _untoe(l: Array) -> Array:
    size = np.abs(l)
    return np.where(size >= 1, l, l * (size + _K1) / (_K3 * (size + _K2)))


def _halley(weights: Planes, roots: Planes, rates: Planes, level: float) -> tuple[Array, Array]:
    """Return a step of Halley's method on sum(weight * root^3) = level, and a value that is positive if that rises."""
    terms = [(w * x * x * x, w * x * x * v, w * x * v * v) for w, x, v in zip(weights, roots, rates, strict=True)]
    value, slope, bend = (first + second + third for first, second, third in zip(*terms, strict=True))
    value = value - level
    pace = slope / (3 * slope * slope - value * bend)
    return -value * pace, pace


class _Scale:
    """The curve between Oklch chroma and S at one lightness and hue: two hyperbolas that meet at S = 0.8."""

    def __init__(self, lightness: Array, hue: Array) -> None:
        a, b = unit(hue)
        self.slopes = cone_slopes(a, b)
        self._coloured = (lightness > 0) & (lightness < 1)
        l = np.where(self._coloured, np.maximum(lightness, 1e-9), 0.5)
        cusp_l, cusp_c = self._cusp(a, b)
        triangle = np.minimum(l / cusp_l, (1 - l) / (1 - cusp_l)) * cusp_c
        self._edge = triangle + np.where(l > cusp_l, self._upper_correction(l, triangle), 0)

        cubic = -4.24894561 + 5.38770819 * b + 4.69891013 * a
        square = -2.13704948 - 10.02301043 * b + a * cubic
        rise = 0.11516993 + 1 / (7.44778970 + 4.15901240 * b + a * (-2.19557347 + 1.75198401 * b + a * square))
        cubic = 0.00299215 - 0.45399568 * b - 0.14661872 * a
        square = -0.27087943 + 0.61223990 * b + a * cubic
        fall = 0.11239642 + 1 / (1.61320320 - 0.68124379 * b + a * (0.40370612 + 0.90148123 * b + a * square))
        below = l * rise
        above = (1 - l) * fall
        soft_minimum = below * above / np.sqrt(np.sqrt(np.square(below * below) + np.square(above * above)))
        self._middle = 0.9 * self._edge / triangle * soft_minimum
        below = 0.4 * l
        above = 0.8 * (1 - l)
        start = below * above / np.sqrt(below * below + above * above)
        self._span = self._edge - self._middle
        self._inner_bend = 1 - _KNEE * start / self._middle
        self._outer_bend = 1 - (1 - _KNEE) * (self._middle / _KNEE) ** 2 / start / self._span
        # The outer hyperbola has a pole beyond the edge; short of it, the curve carries on straight.
        self._last = 1 + 0.5 / np.maximum(np.abs(self._outer_bend), 1)

    def _cusp(self, a: Array, b: Array) -> tuple[Array, Array]:
        face = np.where(-1.8817031 * a - 0.80936501 * b > 1, 0, np.where(1.8144408 * a - 1.19445267 * b > 1, 1, 2))
        k = _BY_FACE.astype(a.dtype).take(face, axis=1)
        share = k[0] + k[2] * b + a * (k[1] + k[3] * a + k[4] * b)
        x, y, z = (1 + share * slope for slope in self.slopes)
        share = share + _halley((k[5], k[6], k[7]), (x, y, z), self.slopes, 0)[0]
        lightness = 1 / np.cbrt(highest(*cone_ray(np.ones_like(share), self.slopes)(share)))
        return lightness, lightness * share

    def _upper_correction(self, l: Array, triangle: Array) -> Array:
        x, y, z = (l + triangle * slope for slope in self.slopes)
        steps = [_halley(tuple(row), (x, y, z), self.slopes, 1) for row in np.array(FROM_LMS, l.dtype)]
        correction: Array = np.min([np.where(pace >= 0, step, np.inf) for step, pace in steps], axis=0)
        return correction

    def saturation(self, chroma: Array) -> Array:
        inner = np.minimum(chroma / self._middle, 1)
        outer = np.maximum(chroma - self._middle, 0) / self._span
        curved = np.minimum(outer, self._last)
        s = _KNEE * _bow(inner, self._inner_bend) + (1 - _KNEE) * (_bow(curved, self._outer_bend) + outer - curved)
        saturation: Array = s * self._coloured
        return saturation

    def chroma(self, s: Array) -> Array:
        outer = np.maximum(s - _KNEE, 0) / (1 - _KNEE)
        curved = np.minimum(outer, _bow(self._last, self._outer_bend))
        c = self._middle * _unbow(clamp(s / _KNEE, 0, 1), self._inner_bend)
        chroma: Array = (c + self._span * (_unbow(curved, self._outer_bend) + outer - curved)) * self._coloured
        return chroma


def _bow(x: Array, bend: Array) -> Array:
    """Evaluate a hyperbola through (0, 0) and (1, 1)."""
    return ratio(x, 1 + bend * (x - 1))


def _unbow(y: Array, bend: Array) -> Array:
    x: Array = y * (1 - bend) / np.maximum(1 - bend * y, TINY)
    return x


class Okhsl(Definition):
    key = "okhsl"
    name = "Okhsl"
    summary = "Handles like HSL, but with Oklch's steady hues and an even lightness."
    order = (2, 1, 0)
    channels = (percentage("L", "Lightness"), percentage("S", "Saturation"), HUE)
    linear_light = True

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        lightness, x, y = oklab(r, g, b)
        chroma, hue = polar(x, y)
        l = _toe(lightness)
        # From the rounded coordinates, so that the way back takes the same side of the curve's steps.
        return l, _Scale(_untoe(l), hue).saturation(chroma), hue

    def ray(self, l: Array, h: Array) -> Ray:
        lightness = _untoe(l)
        scale = _Scale(lightness, h)
        ray = cone_ray(lightness, scale.slopes)
        return lambda s: ray(scale.chroma(s))

    def make_bound(self, gamut: RgbGamut) -> Bound:
        return _ScaledBound(bound_of(_OKLCH, gamut))


class _ScaledBound(TabledBound):
    """Oklch's valid chroma, as S."""

    about_one = True

    def __init__(self, oklch: Bound) -> None:
        super().__init__(1)
        self._oklch = oklch

    def exact(self, l: Array, h: Array) -> Array:
        lightness = _untoe(l)
        limit = _Scale(lightness, h).saturation(self._oklch.exact(lightness, h))
        return np.where((l == 0) | (l == 1), 1, limit)

    def at_most(self, l: Array, h: Array, wanted: Array) -> Array:
        lightness = _untoe(l)
        s = super().at_most(l, h, wanted)
        scale = _Scale(lightness, h)
        chroma = scale.chroma(s)
        valid = self._oklch.at_most(lightness, h, chroma)
        # Less only in a gap of the ray.
        return np.where(valid < chroma - 1e-12, scale.saturation(valid), s)
