"""CSS Color 4's gamut mapping, for arrays and in any model.

Reducing chroma right to the gamut's edge jumps where that edge folds, as Oklch's does at blue, and a gradient shows
the jump as a band. Stopping where clipping the rest is not noticeable passes over such folds.
"""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes
from colourmodels.core.chroma_reduction import JUST_NOTICEABLE
from colourmodels.core.gamuts import Gamut, RgbGamut
from colourmodels.core.oklab import oklab
from colourmodels.design.fitting import reduce_chroma_of
from colourmodels.spaces.base import Model

_HALVINGS = 13
# An excess no larger than this is rounding error.
_ROUNDING = 1e-9


def fit_gently(model: Model, coordinates: Array, gamut: Gamut) -> Array:
    """Bring rows of coordinates inside the gamut. Those that were inside are unchanged."""
    if not isinstance(gamut, RgbGamut):
        return reduce_chroma_of(model, coordinates, gamut)
    with np.errstate(all="ignore"):
        outside = ~(gamut.excess(*transfer.decode(model.to_rgb(coordinates).T)) <= _ROUNDING)
        fitted = coordinates.copy()
        if outside.any():
            fitted[outside] = model.from_rgb(_map_into_gamut(model, coordinates[outside], gamut))
    return fitted


def _map_into_gamut(model: Model, coordinates: Array, gamut: Gamut) -> Array:
    l, wanted, h = coordinates.T
    white = model.channels[0].maximum
    ray = model.ray(np.clip(l, 0, white), h)

    def clipped(chroma: Array) -> tuple[Planes, Array]:
        """Return the clipped linear sRGB at this chroma, and whether it passes for the unclipped colour."""
        r, g, b = ray(chroma) if model.linear_light else map(transfer.decode, ray(chroma))
        inside = gamut.clipped(r, g, b)
        moved = sum((x - y) ** 2 for x, y in zip(oklab(r, g, b), oklab(*inside), strict=True))
        return inside, np.less(moved, JUST_NOTICEABLE**2)

    high = wanted * ((l > 0) & (l < white))
    low = high * clipped(high)[1]
    for _ in range(_HALVINGS if (low < high).any() else 0):
        middle = (low + high) / 2
        passes = clipped(middle)[1]
        low, high = np.where(passes, middle, low), np.where(passes, high, middle)
    return transfer.encode(np.stack(clipped(low)[0], axis=-1))
