"""The sRGB transfer curve (IEC 61966-2-1), mirrored for negative values."""

import numpy as np

from colourmodels.arrays import Array

_KNEE = 0.04045
# The standard's rounded 0.0031308 would make the two directions disagree by 3e-8 at the knee.
_LINEAR_KNEE = _KNEE / 12.92


def decode(encoded: Array) -> Array:
    """Gamma-encoded values to linear light."""
    size = np.abs(encoded)
    # Written about 1, so that white decodes to exactly 1.
    curve = ((size - 1) * (1 / 1.055) + 1) ** 2.4
    return np.where(size <= _KNEE, encoded * (1 / 12.92), np.copysign(curve, encoded))


def encode(linear: Array) -> Array:
    """Linear light to gamma-encoded values."""
    size = np.abs(linear)
    curve = (np.maximum(size, _LINEAR_KNEE) ** (1 / 2.4) - 1) * 1.055 + 1
    return np.where(size <= _LINEAR_KNEE, linear * 12.92, np.copysign(curve, linear))
