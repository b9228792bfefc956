"""Recolouring a flat picture with clean edges. A pixel on an edge is a mix of its neighbours, and is mixed anew."""

from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array, highest, tiles
from colourmodels.images.artwork.areas import NOWHERE
from colourmodels.images.colour_counts import codes_of
from colourmodels.images.operations import Operation, Result, Tile
from colourmodels.images.picture import full_scale, planes_of

MOST_MIXED_COLOURS = 63
"""Each has one bit of a 64-bit mask."""
_REACH = 3
# Distances in encoded RGB, in which drawing programs mix. The first two are added to a mix's error: for each colour
# in it, and for each that no pixel nearby has. Half of that is for one that is nearby, but not in a solid patch.
_COST_OF_A_PART = 0.004
_COST_OF_A_STRANGER = 0.03
# A pixel that is this far from every mix has a colour of its own, and is left as it is.
_UNEXPLAINED = (0.2, 0.3)
_NOISE = 0.03
_MOST_THAT_MEET = 5
_VALUES_AT_A_TIME = 1 << 18
# Lossy files keep luma sharp and smear colour, so there the two differences from luma count for little.
_LUMA_FIRST = np.array([[0.299, 0.587, 0.114], [-0.06, -0.12, 0.18], [0.18, -0.15, -0.03]]).T


class Mixes(NamedTuple):
    """For each of some pixels, three flat colours by number, their weights, and how far that mix is from the pixel."""

    parts: Array
    weights: Array
    errors: Array


def _best_pairs(values: Array, colours: Array, costs: Array) -> Mixes:
    first, second = np.triu_indices(len(colours))
    spans = colours[second] - colours[first]
    lengths = (spans**2).sum(axis=1)
    dots = values @ colours.T
    along = dots[:, second] - dots[:, first] - (colours[first] * spans).sum(axis=1)
    share = (along / np.maximum(lengths, 1e-12)).clip(0, 1)
    from_colours = ((values[:, None] - colours) ** 2).sum(axis=-1)
    errors = np.sqrt((from_colours[:, first] - share * (2 * along - share * lengths)).clip(0))
    best = (errors + costs[:, first] + np.where(first == second, 0, costs[:, second])).argmin(axis=1)
    rows = np.arange(len(values))
    share = share[rows, best]
    parts = np.stack([first[best], second[best], second[best]], axis=-1)
    return Mixes(parts, np.stack([1 - share, share, np.zeros_like(share)], axis=-1), errors[rows, best])


def _try_threes(mixes: Mixes, values: Array, colours: Array, costs: Array) -> None:
    """Where three areas meet, replace a pair by the best three of the colours that are likeliest there."""
    of_pairs = mixes.errors + np.take_along_axis(costs, mixes.parts[:, :2], axis=1).sum(axis=1)
    at = np.flatnonzero(of_pairs > 4 * _COST_OF_A_PART)
    likeliest = np.argsort(costs[at], axis=1, kind="stable")[:, :_MOST_THAT_MEET]
    parts = likeliest[:, list(combinations(range(likeliest.shape[1]), 3))]
    start = colours[parts[..., 0]]
    second = colours[parts[..., 1]] - start
    third = colours[parts[..., 2]] - start
    offset = values[at, None] - start
    # The point of each triangle's plane that is nearest to the pixel, by Cramer's rule.
    normal = np.cross(second, third)
    normal /= np.maximum((normal**2).sum(axis=-1, keepdims=True), 1e-12)
    of_second = (np.cross(offset, third) * normal).sum(axis=-1).clip(0, 1)
    of_third = (np.cross(second, offset) * normal).sum(axis=-1).clip(0, 1 - of_second)
    errors = np.linalg.norm(offset - of_second[..., None] * second - of_third[..., None] * third, axis=-1)
    totals = errors + costs[at[:, None, None], parts].sum(axis=-1)
    better = np.flatnonzero(totals.min(axis=1) < of_pairs[at])
    best = better, totals.argmin(axis=1)[better]
    at = at[better]
    mixes.parts[at] = parts[best]
    mixes.weights[at] = np.stack([1 - of_second[best] - of_third[best], of_second[best], of_third[best]], axis=-1)
    mixes.errors[at] = errors[best]


