"""Bringing coordinates inside a gamut by giving up chroma."""

import numpy as np

from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.gamuts import Gamut
from colourmodels.spaces.base import Model


def reduce_chroma(model: Model, coordinates: Triple, gamut: Gamut) -> Triple:
    """The most vivid valid coordinates of the same lightness and hue, and no more chroma than these."""
    return triple(reduce_chroma_of(model, np.array([coordinates], np.float64), gamut)[0])


def reduce_chroma_of(model: Model, coordinates: Array, gamut: Gamut) -> Array:
    """`reduce_chroma` for rows of coordinates."""
    l, wanted, h = coordinates.T
    l = np.clip(l, 0, model.channels[0].maximum)
    with np.errstate(all="ignore"):
        c = model.bound(gamut).at_most(l, h, wanted)
    return np.stack([l, c, h], axis=-1)
