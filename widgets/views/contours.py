"""Smooth lines where a per-pixel field crosses zero."""

import math

import numpy as np

from colourmodels.arrays import Array, clamp


def crossings(field: Array) -> list[float]:
    """Where a one-dimensional field changes sign, as fractions of its length."""
    inside = field <= 0
    before = np.flatnonzero(inside[1:] != inside[:-1])
    places: list[float] = ((before + field[before] / (field[before] - field[before + 1])) / (len(field) - 1)).tolist()
    return places


def stroke(pixels: Array, field: Array, width: float, ink: int | None, dash: float = 0) -> None:
    """Draw the zero contour into premultiplied pixels. With no grey `ink`, in black or white to suit.

    Only pixels near a change of sign are touched: the field over its gradient is their distance from the line.
    """
    y, x = _near_contour(field <= 0, math.ceil(width * 0.75 + 0.5))
    if not y.size:
        return
    height, breadth = field.shape
    left, right = np.maximum(x - 1, 0), np.minimum(x + 1, breadth - 1)
    above, below = np.maximum(y - 1, 0), np.minimum(y + 1, height - 1)
    with np.errstate(all="ignore"):
        dx = (field[y, right] - field[y, left]) / (right - left)
        dy = (field[below, x] - field[above, x]) / (below - above)
        cover = np.nan_to_num(clamp(width / 2 + 0.5 - np.abs(field[y, x]) / np.hypot(dx, dy), 0, 1)) * 0.85
    if dash:
        along = np.where(np.abs(dx) > np.abs(dy), y, x)
        cover = cover * (along % (2 * dash) < 1.25 * dash)
    under = pixels[y, x].view(np.uint8).reshape(-1, 4).astype(np.float32)
    over = np.full_like(under, 255)
    over[:, :3] = ink if ink is not None else 255 * (under @ [0.07, 0.72, 0.21, 0] < 135)[:, None]
    pixels[y, x] = (under + (over - under) * cover[:, None] + 0.5).astype(np.uint8).view(np.uint32)[:, 0]


def _near_contour(inside: Array, reach: int) -> tuple[Array, Array]:
    """Rows and columns of the pixels within `reach` of a change. One may be listed more than once."""
    height, width = inside.shape
    flat = inside.ravel()
    steps = np.arange(1 - reach, reach + 1)
    y, x = np.divmod(np.flatnonzero(flat[1:] != flat[:-1]), width)
    y, x = y[x < width - 1], x[x < width - 1]
    down, across = np.divmod(np.flatnonzero(flat[width:] != flat[:-width]), width)
    rows = np.concatenate([np.repeat(y, len(steps)), (down[:, None] + steps).ravel()])
    columns = np.concatenate([(x[:, None] + steps).ravel(), np.repeat(across, len(steps))])
    return clamp(rows, 0, height - 1), clamp(columns, 0, width - 1)
