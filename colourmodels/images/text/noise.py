"""Whether some text's pixels are as they were drawn, or have been compressed since."""

import numpy as np

from colourmodels.core.arrays import Array

_SLIGHT = 0.08
_INKED = 0.3
# Smoothing gives a clean letter about one slightly tinted pixel for every six inked ones. JPEG gives it several each.
_MOST_SLIGHT_FOR_EACH_INKED = 0.6


def is_noisy(distances: Array) -> bool:
    """Judge by each pixel's distance from the ground, in 8-bit values."""
    strongest = float(distances.max())
    slight = np.count_nonzero(distances <= max(_SLIGHT * strongest, 1)) - np.count_nonzero(distances == 0)
    return bool(slight > _MOST_SLIGHT_FOR_EACH_INKED * np.count_nonzero(distances > _INKED * strongest))
