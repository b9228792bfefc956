"""The lightness curve that CIELAB and CIELUV share (CIE 15, "Colorimetry")."""

import numpy as np

from colourmodels.core.arrays import Array, at_least

_KNEE = 6 / 29


def compress(share: Array) -> Array:
    """Return CIE's f(t) - 4/29 for a share of the white's X, Y or Z. Leaving the offset out keeps black exactly 0."""
    # The straight part is the curve's tangent at the knee, so it is the lower of the two only below it.
    level: Array = np.minimum(np.cbrt(at_least(share, _KNEE**3)) - 4 / 29, share * (1 / (3 * _KNEE**2)))
    return level


def expand(level: Array) -> Array:
    """Undo `compress`, with a cube that is continued along its tangent below the knee."""
    above = at_least(level - 2 / 29, 0)
    share: Array = above * above * (above + 3 * _KNEE) + level * (3 * _KNEE**2)
    return share


def lightness(luminance: Array) -> Array:
    """Convert luminance Y to L*."""
    return to_lightness(compress(luminance))


def to_lightness(level: Array) -> Array:
    """Convert a result of `compress` to L*."""
    # 116 times, arranged so that white is exactly 100.
    scaled: Array = level / level.dtype.type(1 - 4 / 29) * 100
    return scaled


def luminance_of(lightness: Array) -> Array:
    """Convert L* to luminance Y."""
    return expand(lightness / 116)
