"""Drawing a plane or disk at the device's resolution for a fraction of the cost.

Colours are worked out on a lattice. Cells in which they bend, or which an edge may cross, are then worked out
pixel by pixel; the rest are interpolated, to within about an 8-bit step.
"""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QPointF

from colourmodels.core.arrays import TILE, Array, tiles
from widgets.drawing.theme import Theme
from widgets.views.contours import stroke
from widgets.views.raster import Shades
from widgets.views.surfaces import Plane, Surface

# The second difference, in 8-bit steps, above which a cell is not interpolated. A crease then errs by up to
# half of this, and a smooth bend by an eighth.
_BEND = 1.1


class Lattice:
    def __init__(self, surface: Surface, coarse: bool) -> None:
        self.step = step = 8 if coarse or min(surface.width, surface.height) > 700 else 4
        # A ring of nodes outside the surface gives those on its border neighbours to compare with.
        self.x, self.y = (
            start + 0.5 + step * np.arange(-1, -(-size // step) + 2, dtype=np.float32)
            for start, size in ((surface.left, surface.width), (surface.top, surface.height))
        )
        self.fractions = surface.fractions(self.x[None, :], self.y[:, None])
        self.touching = surface.distance(self.x[None, 1:-2] + step / 2, self.y[1:-2, None] + step / 2) < step
        """Which cells may hold part of the surface."""


def draw(
    surface: Surface,
    lattice: Lattice,
    nodes: Shades,
    shade_at: Callable[[Array, Array], Shades],
    theme: Theme,
    scale: float,
    draft: bool,
) -> tuple[Array, list[tuple[str, QPointF]]]:
    """Return premultiplied pixels that cover the surface and may run a little past it, and its lines' labels.

    `nodes` are the lattice's shades. A `draft` interpolates across bends too; its edges are still exact.
    """
    step = lattice.step
    x = lattice.x
    y = lattice.y
    levels = nodes.levels()
    pixels = _interpolate(levels[:, 1:-1, 1:-1], step)

    width = 1.25 * scale
    rough = np.zeros((len(y) - 2, len(x) - 2), bool) if draft else _bends(levels)
    for _, faces, _ in _outlines(nodes, theme):
        rough |= _near_zero(faces.max(axis=0), 0.3 + (width / 2 + 0.5) / step)
    labels = [
        (label, point)
        for label, faces in nodes.lines
        if label and (point := _label_point(surface, x, y, faces[0], levels[3]))
    ]
    if not rough.any():
        return pixels, labels
    rough = rough[:-1] | rough[1:]
    rows, columns = np.nonzero((rough[:, :-1] | rough[:, 1:]) & lattice.touching)

    cells = pixels.reshape(len(y) - 3, step, len(x) - 3, step)
    nearby = [_round_cells(faces > 0) for _, faces, _ in _outlines(nodes, theme)]
    within = np.arange(step, dtype=np.float32)
    for tile in tiles(len(rows), TILE // step**2):
        # Cells run along the last axis, where numpy's loops are fast.
        across = x[columns[tile] + 1] + within[None, :, None]
        down = y[rows[tile] + 1] + within[:, None, None]
        shades = shade_at(across, down)
        block = shades.pixels()
        dashes = across / (8 * scale), down / (8 * scale)
        for (label, faces, ink), passed in zip(_outlines(shades, theme), nearby, strict=True):
            # A surface can lie along a face without ever crossing it, as HSP's does at S = 1.
            crossed = passed[:, rows[tile], columns[tile]] | (faces.max(axis=(1, 2)) > 0)
            stroke(block, np.where(crossed[:, None, None], faces, -1), width, ink, None if ink or label else dashes)
        cells[rows[tile], :, columns[tile], :] = block.transpose(2, 0, 1)
    return pixels, labels


def _outlines(shades: Shades, theme: Theme) -> list[tuple[str, Array, int | None]]:
    """Return each line's label, faces and ink, in the order they are drawn."""
    outlines: list[tuple[str, Array, int | None]] = [(label, faces, None) for label, faces in shades.lines]
    return outlines if shades.edge is None else [*outlines, ("", shades.edge, theme.text)]


def _label_point(surface: Surface, x: Array, y: Array, field: Array, opacity: Array) -> QPointF | None:
    """Find a place on a field's zero line that is in gamut and clear of the surface's edge, or return None."""
    rows, columns = np.nonzero(((field[:-1] > 0) != (field[1:] > 0)) & (opacity[1:] == 255))
    down = y[rows] + (y[1] - y[0]) * field[rows, columns] / (field[rows, columns] - field[rows + 1, columns])
    usable = surface.distance(x[columns], down) < -surface.width / 18
    if not usable.any():
        return None
    # On a disk the lines crowd together at the left, so there the top is better.
    best = int(np.where(usable, x[columns] if isinstance(surface, Plane) else down, np.inf).argmin())
    return QPointF(float(x[columns[best]]), float(down[best]))


def _round_cells(flags: Array) -> Array:
    """Return, for each cell, whether any of the four by four nodes round it is flagged."""
    flags = flags[:, :-3] | flags[:, 1:-2] | flags[:, 2:-1] | flags[:, 3:]
    spread: Array = flags[..., :-3] | flags[..., 1:-2] | flags[..., 2:-1] | flags[..., 3:]
    return spread


def _bends(levels: Array) -> Array:
    twice = levels[:, 1:-1, 1:-1] * 2
    across = np.abs(levels[:, 1:-1, 2:] + levels[:, 1:-1, :-2] - twice)
    down = np.abs(levels[:, 2:, 1:-1] + levels[:, :-2, 1:-1] - twice)
    bends: Array = np.maximum(across, down).max(axis=0) > _BEND
    return bends


def _near_zero(field: Array, cells: float) -> Array:
    """Flag the nodes from which the field, at its steepest, would reach zero within this many cells."""
    across = np.abs(field[1:-1, 1:] - field[1:-1, :-1])
    down = np.abs(field[1:, 1:-1] - field[:-1, 1:-1])
    slope = np.maximum(across[:, 1:], across[:, :-1]) + np.maximum(down[1:], down[:-1])
    near: Array = np.abs(field[1:-1, 1:-1]) < slope * max(cells, 0.55)
    return near


def _interpolate(levels: Array, step: int) -> Array:
    """Interpolate nodes to pixels bilinearly, in 8.8 fixed point, with a pixel's four channels added at once."""
    _, rows, columns = levels.shape
    nodes = np.empty((rows, columns, 4), np.int32)
    for channel in range(4):
        nodes[..., channel] = levels[channel] * 256 + 128.5
    # Falling values wrap round in 16 bits, and so still add up correctly.
    running = nodes[:, :-1].astype(np.uint16)
    change = ((nodes[:, 1:] - nodes[:, :-1] + step // 2) // step).astype(np.uint16)
    lines = np.empty((rows, columns - 1, step), np.uint64)
    for offset in range(step):
        lines[:, :, offset] = running.view(np.uint64)[..., 0]
        running += change

    wide = lines.reshape(rows, -1).view(np.uint16)
    pixels = np.empty((rows - 1, step, wide.shape[1]), np.uint8)
    shift = step.bit_length() - 1
    for band in tiles(rows - 1, max(1, 65536 // wide.shape[1])):
        running = wide[band].copy()
        change = (wide[band.start + 1 : band.stop + 1] >> shift) - (running >> shift)
        for offset in range(step):
            pixels[band, offset] = running >> 8
            running += change
    return pixels.reshape((rows - 1) * step, -1).view(np.uint32)
