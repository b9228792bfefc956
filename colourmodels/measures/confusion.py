"""Pairs of colours that a kind of vision makes hard to tell apart."""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array
from colourmodels.measures.difference import ciede2000
from colourmodels.measures.vision import simulate
from colourmodels.spaces.cielab import lab

MOST_COMPARED = 256
# A pair is flagged if its CIEDE2000 falls below this, and to less than half of what it was.
_CLOSE = 8


def confusable_pairs(srgb: Array, vision: str) -> list[tuple[int, int, float]]:
    """Indices into the first `MOST_COMPARED` colours, and their difference as seen; the closest pair first."""
    linear = transfer.decode(np.clip(srgb[:MOST_COMPARED], 0, 1).T)
    first, second = np.triu_indices(linear.shape[1], 1)

    def differences(kind: str) -> Array:
        l, a, b = lab(*simulate(kind, *linear))
        return ciede2000((l[first], a[first], b[first]), (l[second], a[second], b[second]))

    seen = differences(vision)
    flagged = np.flatnonzero((seen < _CLOSE) & (seen < differences("normal") / 2))
    flagged = flagged[np.argsort(seen[flagged], kind="stable")]
    return list(zip(first[flagged].tolist(), second[flagged].tolist(), seen[flagged].tolist(), strict=True))
