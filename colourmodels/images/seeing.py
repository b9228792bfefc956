"""A picture as another kind of vision sees it, and a screen's own numbers as the colours that it shows."""

from dataclasses import dataclass

import numpy as np

from colourmodels.core import transfer
from colourmodels.images.operations import Operation, Result, Tile, with_colours
from colourmodels.images.picture import planes_of
from colourmodels.measures.vision import simulate
from colourmodels.profiles.display import Display


@dataclass(frozen=True)
class Seeing(Operation):
    vision: str
    """One of `VISIONS`."""

    def apply(self, tile: Tile) -> Result:
        r, g, b = map(transfer.encode, simulate(self.vision, *map(transfer.decode, planes_of(tile.pixels))))
        return Result(with_colours(tile.pixels, (r, g, b)))


@dataclass(frozen=True)
class FromScreen(Operation):
    """What lies outside sRGB is clipped."""

    display: Display

    def apply(self, tile: Tile) -> Result:
        r, g, b = map(transfer.encode, self.display.light(np.stack(planes_of(tile.pixels), axis=-1)))
        return Result(with_colours(tile.pixels, (r, g, b)))
