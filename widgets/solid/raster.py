"""Triangles to pixels, with a depth buffer, in numpy."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array, Planes
from widgets.solid.camera import Camera
from widgets.solid.mesh import Mesh

FAR = -2.0
"""The nearness of the background."""
# Pixels in one band of rows: few enough for the processor's cache.
_BAND = 1 << 17
# For each number of samples in a pixel, the column of each row's: no two share one.
_PATTERNS = {4: (1, 3, 0, 2), 8: (2, 5, 0, 3, 6, 1, 7, 4)}
# Neighbouring pixels further apart than this, in radii, are on two sides of an edge.
_STEP = 0.06


class Raster(NamedTuple):
    pixels: Array
    """Premultiplied 0xAARRGGBB."""
    nearness: Array
    faces: Array


def _runs(counts: Array) -> tuple[Array, Array]:
    """Lay runs of these lengths end to end, and return each item's run and its place in that run."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts).take(run)


class _Triangles:
    """A mesh's triangles that face the viewer, with their corners sorted from top to bottom."""

    def __init__(self, mesh: Mesh, camera: Camera, width: int) -> None:
        x, y, nearness = camera.project(*mesh.places)
        (x0, x1, x2) = x.take(mesh.triangles)
        (y0, y1, y2) = y.take(mesh.triangles)
        area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)
        facing = np.flatnonzero(area < -1e-5)
        corners = mesh.triangles.take(facing, axis=1)
        area = area.take(facing)
        for upper, lower in ((0, 1), (1, 2), (0, 1)):
            swap = (y.take(corners[upper]) > y.take(corners[lower])) * (corners[lower] - corners[upper])
            corners[upper] += swap
            corners[lower] -= swap
            area = np.where(swap, -area, area)
        self.x = x.take(corners)
        self.y = y.take(corners)
        self.faces = mesh.faces.take(facing)
        self._width = width
        (dx1, dx2) = self.x[1:] - self.x[0]
        (dy1, dy2) = self.y[1:] - self.y[0]
        self._slants = np.array([dx2, dx1, dx2 - dx1]) / np.maximum(np.array([dy2, dy1, dy2 - dy1]), 1e-6)
        values = np.concatenate([nearness[None], mesh.rgb]).take(corners, axis=1)
        first = values[:, 1] - values[:, 0]
        second = values[:, 2] - values[:, 0]
        self._origins = values[:, 0]
        self._across = (first * dy2 - second * dy1) / area
        self._down = (second * dx1 - first * dx2) / area

    def touching(self, marked: Array) -> Array:
        """Return the indices of the triangles whose bounding boxes may hold a marked pixel."""
        rows, columns = (indices // 4 for indices in np.divmod(marked, self._width))
        sums = np.zeros((rows.max() + 2, columns.max() + 2), np.int32)
        sums[rows + 1, columns + 1] = 1
        sums = sums.cumsum(axis=0).cumsum(axis=1)
        (top, bottom), (left, right) = (
            (np.array([places.min(axis=0), places.max(axis=0) + 4]) // 4).astype(np.intp).clip(0, size - 1)
            for places, size in zip((self.y, self.x), sums.shape, strict=True)
        )
        return np.flatnonzero(sums[bottom, right] - sums[top, right] - sums[bottom, left] + sums[top, left])

    def fragments(self, which: Array, rows: range, sample: tuple[float, float]) -> tuple[Array, Array, Array, Array]:
        """Return the index of each pixel whose sample is covered, its span and its step along that, and the spans.

        A span is one row of a triangle: nearness and colour at its start, their change with each step, and its face.
        """
        first, last = (
            np.ceil(self.y[end].take(which) - sample[1]).clip(rows.start, rows.stop).astype(np.intp) for end in (0, 2)
        )
        run, row = _runs(last - first)
        row += first.take(run)
        triangle = which.take(run)
        y = row.astype(np.float32) + sample[1]
        (x0, x1) = self.x[:2].take(triangle, axis=1)
        (y0, y1) = self.y[:2].take(triangle, axis=1)
        long, upper, lower = self._slants.take(triangle, axis=1)
        down = y - y0
        one = x0 + long * down
        other = np.where(y < y1, x0 + upper * down, x1 + lower * (y - y1))
        # A hair wider than they are, so that rounding leaves no hole between neighbours.
        left = np.ceil(np.minimum(one, other) - (sample[0] + 2e-3)).clip(0, self._width)
        right = np.ceil(np.maximum(one, other) - (sample[0] - 2e-3)).clip(0, self._width)
        span, step = _runs((right - left).astype(np.intp))
        across = self._across.take(triangle, axis=1)
        starts = self._origins.take(triangle, axis=1) + self._down.take(triangle, axis=1) * down
        starts += across * (left + sample[0] - x0)
        spans = np.concatenate([starts, across, self.faces.take(triangle)[None]])
        return (row * self._width + left.astype(np.intp)).take(span) + step, span, step.astype(np.float32), spans


def _nearest(slots: Array, size: int, span: Array, step: Array, spans: Array) -> tuple[Array, Array, Array, Planes]:
    """Return the slots, spans, nearness and colours of the fragments that are in front."""
    nearness = spans[0].take(span) + spans[4].take(span) * step
    front = np.full(size, FAR, np.float32)
    np.maximum.at(front, slots, nearness)
    seen = nearness == front.take(slots)
    if not seen.all():
        slots = slots[seen]
        span = span[seen]
        step = step[seen]
        nearness = nearness[seen]
    r, g, b = (spans[index].take(span) + spans[index + 4].take(span) * step for index in (1, 2, 3))
    return slots, span, nearness, (r, g, b)


def draw(mesh: Mesh, camera: Camera, side: int, pack: Callable[[Planes], Array], samples: int) -> Raster:
    """Draw a square picture. `pack` turns the mesh's colours into pixels; a pixel on an outline has `samples`."""
    triangles = _Triangles(mesh, camera, side)
    pixels = np.zeros(side * side, np.uint32)
    faces = np.zeros(side * side, np.uint8)
    nearness = np.full(side * side, FAR, np.float32)
    band = max(8, _BAND // side)
    for top in range(0, side, band):
        rows = range(top, min(side, top + band))
        start = top * side
        which = np.flatnonzero((triangles.y[0] < rows.stop) & (triangles.y[2] > top))
        places, span, step, spans = triangles.fragments(which, rows, (0.5, 0.5))
        if places.size:
            slots, span, near, rgb = _nearest(places - start, len(rows) * side, span, step, spans)
            pixels[start:][slots] = pack(rgb)
            nearness[start:][slots] = near
            faces[start:][slots] = spans[8].astype(np.uint8).take(span)
    raster = Raster(*(plane.reshape(side, side) for plane in (pixels, nearness, faces)))
    if samples > 1:
        _smooth(raster, triangles, pack, samples)
    return raster


def _smooth(raster: Raster, triangles: _Triangles, pack: Callable[[Planes], Array], samples: int) -> None:
    """Sample again, several times, only the pixels beside an outline."""
    nearness = raster.nearness
    marked = np.zeros(nearness.shape, bool)
    for plane, mark in ((nearness, marked), (nearness.T, marked.T)):
        jump = np.abs(plane[1:] - plane[:-1]) > _STEP
        mark[1:] |= jump
        mark[:-1] |= jump
    edge = np.flatnonzero(marked)
    if not edge.size:
        return
    which = triangles.touching(edge)
    total = np.zeros((edge.size, 4), np.uint16)
    for row, column in enumerate(_PATTERNS[samples]):
        sample = (column + 0.5) / samples, (row + 0.5) / samples
        places, span, step, spans = triangles.fragments(which, range(len(marked)), sample)
        wanted = np.flatnonzero(marked.take(places))
        pixels = np.zeros(edge.size, np.uint32)
        if wanted.size:
            slots = np.searchsorted(edge, places.take(wanted))
            slots, _, _, rgb = _nearest(slots, edge.size, span.take(wanted), step.take(wanted), spans)
            pixels[slots] = pack(rgb)
        total += pixels.view(np.uint8).reshape(-1, 4)
    raster.pixels.flat[edge] = ((total + samples // 2) // samples).astype(np.uint8).view(np.uint32).ravel()
