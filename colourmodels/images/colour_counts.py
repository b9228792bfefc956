"""Which 8-bit colours a picture has, and how much of each."""

from dataclasses import dataclass

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress, unwatched
from colourmodels.images.picture import Picture, eight_bits

_MOST = 16000


def codes_of(pixels: Array) -> Array:
    """0xBBGGRR of each pixel, flat."""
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


def count_colours(picture: Picture, progress: Progress = unwatched) -> ColourCounts:
    """Exact if there are no more than 16,000 colours. Otherwise neighbours are pooled, each pool at its mean."""
    weights = np.zeros(1 << 24)
    for region in picture.regions(progress, 1 << 18):
        alpha = picture.weights(region)
        np.add.at(weights, codes_of(picture.pixels[region.slices]), 1.0 if alpha is None else alpha)
    total, cube = weights.sum(), weights.reshape(256, 256, 256)
    if np.count_nonzero(weights) <= _MOST:
        codes = np.flatnonzero(weights)
        return ColourCounts(srgb_of_codes(codes), weights[codes] / (total or 1))

    # Weight, and its moments in red, green and blue, for pools of 4 x 4 x 4 codes; a slab at a time.
    steps, pools = np.arange(256.0).reshape(64, 4), np.zeros((4, 64, 64, 64))
    for slab in range(64):
        block = cube[4 * slab : 4 * slab + 4]
        plane, blue = block.sum(axis=0), np.tensordot(steps[slab], block, 1)
        moments = np.stack([plane, plane * steps.ravel(), plane * steps.reshape(-1, 1), blue])
        pools[:, slab] = _halved(_halved(moments, (1, 2)), (1, 2))
    while np.count_nonzero(pools[0]) > _MOST:
        pools = _halved(pools, (1, 2, 3))
    weight, *sums = pools[:, pools[0] > 0]
    return ColourCounts(np.stack(sums, axis=-1) / weight[:, None] / 255, weight / total)


def _halved(values: Array, axes: tuple[int, ...]) -> Array:
    for axis in axes:
        along = values.swapaxes(0, axis)
        values = (along[::2] + along[1::2]).swapaxes(0, axis)
    return values
