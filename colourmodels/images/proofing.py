"""A picture as a press would print it."""

from dataclasses import dataclass

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, mix
from colourmodels.core.gamuts import SRGB
from colourmodels.core.progress import Progress, unwatched
from colourmodels.images.operations import Operation, Result, Tile, from_srgb, with_colours
from colourmodels.images.picture import Picture, eight_bits, planes_of
from colourmodels.profiles.press import Press

# A share is counted on no more than about this many pixels.
_MOST_COUNTED = 2_000_000


@dataclass(frozen=True)
class Proofing(Operation):
    press: Press
    marked: bool = True
    keeps_gamut = True

    def apply(self, tile: Tile) -> Result:
        linear = mix(tile.gamut.to_srgb, *map(transfer.decode, planes_of(tile.pixels)))
        device = self.press.device
        srgb = (
            eight_bits(tile.pixels)[..., :3].reshape(-1, 3) / 255
            if tile.gamut is SRGB
            else transfer.encode(np.stack(linear, axis=-1))
        )
        r, g, b = device.colours_of(device.values_for(srgb, quickly=True)).T
        outside = ~self.press.holds(*linear).reshape(tile.pixels.shape[:2]) if self.marked else None
        return Result(with_colours(tile.pixels, from_srgb((r, g, b), tile.gamut)), outside)


def share_unprintable(picture: Picture, press: Press, progress: Progress = unwatched) -> float:
    """Return the share of a picture, weighted by alpha, that the press cannot print. A large one is sampled."""
    # A prime, so as not to fall in step with a pattern.
    every = next((step for step in (1, 3, 7, 13, 31) if picture.pixels.size / 4 / step <= _MOST_COUNTED), 61)
    outside = total = 0.0
    for region in picture.regions(progress, 1 << 18):
        pixels: Array = picture.own_pixels(region.slices).reshape(1, -1, 4)[:, ::every]
        inside = press.holds(*mix(picture.gamut.to_srgb, *map(transfer.decode, planes_of(pixels))))
        alpha = pixels[0, :, 3].astype(np.float64)
        outside = outside + alpha[~inside].sum()
        total = total + alpha.sum()
    return float(outside / (total or 1))


def share_words(share: float, what: str = "picture") -> str:
    if share == 0:
        return f"All of the {what} will print"
    return f"{'Under 1%' if share < 0.01 else f'{share:.0%}'} of the {what} will not print as it is"