def unmix(values: Array, colours: Array, nearby: Array | None = None) -> Mixes:
    """Explain rows of RGB as mixes of flat colours.

    `nearby` has two masks for each row, with a bit for each colour: of those that lie near it, and of the solid ones.
    """
    count = len(values)
    mixes = Mixes(np.zeros((count, 3), np.intp), np.zeros((count, 3)), np.zeros(count))
    bits = np.uint64(1) << np.arange(len(colours), dtype=np.uint64)
    for rows in tiles(count, _VALUES_AT_A_TIME // max(len(colours) ** 2, 64)):
        costs = np.full((rows.stop - rows.start, len(colours)), _COST_OF_A_PART)
        if nearby is not None:
            costs += (nearby[rows, :, None] & bits == 0).mean(axis=1) * _COST_OF_A_STRANGER
        found = _best_pairs(values[rows], colours, costs)
        if nearby is not None and len(colours) >= 3:
            _try_threes(found, values[rows], colours, costs)
        for whole, piece in zip(mixes, found, strict=True):
            whole[rows] = piece
    return mixes


def _exact_places(pixels: Array, codes: Array, colours: Array) -> Array:
    """Return the number of each pixel's flat colour, or NOWHERE if it is none of them."""
    known = np.rint(colours * 255).astype(np.uint32) @ np.array([1, 1 << 8, 1 << 16], np.uint32)
    order = np.argsort(known).astype(np.int8)
    nearest = order[known[order].searchsorted(codes).clip(0, len(known) - 1)]
    return np.where((known[nearest] == codes) & (pixels[..., 3] > 0), nearest, np.int8(NOWHERE))


def _near_places(pixels: Array, colours: Array) -> Array:
    """Return what `_exact_places` does, but allow for the noise of lossy compression."""
    red, green, blue = planes_of(pixels)
    places = np.full(red.shape, NOWHERE, np.int8)
    least = np.full(red.shape, _NOISE, np.float32)
    for number, (r, g, b) in enumerate(colours.tolist()):
        apart = highest(np.abs(red - r), np.abs(green - g), np.abs(blue - b))
        places[apart < least] = number
        least = np.minimum(least, apart)
    return np.where(pixels[..., 3] > 0, places.reshape(pixels.shape[:2]), np.int8(NOWHERE))


def _solid_places(places: Array) -> Array:
    """Keep only the places that are in a patch of 2 by 2. A lone pixel may be a mix that happens to match."""
    corner = places[:-1, :-1]
    patches = (corner == places[1:, :-1]) & (corner == places[:-1, 1:]) & (corner == places[1:, 1:])
    solid = np.zeros(places.shape, bool)
    for rows in (slice(None, -1), slice(1, None)):
        for columns in (slice(None, -1), slice(1, None)):
            solid[rows, columns] |= patches
    return np.where(solid, places, np.int8(NOWHERE))


def _colours_nearby(places: Array, count: int) -> Array:
    # NOWHERE takes the last entry, which is empty.
    bits = np.array([*(1 << at for at in range(count)), 0], np.min_scalar_type(1 << count))
    nearby: Array = bits[places]
    for view in (nearby, nearby.T):
        for _ in range(_REACH):
            view[1:] |= view[:-1].copy()
            view[:-1] |= view[1:].copy()
    return nearby


class Unmixed(NamedTuple):
    places: Array
    """The flat colour of each pixel that is in a solid patch. The others are NOWHERE."""
    edges: Array
    """A mask of the others that can be seen."""
    parts: Array
    """Three flat colours for each pixel of `edges`."""
    weights: Array


def unmix_pixels(pixels: Array, colours: Array, is_lossy: bool) -> Unmixed:
    codes = codes_of(pixels).reshape(pixels.shape[:2])
    exact = _near_places(pixels, colours) if is_lossy else _exact_places(pixels, codes, colours)
    places = _solid_places(exact)
    edges = (places == NOWHERE) & (pixels[..., 3] > 0)
    masks = [_colours_nearby(found, len(colours))[edges].astype(np.uint64) for found in (exact, places)]
    values = pixels[edges][:, :3]
    # Edges repeat themselves, so each colour is worked out once for each set of neighbours.
    any_kind, solid_kind = (np.unique(mask, return_inverse=True)[1].astype(np.int64) for mask in masks)
    keys = (any_kind * len(values) + solid_kind) << 24 | codes[edges]
    _, firsts, copies = np.unique(keys, return_index=True, return_inverse=True)
    space = _LUMA_FIRST if is_lossy else np.eye(3)
    mixes = unmix(values[firsts] / full_scale(pixels) @ space, colours @ space, np.stack(masks, axis=-1)[firsts])
    trust = np.interp(mixes.errors, _UNEXPLAINED, (1, 0))
    return Unmixed(places, edges, mixes.parts[copies], (mixes.weights * trust[:, None])[copies])


@dataclass(frozen=True, eq=False)
class Unmixing(Operation):
    """Takes a picture's flat colours to new ones. Both are rows of RGB in the picture's own primaries."""

    old: Array
    new: Array
    is_lossy: bool = False
    keeps_gamut = True

    def halo(self, stride: int) -> int:
        return _REACH + 1

    def apply(self, tile: Tile) -> Result:
        top = full_scale(tile.pixels)
        found = unmix_pixels(tile.pixels, self.old, self.is_lossy)
        shifts = (self.new - self.old) * top
        whole = np.rint(np.vstack([shifts, np.zeros(3)])).astype(np.int32)
        pixels = tile.pixels.copy()
        on_edges = np.einsum("ep,epc->ec", found.weights, shifts[found.parts])
        if self.is_lossy:
            # What no mix explains is mostly the old colours' smear, which would show as a fringe.
            mixed = np.einsum("ep,epc->ec", found.weights, self.old[found.parts]) * top
            smear = pixels[found.edges][:, :3] * found.weights.sum(axis=1, keepdims=True) - mixed
            on_edges -= np.where(on_edges.any(axis=1, keepdims=True), smear, 0)
        for channel in range(3):
            moves = whole[:, channel].take(found.places)
            moves[found.edges] = np.rint(on_edges[:, channel])
            pixels[..., channel] = (moves + pixels[..., channel]).clip(0, top)
        return Result(pixels)
