"""Ramps from light to dark, built in a model's own coordinates and kept inside a gamut."""

from collections.abc import Sequence

import numpy as np

from colourmodels.core.arrays import Array, Triple
from colourmodels.core.gamuts import Gamut
from colourmodels.design.fitting import reduce_chroma_of
from colourmodels.spaces.base import Model

SCALE = (50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950)
# A ramp runs between the lightnesses of these greys, so that its ends are still tints and shades.
_PALEST, _DARKEST = 0.965, 0.12


def ramp(model: Model, coordinates: Triple, places: Sequence[float], gamut: Gamut) -> Array:
    """From light to dark, with lightness in proportion to `places`, at one hue and, where it fits, one chroma."""
    ends = model.from_rgb([(_PALEST,) * 3, (_DARKEST,) * 3])[:, 0]
    lightness = np.interp(places, (places[0], places[-1]), ends)
    return reduce_chroma_of(model, np.array([(each, *coordinates[1:]) for each in lightness]), gamut)
