"""DIN99 in polar form: the first formula of DIN 6176, not the later DIN99o."""

import math

import numpy as np

from colourmodels.bounds.search import Ray
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes, at_least, clamp
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.cielab import chroma_ceiling, lab, lab_ray
from colourmodels.spaces.definition import DeviceIndependent

_COS = math.cos(math.radians(16))
_SIN = math.sin(math.radians(16))
_SQUASH = 0.7
_K = 0.045
_WHITE = 105.509 * math.log1p(1.58)


def _lab_lightness(l: Array) -> Array:
    """Convert L99 to L*. Below black, the curve goes on along its tangent, as it does in `forward`."""
    scaled = l / 105.509
    lightness: Array = (np.expm1(clamp(scaled, 0, 10)) + clamp(scaled, -np.inf, 0)) / 0.0158
    return lightness


class Din99(DeviceIndependent):
    key = "din99"
    name = "DIN99"
    summary = "CIELAB reshaped so that equal distances look equal: good for judging whether two colours match."
    channels = (
        Channel("L99", "Lightness", maximum=_WHITE, decimals=1),
        Channel("C99", "Chroma", maximum=41, decimals=1),
        HUE,
    )

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        lightness, x, y = lab(r, g, b)
        distance, hue = polar(_COS * x + _SIN * y, (_SQUASH * _COS) * y - (_SQUASH * _SIN) * x)
        scaled = lightness / 100 * 1.58
        # As a share of white's, so that white is exactly the end of the axis.
        share = (np.log1p(at_least(scaled, 0)) + clamp(scaled, -np.inf, 0)) / np.log1p(lightness.dtype.type(1.58))
        return share * _WHITE, np.log1p(_K * distance) / _K, hue

    def ray(self, l: Array, h: Array) -> Ray:
        e, f = unit(h)
        e = e / _K
        f = f / (_K * _SQUASH)
        ray = lab_ray(_lab_lightness(l), _COS * e - _SIN * f, _SIN * e + _COS * f)
        return lambda c: ray(np.expm1(clamp(c * _K, -10, 10)))

    def ceiling(self, l: Array) -> Array:
        ceiling: Array = np.log1p(_K * chroma_ceiling(np.maximum(_lab_lightness(l), 0))) / _K
        return ceiling
