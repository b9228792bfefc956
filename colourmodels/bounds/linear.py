"""The closed form for rays that are straight lines in RGB."""

import numpy as np

from colourmodels.core.arrays import Array, Planes, at_least, highest, lowest


def reach(grey: Array, direction: Planes) -> Array:
    """Return the largest t that keeps grey + t * direction in the unit cube, or 0 if the grey is itself outside.

    The direction holds lightness constant, so it has both a rising and a falling channel.
    """
    limit: Array = at_least(np.minimum((1 - grey) / highest(*direction), grey / -lowest(*direction)), 0)
    return limit
