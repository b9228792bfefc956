"""The sRGB transfer curve (IEC 61966-2-1), mirrored for negative values."""

import numpy as np

from colourmodels.core.arrays import Array, at_least

_KNEE = 0.04045
# The standard's rounded 0.0031308 would make the two directions disagree by 3e-8 at the knee.
_LINEAR_KNEE = _KNEE / 12.92


def decode(encoded: Array) -> Array:
    """Convert gamma-encoded values to linear light."""
    signed = encoded.min(initial=0) < 0
    size = np.abs(encoded) if signed else encoded
    # Written about 1, so that white decodes to exactly 1. `np.where` would cost as much as the power.
    curve = ((size - 1) * (1 / 1.055) + 1) ** 2.4
    linear: Array = np.maximum(curve * (size > _KNEE), size * (1 / 12.92))
    return np.copysign(linear, encoded) if signed else linear


def encode(linear: Array) -> Array:
    """Convert linear light to gamma-encoded values."""
    signed = linear.min(initial=0) < -_LINEAR_KNEE
    size = np.abs(linear) if signed else linear
    curve = (at_least(size, _LINEAR_KNEE) ** (1 / 2.4) - 1) * 1.055 + 1
    line = size * 12.92
    # The two parts miss each other by 3e-8 at the knee, which only float64 can tell.
    encoded: Array = (
        np.minimum(curve, line) if size.dtype == np.float32 else np.where(size <= _LINEAR_KNEE, line, curve)
    )
    return np.copysign(encoded, linear) if signed else encoded
