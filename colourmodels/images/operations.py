"""Turning a picture into another, a tile at a time: in full, or thinned out for a preview."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes, clamp, mix, tiles
from colourmodels.core.gamuts import SRGB, RgbGamut
from colourmodels.core.progress import Progress, part, unwatched
from colourmodels.core.threads import in_order
from colourmodels.images.picture import SHARED_TILE, Picture, Region, full_scale

_LEAST_BAND = 256


class Tile(NamedTuple):
    pixels: Array
    slices: tuple[slice, slice]
    """Where its pixels lie in the whole picture, in steps of `stride`."""
    stride: int
    gamut: RgbGamut = SRGB
    """The gamut whose primaries its pixels are in."""


class Result(NamedTuple):
    pixels: Array
    outside: Array | None = None
    """Which pixels left the gamut."""
    gamut: RgbGamut = SRGB


class Operation(ABC):
    keeps_gamut = False
    """Whether it works in a wide picture's own primaries, rather than on its sRGB fallback."""

    def halo(self, stride: int) -> int:
        """Return how many neighbours on each side a pixel's result depends on."""
        return 0

    @abstractmethod
    def apply(self, tile: Tile) -> Result:
        """Transform a tile, and return pixels of the same shape and type."""


def to_srgb(rgb: Planes, gamut: RgbGamut) -> Planes:
    """Convert encoded planes in a gamut's own primaries to unclamped sRGB."""
    r, g, b = rgb if gamut is SRGB else map(transfer.encode, mix(gamut.to_srgb, *map(transfer.decode, rgb)))
    return r, g, b


def from_srgb(rgb: Planes, gamut: RgbGamut) -> Planes:
    r, g, b = rgb if gamut is SRGB else map(transfer.encode, gamut.channels(*map(transfer.decode, rgb)))
    return r, g, b


def with_colours(pixels: Array, rgb: Planes) -> Array:
    """Return a copy of `pixels` with the same alpha, and colours from flat planes, clipped and rounded."""
    result = pixels.copy()
    for channel, plane in enumerate(rgb):
        result[..., channel] = (clamp(plane, 0, 1) * full_scale(pixels) + 0.5).reshape(pixels.shape[:2])
    return result


def run(
    picture: Picture,
    operation: Operation,
    region: Region | None = None,
    stride: int = 1,
    progress: Progress = unwatched,
) -> Result:
    """Apply an operation to every `stride`th pixel of a region, whose corner must be a multiple of `stride`."""
    left, top, width, height = region or picture.whole
    sampled = Picture(picture.pixels[::stride, ::stride])
    wanted = Region(left // stride, top // stride, -(-width // stride), -(-height // stride))
    halo = operation.halo(stride)
    source = picture if operation.keeps_gamut else Picture(picture.pixels)
    # Deep pixels are worked on in twice the precision, so half as many fit the same memory.
    size = SHARED_TILE // np.dtype(source.depth).itemsize
    # Tiles well wider than their halo keep its cost small.
    across = min(wanted.width, max(512, 4 * halo) if halo else size)
    down = max(512, 4 * halo) if halo else max(1, size // across)
    pixels = np.empty((wanted.height, wanted.width, 4), source.depth)
    outside = None

    def places() -> Iterator[tuple[slice, slice]]:
        for rows, columns in product(tiles(wanted.height, down), tiles(wanted.width, across)):
            progress((rows.start + (rows.stop - rows.start) * columns.start / wanted.width) / wanted.height)
            yield rows, columns

    def work(place: tuple[slice, slice]) -> tuple[tuple[slice, slice], Array | None]:
        rows, columns = place
        inner = Region(
            wanted.left + columns.start, wanted.top + rows.start, columns.stop - columns.start, rows.stop - rows.start
        )
        outer = inner.grown(halo, sampled.whole)
        down_it, across_it = (slice(span.start * stride, (span.stop - 1) * stride + 1, stride) for span in outer.slices)
        with np.errstate(all="ignore"):
            done = operation.apply(
                Tile(source.own_pixels((down_it, across_it)), (down_it, across_it), stride, source.gamut)
            )
        crop = Region(inner.left - outer.left, inner.top - outer.top, inner.width, inner.height).slices
        pixels[place] = done.pixels[crop]
        return place, None if done.outside is None else done.outside[crop]

    for place, flags in in_order(work, places()):
        if flags is not None:
            outside = np.zeros(pixels.shape[:2], bool) if outside is None else outside
            outside[place] = flags
    return Result(pixels, outside, source.gamut)


def run_over(picture: Picture, operation: Operation, progress: Progress = unwatched) -> Result:
    """Do as `run` does to a picture that is not needed again, and where it can, write the result over its pixels."""
    if picture.original is not None or not picture.pixels.flags.writeable:
        return run(picture, operation, progress=progress)
    _, _, width, height = picture.whole
    waiting: tuple[slice, Array] | None = None
    for rows in tiles(height, max(_LEAST_BAND, operation.halo(1))):
        band = Region(0, rows.start, width, rows.stop - rows.start)
        done = run(picture, operation, band, progress=part(progress, rows.start / height, rows.stop / height))
        # The band before is written only now, since it was this one's halo.
        if waiting is not None:
            picture.pixels[waiting[0]] = waiting[1]
        waiting = rows, done.pixels
    if waiting is not None:
        picture.pixels[waiting[0]] = waiting[1]
    return Result(picture.pixels)


def share_outside(result: Result) -> float:
    """Return the share of a result, weighted by alpha, that left the gamut."""
    if result.outside is None:
        return 0.0
    alpha = result.pixels[..., 3]
    return float(alpha.sum(where=result.outside, dtype=np.uint64) / max(1, alpha.sum(dtype=np.uint64)))


def measure_outside(picture: Picture, operation: Operation, progress: Progress = unwatched) -> float:
    """Return the `share_outside` of an operation's whole result, without ever holding that in memory."""

    def weigh(region: Region) -> tuple[float, float]:
        result = run(picture, operation, region)
        return share_outside(result), float(result.pixels[..., 3].sum(dtype=np.uint64))

    outside = total = 0.0
    for share, weight in in_order(weigh, picture.regions(progress, SHARED_TILE)):
        outside = outside + share * weight
        total = total + weight
    return outside / (total or 1)
