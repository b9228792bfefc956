"""CIELAB under D50, in which ICC profiles meet."""

import numpy as np

from colourmodels.core import cie
from colourmodels.core.arrays import Array, Planes, matrix, mix
from colourmodels.profiles.encodings import D50, from_xyz

_FROM_SHARES = matrix(from_xyz(D50) * D50)
_TO_SHARES = matrix(np.linalg.inv(_FROM_SHARES))


def to_lab(r: Array, g: Array, b: Array) -> Planes:
    """Of linear sRGB."""
    x, y, z = map(cie.compress, mix(_TO_SHARES, r, g, b))
    return cie.to_lightness(y), 500 * (x - y), 200 * (y - z)


def from_lab(lightness: Array, a: Array, b: Array) -> Planes:
    """Linear sRGB."""
    level = lightness / 116
    return mix(_FROM_SHARES, cie.expand(level + a / 500), cie.expand(level), cie.expand(level - b / 200))
