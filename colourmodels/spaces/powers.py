"""The power curve of the appearance models, which imaginary colours take below zero."""

import numpy as np

from colourmodels.core.arrays import Array


def signed_power(values: Array, exponent: float) -> Array:
    """Mirrored for negative values."""
    powered: Array = np.copysign(np.abs(values) ** exponent, values)
    return powered
