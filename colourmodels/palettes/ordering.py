"""Putting swatches in order."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.palettes.palette import Swatch
from colourmodels.spaces.base import Model


def srgb_of(swatches: Sequence[Swatch]) -> Array:
    return np.array([swatch.colour.srgb for swatch in swatches]).reshape(-1, 3)


def by_channel(swatches: Sequence[Swatch], model: Model, channel: int) -> tuple[Swatch, ...]:
    """Sort swatches by a coordinate, then by lightness. Greys have no hue, and come first."""
    coordinates = model.from_rgb(srgb_of(swatches))
    key = np.where(coordinates[:, 1] > 0, coordinates[:, 2], -1) if channel == 2 else coordinates[:, channel]
    return tuple(swatches[index] for index in np.lexsort((coordinates[:, 0], key.round(9))))


def by_name(swatches: Sequence[Swatch]) -> tuple[Swatch, ...]:
    """Sort swatches by name, with "blue 50" before "blue 100"."""
    return tuple(
        sorted(swatches, key=lambda swatch: re.sub(r"\d+", lambda run: run[0].zfill(12), swatch.name.casefold()))
    )


def move_swatches(swatches: Sequence[Swatch], rows: Collection[int], before: int) -> tuple[Swatch, ...]:
    """Take some rows out, and put them back in front of row `before`."""
    chosen = set(rows)
    moving = [swatch for row, swatch in enumerate(swatches) if row in chosen]
    earlier = [swatch for row, swatch in enumerate(swatches) if row not in chosen and row < before]
    later = [swatch for row, swatch in enumerate(swatches) if row not in chosen and row >= before]
    return (*earlier, *moving, *later)
