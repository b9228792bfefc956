"""The power curve of the appearance models, which imaginary colours take below zero."""

import numpy as np

from colourmodels.core.arrays import Array


def signed_power(values: Array, exponent: float) -> Array:
    """Raise the values' magnitudes to a power, and keep their signs."""
    powered: Array = np.copysign(np.abs(values) ** exponent, values)
    return powered
