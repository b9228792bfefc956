"""Straight lines between two colours in a model's own coordinates."""

import numpy as np

from colourmodels.core.angles import turn, wrap
from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.spaces.base import Model


def blend(model: Model, start: Colour, end: Colour, fractions: Array, longer: bool = False) -> Array:
    """Coordinates part of the way from one colour to another. A grey end takes the other end's hue."""
    first, last = model.from_rgb([start.srgb, end.srgb])
    if first[1] == 0 or last[1] == 0:
        first[2] = last[2] = last[2] if first[1] == 0 else first[2]
    else:
        shorter = turn(first[2], last[2])
        last[2] = first[2] + (shorter - (360 if shorter > 0 else -360) if longer else shorter)
    coordinates: Array = first + np.asarray(fractions)[..., None] * (last - first)
    coordinates[..., 2] = wrap(coordinates[..., 2])
    return coordinates
