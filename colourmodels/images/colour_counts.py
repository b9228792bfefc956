"""Which colours a picture has, to 8 bits, and how much of each."""

from dataclasses import dataclass

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress, unwatched
from colourmodels.images.picture import Picture, eight_bits

_MOST = 16000
_MOST_WIDE = 4000


def codes_of(pixels: Array) -> Array:
    """Return a flat array of each pixel's 8-bit code, as 0xBBGGRR."""
    codes: Array = np.ascontiguousarray(eight_bits(pixels)).view("<u4").ravel() & 0xFFFFFF
    return codes


def srgb_of_codes(codes: Array) -> Array:
    srgb: Array = codes.astype("<u4")[:, None].view(np.uint8)[:, :3] / 255
    return srgb


@dataclass(frozen=True, eq=False)
class ColourCounts:
    """Colours, of shape (n, 3), and their shares of the picture's alpha."""

    srgb: Array
    shares: Array


class _WidePools:
    """The colours outside sRGB, which have no code: pools that grow coarser as they fill, each at its mean."""

    def __init__(self) -> None:
        self.srgb: Array = np.empty((0, 3))
        self.weights: Array = np.empty(0)
        self._step = 1 / 1020

    def add(self, srgb: Array, weights: Array) -> None:
        self.srgb = np.concatenate([self.srgb, srgb[weights > 0]])
        self.weights = np.concatenate([self.weights, weights[weights > 0]])
        self._pool()
        while len(self.weights) > _MOST_WIDE:
            self._step *= 2
            self._pool()

    def _pool(self) -> None:
        r, g, b = np.rint(self.srgb.T / self._step).astype(np.int64)
        pool = np.unique((r << 40) + (g << 20) + b, return_inverse=True)[1]
        sums = np.stack([np.bincount(pool, plane * self.weights) for plane in self.srgb.T], axis=-1)
        self.weights = np.bincount(pool, self.weights)
        self.srgb = sums / self.weights[:, None]


class _Codes:
    """The weight of each 8-bit code while there are few, and after that of pools of 4 x 4 x 4 codes."""

    def __init__(self) -> None:
        self._codes: Array = np.empty(0, np.uint32)
        self._weights: Array = np.empty(0)
        self._pools: Array | None = None
        """Weight, and its moments in red, green and blue."""

    def add(self, codes: Array, weights: Array | None) -> None:
        if self._pools is None:
            codes, weights = (codes, None) if weights is None else (codes[weights > 0], weights[weights > 0])
            ordered = np.sort(np.concatenate([self._codes, codes]))
            known = np.concatenate([ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]]])
            if len(known) <= _MOST:
                sums = np.bincount(known.searchsorted(codes), weights, len(known)).astype(np.float64)
                sums[known.searchsorted(self._codes)] += self._weights
                self._codes = known
                self._weights = sums
                return
            self._pools = _moments(self._codes, self._weights)
        self._pools += _moments(codes, weights)

    def totals(self) -> tuple[Array, Array]:
        """Return rows of sRGB, and the weight of each."""
        if self._pools is None:
            return srgb_of_codes(self._codes), self._weights
        pools = self._pools.reshape(4, 64, 64, 64)
        while np.count_nonzero(pools[0]) > _MOST:
            pools = _halve(pools, (1, 2, 3))
        weight, *sums = pools[:, pools[0] > 0]
        return np.minimum(np.stack(sums, axis=-1) / weight[:, None] / 255, 1), weight


def _moments(codes: Array, weights: Array | None) -> Array:
    pool = (codes >> 2 & 0x3F | codes >> 4 & 0xFC0 | codes >> 6 & 0x3F000).astype(np.intp)
    channels = (codes >> shift & 0xFF for shift in (0, 8, 16))
    amounts = (weights, *(channel if weights is None else channel * weights for channel in channels))
    return np.array([np.bincount(pool, amount, 64**3) for amount in amounts], np.float64)


def count_colours(picture: Picture, progress: Progress = unwatched) -> ColourCounts:
    """Count a picture's colours: exactly up to 16,000 of them, and beyond that in pools, each at its mean."""
    inside = _Codes()
    wide = _WidePools()
    for region in picture.regions(progress, 1 << 18):
        alpha = picture.weights(region)
        at, colours = picture.wide_pixels(region, np.float64)
        if len(at):
            alpha = np.ones(region.width * region.height) if alpha is None else alpha
            wide.add(colours, alpha[at])
            alpha[at] = 0
        inside.add(codes_of(picture.pixels[region.slices]), alpha)
    srgb, weights = inside.totals()
    weights = np.concatenate([weights, wide.weights])
    return ColourCounts(np.concatenate([srgb, wide.srgb]), weights / (weights.sum() or 1))


def _halve(values: Array, axes: tuple[int, ...]) -> Array:
    for axis in axes:
        along = values.swapaxes(0, axis)
        values = (along[::2] + along[1::2]).swapaxes(0, axis)
    return values
