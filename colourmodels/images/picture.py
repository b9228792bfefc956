"""A picture in memory, and walking over it a tile at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes, highest, lowest, tiles, triple
from colourmodels.core.colour import Colour, InkColour
from colourmodels.core.gamuts import SRGB, RgbGamut
from colourmodels.core.progress import Progress, unwatched
from colourmodels.profiles.encodings import Encoding

TILE = 32768
# For work that threads share: on smaller tiles they spend what they gain in handing over Python's lock.
SHARED_TILE = 262144
# How far rounding to 8 bits of Display P3 can take linear sRGB: above 1, and below 0 by an amount plus a share of the
# largest channel.
_ROUNDED_TOP = 1.007
_ROUNDED_DIP = 0.0002
_ROUNDED_DIP_SHARE = 0.002


class Region(NamedTuple):
    left: int
    top: int
    width: int
    height: int

    @property
    def slices(self) -> tuple[slice, slice]:
        return slice(self.top, self.top + self.height), slice(self.left, self.left + self.width)

    def grown(self, margin: int, within: "Region") -> "Region":
        """Return the region with a margin added on every side, cut off at the edges of `within`."""
        left = max(within.left, self.left - margin)
        top = max(within.top, self.top - margin)
        right = min(within.left + within.width, self.left + self.width + margin)
        bottom = min(within.top + within.height, self.top + self.height + margin)
        return Region(left, top, right - left, bottom - top)


class Original(NamedTuple):
    """A picture's own numbers, of shape (height, width, channels), and what they mean."""

    samples: Array
    encoding: Encoding
    alpha: Array | None = None
    """The alpha is kept here only if it has more bits than the picture's `pixels`."""

    def part(self, slices: tuple[slice, slice]) -> "Original":
        return Original(self.samples[slices], self.encoding, None if self.alpha is None else self.alpha[slices])


def is_wide(linear: Planes) -> Array:
    """Return which colours are further outside sRGB than rounding one of its own to 8 bits of P3 would put it."""
    top = highest(*linear)
    wide: Array = (top > _ROUNDED_TOP) | (lowest(*linear) < -_ROUNDED_DIP - _ROUNDED_DIP_SHARE * top)
    return wide


