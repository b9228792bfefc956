"""Artwork in a form that can be recoloured in a millisecond or two, to follow a drag.

The pixels are sorted into a few thousand kinds, each a known mix of areas. An SVG's mixes are found once, by drawing it
with three areas at a time in red, green and blue.
"""

from dataclasses import dataclass

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.images.artwork.areas import NOWHERE

DRAFT_SIDE = 800
_MOST_KINDS = 12000
_LEAST_WEIGHT = 0.05


@dataclass(frozen=True, eq=False)
class Draft:
    """The artwork's different kinds of pixel, which are few, and where each lies. Only those need new colours."""

    kinds: Array
    """The number of each pixel's kind, with the picture's shape."""
    rgb: Array
    alpha: Array
    weights: Array
    """How much of each layer is in each kind."""
    layers: Array
    """The area that each layer shows."""

    @property
    def places(self) -> Array:
        """The area that each pixel has most of, or NOWHERE."""
        return self._areas_of(np.arange(len(self.rgb)))[self.kinds]

    def _areas_of(self, kinds: Array) -> Array:
        weights = self.weights[kinds]
        is_drawn = (weights.max(axis=1) > _LEAST_WEIGHT) & (self.alpha[kinds] > 0)
        return np.where(is_drawn, self.layers[weights.argmax(axis=1)], NOWHERE)

    def area_at(self, across: float, down: float) -> int:
        """Return the area at a place that is given in shares of the width and height, or NOWHERE."""
        height, width = self.kinds.shape
        if not (0 <= across < 1 and 0 <= down < 1):
            return NOWHERE
        return int(self._areas_of(self.kinds[int(down * height), int(across * width), None])[0])

    @property
    def amounts(self) -> Array:
        """How many pixels' worth of each layer can be seen."""
        amounts: Array = (np.bincount(self.kinds.ravel(), minlength=len(self.rgb)) * self.alpha) @ self.weights
        return amounts

    def mix(self, shifts: Array) -> Array:
        """Return the RGB of each kind, when each area's has changed by a row of `shifts`."""
        mixed: Array = self.rgb + np.einsum("kl,lc->kc", self.weights, shifts[self.layers].astype(np.float32))
        return mixed


def sort_pixels(channels: Array) -> tuple[Array, Array]:
    """Sort 8-bit pixels of any number of channels into kinds. Return each pixel's kind, and a flat index for each.

    While there would be too many kinds, the last bits are ignored.
    """
    factors = np.random.default_rng(0).integers(1, 1 << 56, channels.shape[2], np.uint64)
    for dropped in range(4):
        keys = np.zeros(channels.shape[:2], np.uint64)
        for channel, factor in enumerate(factors):
            keys += (channels[..., channel] >> dropped) * factor
        _, firsts, kinds = np.unique(keys.ravel(), return_index=True, return_inverse=True)
        if len(firsts) <= _MOST_KINDS:
            break
    return kinds.reshape(channels.shape[:2]), firsts


def draft_of(pixels: Array, weights: Array, layers: Array) -> Draft:
    """Make a draft from 8-bit RGBA, and the 8-bit weight of each layer in each pixel."""
    kinds, firsts = sort_pixels(np.dstack([pixels, weights]))
    chosen = pixels.reshape(-1, 4)[firsts] / np.float32(255)
    return Draft(kinds, chosen[:, :3], chosen[:, 3], weights.reshape(kinds.size, -1)[firsts] / np.float32(255), layers)
