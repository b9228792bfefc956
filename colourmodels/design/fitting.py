"""Bringing coordinates inside a gamut by giving up chroma."""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamuts import Gamut
from colourmodels.spaces.base import Model


def reduce_chroma(model: Model, coordinates: Triple, gamut: Gamut) -> Triple:
    """Return the most vivid valid coordinates of the same lightness and hue, with no more chroma than these."""
    return triple(reduce_chroma_of(model, np.array([coordinates], np.float64), gamut)[0])


def reduce_chroma_of(model: Model, coordinates: Array, gamut: Gamut) -> Array:
    """Apply `reduce_chroma` to each row of coordinates."""
    l, wanted, h = coordinates.T
    l = np.clip(l, 0, model.channels[0].maximum)
    with np.errstate(all="ignore"):
        c = model.bound(gamut).at_most(l, h, wanted)
    return np.stack([l, c, h], axis=-1)


def nearest_along(srgb: Triple, channel: int, gamut: Gamut) -> Triple:
    """Bring a colour inside the gamut by moving only one RGB channel. Return it unchanged if that cannot be done."""
    if in_gamut(Colour(srgb), gamut):
        return srgb
    others = np.tile(srgb, (256, 1))
    others[:, channel] = np.arange(256) / 255
    others = others[gamut.holds(*transfer.decode(others.T))]
    return triple(others[np.abs(others[:, channel] - srgb[channel]).argmin()]) if len(others) else srgb
