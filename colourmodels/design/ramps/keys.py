"""Key colours as a scale takes them: as hex codes, and each only once."""

from collections.abc import Sequence

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.measures.difference import ciede2000, lab_of

# Keys that are closer than this in CIEDE2000 count as one.
_SAME_KEY = 3


def round_key(colour: Colour) -> Colour:
    return from_bytes(*to_bytes(colour))


def differences_from(colour: Colour, srgb: Array) -> Array:
    return ciede2000(lab_of(np.array([colour.srgb])), lab_of(srgb))


def leave_out_twins(keys: Sequence[Colour]) -> list[Colour]:
    kept: list[Colour] = []
    for key in map(round_key, keys):
        if not kept or differences_from(key, np.array([other.srgb for other in kept])).min() >= _SAME_KEY:
            kept.append(key)
    return kept
