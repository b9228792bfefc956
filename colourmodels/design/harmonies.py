"""Harmonies, built in a model's own coordinates and kept inside a gamut."""

from collections.abc import Sequence

import numpy as np

from colourmodels.core.arrays import Array, Triple
from colourmodels.core.gamuts import Gamut
from colourmodels.design.fitting import reduce_chroma_of
from colourmodels.spaces.base import Model

HARMONIES = {
    "complementary": (180,),
    "split": (150, 210),
    "analogous": (-30, 30),
    "triad": (120, 240),
    "tetrad": (90, 180, 270),
}


def harmony(model: Model, coordinates: Triple, turns: Sequence[float], gamut: Gamut) -> Array:
    """Return the coordinates turned by each of `turns`, with the same lightness and as much of the chroma as fits."""
    lightness, chroma, hue = coordinates
    return reduce_chroma_of(model, np.array([(lightness, chroma, (hue + turn) % 360) for turn in turns]), gamut)
