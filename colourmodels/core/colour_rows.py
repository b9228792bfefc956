"""Many colours as arrays, for work that would be slow on one `Colour` at a time."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array
from colourmodels.core.colour import SLACK, Colour, InkColour
from colourmodels.core.gamuts import SRGB, RgbGamut


@dataclass(frozen=True, eq=False)
class Colours:
    srgb: Array
    """A row for each colour."""
    alpha: Array
    inked: Array
    """Whether each is an `InkColour`."""

    @staticmethod
    def of(colours: Sequence[Colour]) -> "Colours":
        return Colours(
            np.array([colour.srgb for colour in colours], np.float64).reshape(-1, 3),
            np.array([colour.alpha for colour in colours], np.float64),
            np.array([isinstance(colour, InkColour) for colour in colours], bool),
        )

    def __len__(self) -> int:
        return len(self.srgb)

    def __getitem__(self, chosen: Array | slice) -> "Colours":
        return Colours(self.srgb[chosen], self.alpha[chosen], self.inked[chosen])

    def in_gamut(self, gamut: RgbGamut = SRGB) -> Array:
        own = self.srgb.T
        if gamut is not SRGB:
            own = transfer.encode(np.array(gamut.channels(*transfer.decode(own))))
        inside = (own > -SLACK) & (own < 1 + SLACK)
        all_three: Array = inside[0] & inside[1] & inside[2]
        return all_three


def bytes_of(values: Array) -> Array:
    """Round an array of values on 0..1 to 8-bit codes, as `to_byte` rounds one."""
    codes: Array = (values * 255 + 0.5 + 1e-9).astype(np.uint8)
    return codes
