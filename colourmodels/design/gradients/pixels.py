"""A gradient as 8-bit pixels, dithered so that it has no bands, and with smooth sharp edges."""

from collections.abc import Callable

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress, unwatched
from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import Design
from colourmodels.design.gradients.geometry import positions_at

_TABLE_SIZE = 32768
_DITHER_SIZE = 16
_BAND_PIXELS = 200_000
# Pixels that differ from a neighbour by this much, on 0..1, are on an edge, and are averaged over a grid of points.
_EDGE = 0.06
_POINTS_A_SIDE = 6


def _bayer_thresholds() -> Array:
    """Return Bayer's ordered thresholds. They lie strictly between 0 and 1, so an exact code stays as it is."""
    order = np.zeros((1, 1))
    while len(order) < _DITHER_SIZE:
        order = np.block([[4 * order, 4 * order + 2], [4 * order + 3, 4 * order + 1]])
    thresholds: Array = ((order + 0.5) / order.size).astype(np.float32)
    return thresholds


def table_positions(design: Design, size: int) -> Array:
    """Return the middles of `size` equal parts of all that can be seen of a gradient."""
    return (np.arange(size) + 0.5) * (design.reach / size)


def table_indices(positions: Array, reach: float, size: int) -> Array:
    """Return which of the `table_positions` is nearest to each position."""
    indices: Array = (positions * (size / reach)).clip(0, size - 1).astype(np.intp)
    return indices


def _find_edges(rgba: Array) -> Array:
    """Return a mask of the pixels that differ sharply from a neighbour, leaving out a margin of one pixel."""

    def jumps(first: Array, second: Array) -> Array:
        # The four truth values of a pixel, read as one number.
        found: Array = (np.abs(first - second) > _EDGE).view(np.uint32)[..., 0] > 0
        return found

    across = jumps(rgba[1:-1, 1:], rgba[1:-1, :-1])
    down = jumps(rgba[1:, 1:-1], rgba[:-1, 1:-1])
    edges: Array = across[:, 1:] | across[:, :-1] | down[1:] | down[:-1]
    return edges


def _average(points: Array) -> Array:
    """Average the RGBA of each pixel's points, weighting their colours by their alphas."""
    alphas = points[..., 3:]
    colours = (points[..., :3] * alphas).sum(axis=1) / np.maximum(alphas.sum(axis=1), 1e-9)
    return np.column_stack([colours, alphas.mean(axis=1)])


def draw_gradient(
    design: Design,
    width: int,
    height: int,
    progress: Progress = unwatched,
    for_screen: Callable[[Array], Array] | None = None,
) -> Array:
    """Return rows of RGBA pixels, whose alpha is not premultiplied.

    They are sRGB, unless `for_screen` is given to turn rows of sRGB and alpha into a screen's own numbers.
    """
    table = Curve(design).rgba(table_positions(design, _TABLE_SIZE)).clip(0, 1)
    table = (for_screen(table) if for_screen else table).astype(np.float32)

    def look_up(x: Array, y: Array) -> Array:
        positions = positions_at(design.shape, width, height, x, y)
        return table.take(table_indices(positions, design.reach, _TABLE_SIZE), axis=0)

    offsets = (np.arange(_POINTS_A_SIDE) + 0.5) / _POINTS_A_SIDE
    across, down = (plane.ravel() for plane in np.meshgrid(offsets, offsets))
    thresholds = _bayer_thresholds()[:, np.arange(width) % _DITHER_SIZE]
    pixels = np.empty((height, width, 4), np.uint8)
    band = max(1, _BAND_PIXELS // width)
    for top in range(0, height, band):
        progress(top / height)
        bottom = min(top + band, height)
        rgba = look_up(np.arange(-1, width + 1) + 0.5, np.arange(top - 1, bottom + 1)[:, None] + 0.5)
        rows, columns = np.nonzero(_find_edges(rgba))
        rgba = rgba[1:-1, 1:-1]
        rgba[rows, columns] = _average(look_up(columns[:, None] + across, top + rows[:, None] + down))
        pixels[top:bottom] = rgba * 255 + thresholds[np.arange(top, bottom) % _DITHER_SIZE, :, None]
    return pixels
