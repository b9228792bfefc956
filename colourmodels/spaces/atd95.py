"""ATD95 in polar form: Guth, "Further Applications of the ATD Model for Color Vision", for related colours.

The eye adapts to the white alone (k1 = 0), so each cone's gain is constant and every stage can be undone.
Its greys are not neutral, so chroma and hue are measured from the grey with the same A2.
"""

import numpy as np

from colourmodels.bounds.base import Bound
from colourmodels.bounds.search import Ray
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes, at_least, matrix, mix, opponents, triple
from colourmodels.core.gamuts import SRGB_TO_XYZ, WHITE, RgbGamut
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.definition import DeviceIndependent
from colourmodels.spaces.powers import signed_power
from colourmodels.spaces.red_corner import RedCornerBound

_LUMINANCE = 318.31
_K2 = 50
_SIGMA = 300
_HALF_RESPONSE = 200
# A red primary with less Z than this needs `RedCornerBound`.
_NEGLIGIBLE_Z = 1e-3
_TROLANDS = 18 * (_LUMINANCE * WHITE) ** 0.8
_XYZ_TO_CONES = np.array([[0.2435, 0.8524, -0.0516], [-0.3954, 1.1642, 0.0837], [0, 0.04, 0.6225]])
_CONES = np.diag([0.66, 1, 0.43]) @ _XYZ_TO_CONES * _TROLANDS
_WHITE_CONES = _CONES.sum(axis=1)
_NOISE = np.array([0.024, 0.036, 0.31])
_GAINS = _SIGMA / (_SIGMA + (_K2 * _WHITE_CONES) ** 0.7 + _NOISE)
_FIRST_STAGE = np.array([[3.57, 2.64, 0], [7.18, -6.21, 0], [-0.7, 0.085, 1]])
_SECOND_STAGE = np.array([[0.09, 0, 0], [0, 0.43, 0.76], [0, 0, 1]]) @ _FIRST_STAGE * _GAINS

# Each stage works on shares of the white's values, so that a grey stays exactly grey.
_TO_SHARES = matrix(SRGB_TO_XYZ / WHITE[:, None])
_FROM_SHARES = matrix(np.linalg.inv(_TO_SHARES))
_TO_CONES = matrix(_CONES / _WHITE_CONES[:, None])
_FROM_CONES = matrix(np.linalg.inv(_TO_CONES))
# Before compression, the greys' A, T and D lie on a line: black's, plus a level from 0 to 1 times the rise to white.
_SIGNALS = _SECOND_STAGE * _WHITE_CONES**0.7
_BLACK_A, _BLACK_T, _BLACK_D = triple(_SECOND_STAGE @ _NOISE)
_RISE_A, _RISE_T, _RISE_D = triple(_SIGNALS.sum(axis=1))
_LEVEL = _SIGNALS[0] / _RISE_A
_TO_OFFSETS = matrix([_LEVEL, _SIGNALS[1] - _RISE_T * _LEVEL, _SIGNALS[2] - _RISE_D * _LEVEL])
_FROM_OFFSETS = matrix(np.linalg.inv(_TO_OFFSETS))
# A2 less black's is _TOP * level / (_BEND + level).
_TOP = _HALF_RESPONSE / (_HALF_RESPONSE + _BLACK_A)
_BEND = (_HALF_RESPONSE + _BLACK_A) / _RISE_A
_WHITE = _TOP / (_BEND + 1)


def _compress(signal: Array) -> Array:
    response: Array = signal / (_HALF_RESPONSE + np.abs(signal))
    return response


def _expand(response: Array) -> Array:
    """Undo `_compress`. No signal has a response of 1, so the curve carries on straight just short of it."""
    signal: Array = _HALF_RESPONSE * response / at_least(1 - np.abs(response), 0.01)
    return signal


def _grey(level: Array) -> tuple[Array, Array]:
    """Return a grey's T and D before compression."""
    return _BLACK_T + _RISE_T * level, _BLACK_D + _RISE_D * level


class Atd95(DeviceIndependent):
    key = "atd95"
    name = "ATD95"
    summary = "Guth's model of the eye's opponent signals: for studying vision more than for design."
    channels = (
        Channel("A2", "Lightness", maximum=_WHITE, decimals=4),
        Channel("C", "Chroma", maximum=0.062, decimals=4),
        HUE,
    )

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        x, y, z = (signed_power(share, 0.8) for share in mix(_TO_SHARES, r, g, b))
        long, medium, short = (signed_power(cone, 0.7) for cone in mix(_TO_CONES, x, y, z))
        level, t, d = opponents(_TO_OFFSETS, long, medium, short)
        grey_t, grey_d = _grey(level)
        # As a share of white's, so that white is exactly the end of the axis.
        size = np.abs(level)
        share = level / (1 + (size - 1) / (_BEND + 1))
        # D is positive for blue. Turning it over makes hue run red, yellow, green, as in the other models.
        towards_red = _compress(grey_t + t) - _compress(grey_t)
        towards_yellow = _compress(grey_d) - _compress(grey_d + d)
        return share * _WHITE, *polar(towards_red, towards_yellow)

    def ray(self, l: Array, h: Array) -> Ray:
        share = l / _WHITE
        level = share / at_least(1 + (1 - np.abs(share)) / _BEND, 0.01)
        centre_t, centre_d = map(_compress, _grey(level))
        grey_t = _expand(centre_t)
        grey_d = _expand(centre_d)
        cos, sin = unit(h)

        def along(c: Array) -> Planes:
            t = _expand(centre_t + c * cos) - grey_t
            d = _expand(centre_d - c * sin) - grey_d
            long, medium, short = (signed_power(level + row[1] * t + row[2] * d, 1 / 0.7) for row in _FROM_OFFSETS)
            x, y, z = (signed_power(response, 1 / 0.8) for response in mix(_FROM_CONES, long, medium, short))
            return mix(_FROM_SHARES, x, y, z)

        return along

    def ceiling(self, l: Array) -> Array:
        # Rec. 2020 reaches C / A2 = 6.7 at blue and C = 0.086 at green.
        ceiling: Array = np.minimum(7.5 * l, 0.095)
        return ceiling

    def make_bound(self, gamut: RgbGamut) -> Bound:
        red_z = SRGB_TO_XYZ[2] @ np.array(gamut.to_srgb)[:, 0]
        if abs(red_z) < _NEGLIGIBLE_Z:
            return RedCornerBound(self.ray, gamut, _WHITE, self.ceiling)
        return super().make_bound(gamut)
