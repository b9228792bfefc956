"""A model's channels as pictures."""

from dataclasses import dataclass

from colourmodels.images.operations import Operation, Result, Tile, with_colours
from colourmodels.images.picture import planes_of
from colourmodels.spaces.base import Model


@dataclass(frozen=True)
class ChannelPicture(Operation):
    """An operation that shows one channel in grey, from black at 0 to white at the end of its axis."""

    model: Model
    channel: int

    def apply(self, tile: Tile) -> Result:
        values = self.model.from_planes(*planes_of(tile.pixels))[self.channel]
        grey = values / self.model.channels[self.channel].maximum
        return Result(with_colours(tile.pixels, (grey, grey, grey)))