@dataclass(frozen=True, eq=False)
class Picture:
    """Upright sRGB and straight alpha, of shape (height, width, 4), in uint8 or uint16."""

    pixels: Array
    opaque: bool = False
    """True is a promise that lets the alpha be skipped."""
    original: Original | None = None
    """The original is kept if some of `pixels` had to be clipped. Those are then only 8 bits, to save memory."""

    @property
    def whole(self) -> Region:
        return Region(0, 0, self.pixels.shape[1], self.pixels.shape[0])

    @property
    def gamut(self) -> RgbGamut:
        return self.original.encoding.gamut if self.original else SRGB

    @property
    def depth(self) -> np.dtype[Any]:
        return (self.original.samples if self.original else self.pixels).dtype

    def own_pixels(self, slices: tuple[slice, slice]) -> Array:
        """Return part of the picture at its full depth, in its own gamut's primaries, with the sRGB curve."""
        if self.original is None:
            return self.pixels[slices]
        samples, encoding, alpha = self.original.part(slices)
        pixels = np.empty((*samples.shape[:2], 4), self.depth)
        top = full_scale(pixels)
        pixels[..., 3] = self.pixels[slices][..., 3].astype(self.depth) * (top // 255) if alpha is None else alpha
        linear = encoding.linear(samples, np.float32 if top == 255 else np.float64)
        for channel, plane in enumerate(self.gamut.channels(*linear)):
            pixels[..., channel] = (transfer.encode(plane.clip(0, 1)) * top + 0.5).reshape(samples.shape[:2])
        return pixels

    def own_only(self) -> "Picture":
        """Return a picture that is good only for `own_pixels`, and so need not keep the sRGB fallback in memory."""
        if self.original is None or not (self.opaque or self.original.alpha is not None):
            return self
        return Picture(np.broadcast_to(np.uint8(255), self.pixels.shape), self.opaque, self.original)

    def part(self, region: Region | None) -> "Picture":
        """Return a view of a region, or the whole for None. Raises ValueError if the region is not inside."""
        if region is None:
            return self
        if min(region.width, region.height) < 1 or region.grown(0, self.whole) != region:
            place = f"{region.left},{region.top}" if region[2:] == (1, 1) else ",".join(map(str, region))
            raise ValueError(f"{place} is not inside the picture, which is {self.whole.width}x{self.whole.height}")
        original = self.original and self.original.part(region.slices)
        return Picture(self.pixels[region.slices], self.opaque, original)

    def exact_pixels(self, region: Region, kind: type = np.float32) -> tuple[Array, Array]:
        """Return what `wide_pixels` does, but include the pixels that `pixels` has rounded to fewer bits."""
        if self.original is None or self.depth == self.pixels.dtype:
            return self.wide_pixels(region, kind)
        linear = self.original.encoding.linear(self.original.samples[region.slices], kind)
        colours = np.stack(list(map(transfer.encode, linear)), axis=-1)
        narrow = ~is_wide(linear)
        colours[narrow] = colours[narrow].clip(0, 1)
        return np.arange(len(colours)), colours

    def wide_pixels(self, region: Region, kind: type = np.float32) -> tuple[Array, Array]:
        """Return the flat indices of a region's pixels outside sRGB, and their unclipped sRGB, of shape (n, 3)."""
        if self.original is None:
            return np.empty(0, np.intp), np.empty((0, 3))
        pixels = self.pixels[region.slices]
        r, g, b = (pixels[..., channel] for channel in range(3))
        at = np.flatnonzero((lowest(r, g, b) == 0) | (highest(r, g, b) == full_scale(pixels)))
        samples = self.original.samples[region.slices].reshape(r.size, -1).take(at, axis=0)
        linear = self.original.encoding.linear(samples, kind)
        wide = is_wide(linear)
        return at[wide], np.stack([transfer.encode(plane[wide]) for plane in linear], axis=-1)

    def regions(self, progress: Progress = unwatched, size: int = TILE) -> Iterator[Region]:
        """Yield regions of about `size` pixels that cover the picture: bands of rows, or pieces of a long row."""
        _, _, width, height = self.whole
        for rows in tiles(height, max(1, size // width)):
            progress(rows.start / height)
            for columns in tiles(width, size):
                yield Region(columns.start, rows.start, columns.stop - columns.start, rows.stop - rows.start)

    def tiles(self, progress: Progress = unwatched) -> Iterator[tuple[Planes, Array | None]]:
        """Yield each tile's flat float32 planes on 0..1, with its weights, or None if those are all 1."""
        for region in self.regions(progress):
            yield planes_of(self.pixels[region.slices]), self.weights(region)

    def weights(self, region: Region) -> Array | None:
        """Return a region's alpha, flat and on 0..1, or None if the picture is opaque."""
        return None if self.opaque else self.pixels[region.slices][..., 3].ravel() / full_scale(self.pixels)


def full_scale(pixels: Array) -> int:
    return 255 if pixels.dtype == np.uint8 else 65535


def planes_of(pixels: Array, dtype: type = np.float32) -> Planes:
    r, g, b = (pixels[..., channel].astype(dtype).ravel() / full_scale(pixels) for channel in range(3))
    return r, g, b


def eight_bits(pixels: Array) -> Array:
    return pixels if pixels.dtype == np.uint8 else ((pixels.astype(np.uint32) + 128) // 257).astype(np.uint8)


class LinearMean:
    """A running, weighted mean of colours in linear light."""

    def __init__(self) -> None:
        self.weight = 0.0
        self._sums = np.zeros(3)

    def add(self, rgb: Planes, weights: Array | None) -> None:
        self.weight += len(rgb[0]) if weights is None else float(weights.sum())
        for index, plane in enumerate(map(transfer.decode, rgb)):
            self._sums[index] += (plane if weights is None else plane * weights).sum(dtype=np.float64)

    def colour(self, alpha: float = 1, clipped: bool = True) -> Colour:
        srgb = transfer.encode(self._sums / (self.weight or 1))
        return Colour(triple(np.clip(srgb, 0, 1) if clipped else srgb), alpha)


def average(picture: Picture, progress: Progress = unwatched) -> Colour:
    """Return the mean in linear light, weighted by alpha and not clipped. A flat area gives exactly its own colour."""
    first = picture.pixels[0, 0]
    flat = True
    mean = LinearMean()
    samples = picture.original.samples if picture.original else None
    for region in picture.regions(progress):
        pixels = picture.pixels[region.slices]
        flat = flat and bool((pixels == first).all())
        flat = flat and (samples is None or bool((samples[region.slices] == samples[0, 0]).all()))
        rgb = planes_of(pixels)
        (at, colours) = picture.exact_pixels(region)
        for plane, values in zip(rgb, colours.T, strict=True):
            plane[at] = values
        mean.add(rgb, picture.weights(region))
    if flat:
        _, colours = picture.exact_pixels(Region(0, 0, 1, 1), np.float64)
        srgb = colours[0] if len(colours) else first[:3] / full_scale(first)
        if samples is not None and samples.shape[2] == 4:
            return InkColour(triple(srgb), first[3] / 255, tuple((samples[0, 0] / 255).tolist()), "the picture's own")
        return Colour(triple(srgb), first[3] / full_scale(first))
    return mean.colour(min(1, mean.weight / (picture.whole.width * picture.whole.height)), clipped=samples is None)
