"""A valid chroma on a regular grid of lightness and hue."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from colourmodels.core.arrays import Array, clamp

# A second difference above this share of the bound is taken for a jump.
_JUMP = 0.05


def cell_of(values: Array, maximum: float, cells: int) -> tuple[Array, Array]:
    """Return the cell that each value falls in, on an axis from 0 to `maximum`, and how far across it the value is."""
    position = clamp(values * (cells / maximum), 0, cells)
    whole = np.minimum(np.floor(position), cells - 1)
    return whole, position - whole


def between(values: Array, index: Array, fraction: Array) -> Array:
    """Interpolate `fraction` of the way from `values[index]` to the next value."""
    start = values.take(index, mode="clip")
    value: Array = start + fraction * (values[1:].take(index, mode="clip") - start)
    return value


@dataclass(frozen=True, eq=False)
class Grid:
    """Float32 `values` by lightness, from 0 to `white`, and by hue, from 0 to 360; both ends are included."""

    values: Array
    white: float

    def _locate(self, l: Array, h: Array) -> tuple[Array, Array]:
        """Return the interpolated values, and the flat index of each cell's first corner."""
        rows, columns = self.values.shape
        (row, up) = cell_of(l, self.white, rows - 1)
        (column, across) = cell_of(h, 360, columns - 1)
        corner = (row * columns + column).astype(np.intp)
        flat = self.values.ravel()
        below = between(flat, corner, across)
        return below + up * (between(flat[columns:], corner, across) - below), corner

    def interpolate(self, l: Array, h: Array) -> Array:
        return self._locate(l, h)[0]

    def guess(self, l: Array, h: Array) -> Array:
        """Interpolate, but give NaN near a jump, which is where a ray leaves the gamut and comes back."""
        bound, corner = self._locate(l, h)
        guess: Array = bound + self._near_jumps.take(corner, mode="clip")
        return guess

    @cached_property
    def _near_jumps(self) -> Array:
        values = self.values
        jumps = np.zeros(self.values.shape, bool)
        jumps[1:-1] = np.abs(np.diff(values, 2, axis=0)) > _JUMP * values[1:-1]
        jumps[:, 1:-1] |= np.abs(np.diff(values, 2, axis=1)) > _JUMP * values[:, 1:-1]
        for axis in (0, 1):
            jumps = jumps | np.roll(jumps, 1, axis) | np.roll(jumps, -1, axis) | np.roll(jumps, -2, axis)
        return np.where(jumps, np.float32(np.nan), np.float32(0)).ravel()
