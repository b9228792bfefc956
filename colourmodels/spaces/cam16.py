"""CAM16's chroma and hue in Material's viewing conditions, and the colour that has them at a given luminance.

Li and others, "Comprehensive color solutions: CAM16, CAT16, and CAM16-UCS". Responses leave out its offset of 0.1,
which cancels everywhere but in the denominator of t.
"""

import math

import numpy as np

from colourmodels.core import cie
from colourmodels.core.arrays import TINY, Array, Planes, at_least, clamp, matrix, mix, triple
from colourmodels.core.gamuts import LUMINANCE_WEIGHTS, SRGB_TO_XYZ, WHITE
from colourmodels.spaces.powers import signed_power

# An average surround, a background of L* 50, and 200 lux.
_BACKGROUND = float(cie.luminance_of(np.array(50.0)))
_ADAPTING = 200 / math.pi * _BACKGROUND
_DEGREE = 1 - math.exp((-_ADAPTING - 42) / 92) / 3.6
_K4 = (5 * _ADAPTING + 1) ** -4
_F_L = _K4 * _ADAPTING + 0.1 * (1 - _K4) ** 2 * math.cbrt(5 * _ADAPTING)
_INDUCTION = 50000 / 13 * 0.725 * math.pow(_BACKGROUND, -0.2)
_ROOT_J_POWER = 0.69 * (1.48 + math.sqrt(_BACKGROUND)) / 2

_M16 = np.array([[0.401288, 0.650173, -0.051461], [-0.250268, 1.204414, 0.045854], [-0.002079, 0.048952, 0.953127]])
_WHITE_CONES = _M16 @ WHITE
_TO_CONES = matrix(_M16 @ SRGB_TO_XYZ / _WHITE_CONES[:, None])
_FROM_CONES = matrix(np.linalg.inv(_TO_CONES))
_CONE_LUMINANCES = triple(np.array(LUMINANCE_WEIGHTS) @ _FROM_CONES)
# Adaptation is incomplete, so these differ, and greys have a little chroma.
_HALF_RESPONSES = triple(27.13 / (_F_L * (_DEGREE + (1 - _DEGREE) * _WHITE_CONES)) ** 0.42)
_WHITE_ACHROMATIC = float(np.dot([2, 1, 0.05], 400 / (1 + np.array(_HALF_RESPONSES))))
_CHROMA_SCALE = math.pow(1.64 - math.pow(0.29, _BACKGROUND), 0.73) / math.pow(_WHITE_ACHROMATIC, _ROOT_J_POWER)
_T_POWER = _ROOT_J_POWER / 0.9
# From the achromatic response, a and b to the cones' responses.
_OWN_SHARE = 460 / 1403
_BY_CONE = np.array([np.array([451, -891, -220]) / 1403, np.array([288, -261, -6300]) / 1403, _HALF_RESPONSES])

# Over Rec. 2020, a grey's achromatic response is within 10% of that of any colour as luminous. From there, two steps
# leave an error of 2e-5 and four leave only rounding.
_ROUGH_STEPS = 2
_FULL_STEPS = 4
# The rate of change leaves out a constant factor, which the step takes up instead.
_STEP_UNIT = 0.42 / 400
_LONGEST_STEP = 0.15 / _STEP_UNIT


def _eccentricity(cos: Array, sin: Array) -> Array:
    """Return CAM16's e_t, times the constants that multiply it in t."""
    factor: Array = (cos * math.cos(2) - sin * math.sin(2) + 3.8) * (_INDUCTION / 4)
    return factor


def _correlates(long: Array, medium: Array, short: Array) -> Planes:
    """Return the achromatic response and chroma vector, given the cones' shares raised to the power 0.42."""
    red, green, blue = (
        400 * cone / (np.abs(cone) + half) for cone, half in zip((long, medium, short), _HALF_RESPONSES, strict=True)
    )
    first, last = red - green, blue - green
    a = first + last / 11
    b = (first - 2 * last) / 9
    size = np.sqrt(a * a + b * b)
    divisor = at_least(size, TINY)
    cos, sin = a / divisor, b / divisor
    achromatic = at_least(2 * red + green + 0.05 * blue, 0)
    t = _eccentricity(cos, sin) * size / at_least(red + green + 1.05 * blue + 0.305, 0.01)
    chroma = _CHROMA_SCALE * t**0.9 * achromatic**_ROOT_J_POWER
    return achromatic, chroma * cos, chroma * sin


def appearance(r: Array, g: Array, b: Array) -> Planes:
    """Return the achromatic response of linear sRGB, and its chroma and hue as a vector."""
    return _correlates(*(signed_power(cone, 0.42) for cone in mix(_TO_CONES, r, g, b)))


def grey_appearance(luminance: Array) -> Planes:
    cone = at_least(luminance, 0) ** 0.42
    return _correlates(cone, cone, cone)


def _luminance(cones: Array) -> Array:
    long, medium, short = _CONE_LUMINANCES
    total: Array = long * cones[0] + medium * cones[1] + short * cones[2]
    return total


def colour_with(luminance: Array, x: Array, y: Array, guess: Array, rough: bool) -> Planes:
    """Find the linear sRGB that has this luminance and chroma vector.

    Newton's method starts from a guess at its achromatic response. Where there is no such colour, the limits below
    keep the answer finite, and outside every gamut.
    """
    chroma = at_least(np.sqrt(x * x + y * y), TINY)
    cos, sin = x / chroma, y / chroma
    strength = (chroma / _CHROMA_SCALE) ** (1 / 0.9) / _eccentricity(cos, sin)
    lean = (11 / 23) * cos + (108 / 23) * sin
    # The cones lie along a new first axis: a search makes many small calls, whose cost is their number of operations.
    per_a, per_b, half = _BY_CONE.astype(chroma.dtype).reshape(3, 3, *[1] * max(chroma.ndim, guess.ndim))
    tilt = per_a * cos + per_b * sin
    achromatic = at_least(guess, 1e-6)
    for _ in range(_ROUGH_STEPS if rough else _FULL_STEPS):
        t = clamp(strength * achromatic**-_T_POWER, 0, 4)
        divisor = at_least(1 + t * lean, 0.5)
        spread = t / divisor
        size = (achromatic + 0.305) * spread
        own = _OWN_SHARE * achromatic
        responses = own + size * tilt
        magnitudes = np.abs(responses)
        room = at_least(400 - magnitudes, 100)
        gains = half / room
        gains *= (magnitudes * gains) ** (1 / 0.42 - 1)
        cones = gains * responses
        rates = (own + (achromatic * spread - _T_POWER * size / divisor) * tilt) * gains / room
        step = (luminance - _luminance(cones)) / at_least(_luminance(rates), TINY)
        step = clamp(step, -_LONGEST_STEP, _LONGEST_STEP)
        achromatic = achromatic * (1 + _STEP_UNIT * step)
    # The last step is so short that the tangent will do.
    cones += step * rates
    return mix(_FROM_CONES, *(cones + (luminance - _luminance(cones))))
