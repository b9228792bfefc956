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
    """Return rows of sRGB as an 8-bit screen shows the colours over the background, or over white if there is none."""
    behind = opaque_background(background) if background else (1.0, 1.0, 1.0)
    srgb: Array = np.reshape([to_bytes(Colour(over(colour, behind))) for colour in colours], (-1, 3)) / 255
    return srgb


def seen(srgb: Array) -> Array:
    """Convert sRGB of shape (..., 3) to CIELAB in each of `CHART_VISIONS`, with shape (3, visions, ...)."""
    linear = transfer.decode(np.moveaxis(srgb, -1, 0))
    return np.stack([lab(*simulate(vision, *linear)) for vision in CHART_VISIONS], axis=1)


def differences(first: Array, second: Array) -> Array:
    """Return the CIEDE2000 in each vision, between results of `seen` that broadcast."""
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
    """Find the pair, among two or more rows of sRGB, that is hardest to tell apart in any vision."""
    labs = seen(srgb)
    (first, second) = np.triu_indices(len(srgb), 1)
    apart = differences(labs[..., first], labs[..., second])
    vision, pair = divmod(int(apart.argmin()), len(first))
    return ClosestPair(
        difference=float(apart[vision, pair]),
        first=int(first[pair]),
        second=int(second[pair]),
        vision=CHART_VISIONS[vision],
    )
