"""A model's channels as pictures."""

from dataclasses import dataclass

import numpy as np

from colourmodels.arrays import Array, Planes, ratio
from colourmodels.bounds.tables import interpolate
from colourmodels.gamuts import SRGB
from colourmodels.images.operations import Operation, Result, Tile, with_colours
from colourmodels.images.picture import planes_of
from colourmodels.spaces.base import Model


def bulk_bound(model: Model, l: Array, h: Array) -> Array:
    """The valid chroma in sRGB, from a table where the exact one has to be searched for."""
    return interpolate(model, SRGB, l, h) if model.searched else model.bound(l, h, SRGB)


def bulk_coordinates(model: Model, rgb: Planes) -> Planes:
    l, c, h = model.absolute.from_planes(*rgb)
    return (l, c, h) if model is model.absolute else (l, np.minimum(ratio(c, bulk_bound(model.absolute, l, h)), 1), h)


@dataclass(frozen=True)
class ChannelPicture(Operation):
    """From black at 0 to white at the end of the channel's axis."""

    model: Model
    channel: int

    def apply(self, tile: Tile) -> Result:
        values = bulk_coordinates(self.model, planes_of(tile.pixels))[self.channel]
        grey = values / self.model.channels[self.channel].maximum
        return Result(with_colours(tile.pixels, (grey, grey, grey)))
