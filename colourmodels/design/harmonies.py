"""Harmonies, built in a model's own coordinates and kept inside a gamut."""

from collections.abc import Sequence

import numpy as np

from colourmodels.core.angles import hue_distance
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


def turn_hues(model: Model, coordinates: Array, turns: Array | float, gamut: Gamut) -> Array:
    """Turn the hue of each row of coordinates, keeping its lightness and as much of its chroma as fits."""
    lightness, chroma, hue = coordinates.T
    return reduce_chroma_of(model, np.column_stack([lightness, chroma, (hue + turns) % 360]), gamut)


def harmony(model: Model, coordinates: Triple, turns: Sequence[float], gamut: Gamut) -> Array:
    """Return the coordinates turned by each of `turns`."""
    return turn_hues(model, np.tile(coordinates, (len(turns), 1)), np.array(turns), gamut)


def turns_into_scheme(hues: Array, lead: float, turns: Sequence[float]) -> Array:
    """Return how far to turn each hue for it to lie on a scheme round the hue `lead`.

    The first hues fill the scheme's other places, each taking the nearest that is left. The rest go to any nearest.
    """
    places = lead + np.array([*turns, 0])
    distances = hue_distance(hues[:, None], places % 360)
    chosen = distances.argmin(axis=1)
    empty = list(range(len(turns)))
    for index in range(min(len(hues), len(turns))):
        chosen[index] = empty.pop(distances[index, empty].argmin())
    needed: Array = (places[chosen] - hues + 180) % 360 - 180
    return needed
