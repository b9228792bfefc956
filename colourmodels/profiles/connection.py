"""CIELAB under D50, in which ICC profiles meet."""

import numpy as np

from colourmodels.core import cie
from colourmodels.core.arrays import Array, Planes, matrix, mix
from colourmodels.profiles.encodings import D50, from_xyz


class Cielab:
    """CIELAB under a given white, to which sRGB is adapted by Bradford's method."""

    def __init__(self, white: Array) -> None:
        self._from_shares = matrix(from_xyz(white) * white)
        self._to_shares = matrix(np.linalg.inv(self._from_shares))

    def to_lab(self, r: Array, g: Array, b: Array) -> Planes:
        """Convert linear sRGB to L*, a* and b*."""
        x, y, z = map(cie.compress, mix(self._to_shares, r, g, b))
        return cie.to_lightness(y), 500 * (x - y), 200 * (y - z)

    def from_lab(self, lightness: Array, a: Array, b: Array) -> Planes:
        """Convert L*, a* and b* to linear sRGB."""
        level = lightness / 116
        return mix(self._from_shares, cie.expand(level + a / 500), cie.expand(level), cie.expand(level - b / 200))


_OF_PROFILES = Cielab(D50)
to_lab = _OF_PROFILES.to_lab
from_lab = _OF_PROFILES.from_lab
