"""How far apart colours stay for full colour vision and each kind of dichromacy."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.measures.contrast import opaque_background, over
from colourmodels.measures.difference import ciede2000
from colourmodels.measures.vision import DEFICIENCIES, simulate
from colourmodels.spaces.cielab import lab

CHART_VISIONS = ("normal", *DEFICIENCIES)


def as_drawn(colours: Sequence[Colour], background: Colour | None) -> Array:
    """Rows of sRGB as an 8-bit screen shows the colours over the background, which is white if there is none."""
    behind = opaque_background(background) if background else (1.0, 1.0, 1.0)
    srgb: Array = np.reshape([to_bytes(Colour(over(each, behind))) for each in colours], (-1, 3)) / 255
    return srgb


def seen(srgb: Array) -> Array:
    """CIELAB of sRGB of shape (..., 3), with shape (3, visions, ...)."""
    linear = transfer.decode(np.moveaxis(srgb, -1, 0))
    return np.stack([lab(*simulate(vision, *linear)) for vision in CHART_VISIONS], axis=1)


def differences(first: Array, second: Array) -> Array:
    """CIEDE2000 in each vision, between results of `seen` that broadcast."""
    return ciede2000((first[0], first[1], first[2]), (second[0], second[1], second[2]))


def least_differences(first: Array, second: Array) -> Array:
    least: Array = differences(first, second).min(axis=0)
    return least


@dataclass(frozen=True)
class ClosestPair:
    difference: float
    first: int
    second: int
    vision: str


def closest_pair(srgb: Array) -> ClosestPair:
    """Among two or more rows of sRGB."""
    labs = seen(srgb)
    (first, second) = np.triu_indices(len(srgb), 1)
    apart = differences(labs[..., first], labs[..., second])
    vision, pair = divmod(int(apart.argmin()), len(first))
    return ClosestPair(float(apart[vision, pair]), int(first[pair]), int(second[pair]), CHART_VISIONS[vision])
