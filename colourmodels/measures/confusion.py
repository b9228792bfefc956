"""Colours that a kind of vision makes hard to tell apart."""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array
from colourmodels.measures.difference import ciede2000
from colourmodels.measures.vision import DEFICIENCIES, simulate
from colourmodels.spaces.cielab import lab

# A pair clashes if its CIEDE2000 falls below this, and to less than half of what it was.
CLOSE = 8


def as_seen(srgb: Array) -> Array:
    """Convert (n, 3) sRGB to CIELAB of shape (3, 4, n): for normal vision, and then for each deficiency."""
    linear = transfer.decode(np.clip(srgb, 0, 1).T)
    return np.stack([np.stack(lab(*simulate(kind, *linear))) for kind in ("normal", *DEFICIENCIES)], axis=1)


def confusions(first: Array, second: Array, close: float = CLOSE) -> Array:
    """Compare every pair from two results of `as_seen`, in each deficiency.

    The result has shape (3, n, m), and holds the CIEDE2000 where a pair clashes and infinity elsewhere.
    """
    (l1, a1, b1) = first[..., :, None]
    (l2, a2, b2) = second[..., None, :]
    normal, *seen = ciede2000((l1, a1, b1), (l2, a2, b2))
    return np.where((np.array(seen) < close) & (np.array(seen) < normal * close / (2 * CLOSE)), seen, np.inf)
