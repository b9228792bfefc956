"""Translucent twins: colours that match an opaque one over a page, and let anything else show through."""

from functools import lru_cache

import numpy as np

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.gamut_mapping import to_bytes

_ALPHAS = np.arange(1, 256)[:, None]


@lru_cache(maxsize=1024)
def translucent_twin(colour: Colour, page: Colour) -> Colour:
    """Return the most transparent 8-bit colour that a browser shows as `colour`'s hex code over `page`."""
    wanted = np.array(to_bytes(colour))
    behind = np.array(to_bytes(page))
    share = _ALPHAS / 255
    codes = np.rint(behind + (wanted - behind) / share).clip(0, 255)
    # Well inside the rounding, since browsers differ in how they round.
    matches = (np.abs(codes * share + behind * (1 - share) - wanted) < 0.4).all(axis=1)
    first = int(matches.argmax())
    red, green, blue = codes[first].astype(int).tolist()
    return from_bytes(red, green, blue, first + 1)
