"""The parts of a view. Each keeps its picture, and redraws only when an input that it depends on changes."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QPainterPath, QPen, QTransform

from colourmodels.core.arrays import Array, Triple
from widgets.drawing.painting import as_image
from widgets.drawing.theme import Theme, grey
from widgets.views import adaptive
from widgets.views.contrast_lines import paint_labels
from widgets.views.raster import Shades, constant, shade, shader
from widgets.views.spec import CHROMA, HUE, Shading
from widgets.views.surfaces import RINGS, SECTORS, Disk, Fractions, Ring, Surface
from widgets.views.track import Track, backdrop, channel_tracks, purest_hues

_RING_SAMPLES = 1441


class Layer(ABC):
    def __init__(self, surface: Surface, shading: Shading, theme: Theme, scale: float) -> None:
        self.surface = surface
        self.shading = shading
        self.theme = theme
        self.scale = scale
        self.redraws = 0
        self._fixed = [index for index in range(3) if index not in surface.channels]
        self._labels: list[tuple[str, QPointF]] = []
        self.drafting = self._is_draft = False
        self._inputs: tuple[float, ...] | None = None
        self._pixels: Array = np.zeros((1, 1), np.uint32)
        self._see_through = False

    def inputs(self, coordinates: Triple) -> tuple[float, ...]:
        """The fixed channels, at the precision they are drawn with, so that rounding noise redraws nothing."""
        return tuple([float(np.float32(coordinates[index])) for index in self._fixed])

    @cached_property
    def rect(self) -> QRect:
        """What a redraw changes, in the widget's coordinates. A ring's own shape would cost more than it saves."""
        rect = self.surface.rect
        return QRectF(rect.topLeft() / self.scale, rect.size() / self.scale).adjusted(-2, -2, 2, 2).toAlignedRect()

    def is_stale(self, coordinates: Triple) -> bool:
        return self.inputs(coordinates) != self._inputs or (self._is_draft and not self.drafting)

    def paint(self, painter: QPainter, coordinates: Triple) -> None:
        if self.is_stale(coordinates):
            self._redraw(coordinates)
            self._inputs = self.inputs(coordinates)
            self.redraws += 1
        surface = self.surface
        if self._see_through:
            painter.fillRect(surface.rect, backdrop(self.shading.overlay, self.theme, self.scale))
        image = as_image(self._pixels, opaque=not self._see_through)
        painter.drawImage(surface.left, surface.top, image, 0, 0, surface.width, surface.height)

    @abstractmethod
    def _redraw(self, coordinates: Triple) -> None: ...

    def cut(self, surround: QPainter) -> None:
        """Cut this layer's window in the surround that lies over all the layers, and draw what never changes."""
        surround.setCompositionMode(QPainter.CompositionMode.CompositionMode_DestinationOut)
        surround.fillPath(self.surface.outline(), grey(0))
        surround.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
        # A hairline parts white from a light window and black from a dark one.
        surround.strokePath(self.surface.outline(), QPen(grey(128, 70), 1))

    def finish(self, painter: QPainter) -> None:  # noqa: B027
        """Draw what lies over the surround."""


class AreaLayer(Layer):
    """A plane or a disk: two channels vary."""

    _kept: tuple[adaptive.Lattice, Callable[[Array], Shades] | None] | None = None
    _kept_coarse = False

    def _planes(self, coordinates: Triple, fractions: Fractions) -> list[Array]:
        extents = self.shading.extents
        return [fractions[at] * extents[at] if at in fractions else constant(coordinates[at]) for at in range(3)]

    def _lattice(self, coordinates: Triple) -> tuple[adaptive.Lattice, Shades]:
        """Return the lattice and its shades. Its points are kept, and on a disk so are their lightness and hue."""
        coarse = self.drafting and self.scale >= 2
        if self._kept is None or coarse != self._kept_coarse:
            lattice = adaptive.Lattice(self.surface, coarse)
            l, _, h = self._planes(coordinates, lattice.fractions)
            self._kept = lattice, None if CHROMA in lattice.fractions else shader(self.shading, l, h)
            self._kept_coarse = coarse
        lattice, at_chroma = self._kept
        if at_chroma is not None:
            return lattice, at_chroma(constant(coordinates[CHROMA]))
        l, c, h = self._planes(coordinates, lattice.fractions)
        return lattice, shade(self.shading, l, c, h, self.drafting)

    def _redraw(self, coordinates: Triple) -> None:
        def shade_at(x: Array, y: Array) -> Shades:
            l, c, h = self._planes(coordinates, self.surface.fractions(x, y))
            shades = shade(self.shading, l, c, h, self.drafting)
            self._see_through |= shades.edge is not None
            return shades

        lattice, nodes = self._lattice(coordinates)
        self._see_through = nodes.edge is not None
        self._is_draft = self.drafting
        self._pixels, self._labels = adaptive.draw(
            self.surface, lattice, nodes, shade_at, self.theme, self.scale, self.drafting
        )

    def finish(self, painter: QPainter) -> None:
        paint_labels(painter, self._labels, self.scale)


class SegmentLayer(Layer):
    """A disk in segments: each is shaded once, and its pixels look it up."""

    surface: Disk
    _borders: list[tuple[str, QPainterPath]]

    @cached_property
    def _cells(self) -> Array:
        grid = self.surface.grid()
        cells: Array = np.floor(grid[self.surface.radial] * RINGS) * SECTORS + np.rint(grid[HUE] * SECTORS)
        return cells.astype(np.intp)

    def _redraw(self, coordinates: Triple) -> None:
        planes = [constant(value) for value in coordinates]
        radial = self.surface.radial
        planes[radial] = (np.arange(RINGS, dtype=np.float32)[:, None] + 0.5) * (self.shading.extents[radial] / RINGS)
        planes[HUE] = np.arange(SECTORS, dtype=np.float32)[None, :] * (360 / SECTORS)
        shades = shade(self.shading, planes[0], planes[1], planes[2])
        self._pixels = shades.pixels().take(self._cells)
        self._see_through = shades.edge is not None
        self._borders = [(label, self._border(faces.max(axis=0) > 0)) for label, faces in shades.lines]
        drawn = [(label, path) for label, path in self._borders if label and not path.isEmpty()]
        self._labels = [
            (label, path.pointAtPercent(0.2 * index + 0.05)) for index, (label, path) in enumerate(drawn[:5])
        ]

    def _border(self, beyond: Array) -> QPainterPath:
        """The joints between segments that are in a set and those that are not."""
        disk = self.surface
        path = QPainterPath()
        band = disk.reach / RINGS
        for ring, sector in np.argwhere(beyond[1:] != beyond[:-1]).tolist():
            arc = [disk.at((sector + part) / SECTORS, (ring + 1) * band) for part in (-0.5, -0.25, 0, 0.25, 0.5)]
            path.addPolygon(arc)
        for ring, sector in np.argwhere(beyond != np.roll(beyond, -1, axis=1)).tolist():
            path.addPolygon([disk.at((sector + 0.5) / SECTORS, joint * band) for joint in (ring, ring + 1)])
        return path

    def cut(self, surround: QPainter) -> None:
        super().cut(surround)
        disk = self.surface
        width = max(1.3, min(1.5 * self.scale, disk.radius / 110))
        surround.setPen(QPen(grey(self.theme.stage), width, c=Qt.PenCapStyle.FlatCap))
        for ring in range(1, RINGS):
            surround.drawEllipse(disk.rect.center(), disk.reach * ring / RINGS, disk.reach * ring / RINGS)
        for sector in range(SECTORS):
            hue = (sector + 0.5) / SECTORS
            # Joints would cover the innermost segments altogether.
            surround.drawLine(disk.at(hue, disk.reach / RINGS), disk.at(hue, disk.radius))

    def finish(self, painter: QPainter) -> None:
        for label, path in self._borders:
            style = Qt.PenStyle.SolidLine if label else Qt.PenStyle.DashLine
            painter.strokePath(path, QPen(grey(self.theme.text), 1.5 * self.scale, style))
        paint_labels(painter, self._labels, self.scale)


class RingLayer(Layer):
    """Every hue at the current lightness and chroma."""

    surface: Ring
    _track: Track
    wanted_chroma: float | None = None
    """If it is set, the ring shows the colours that keeping in gamut would give."""

    def inputs(self, coordinates: Triple) -> tuple[float, ...]:
        if self.wanted_chroma is None:
            return super().inputs(coordinates)
        return *super().inputs((coordinates[0], self.wanted_chroma, 0)), 1

    @cached_property
    def _lookup(self) -> tuple[Array, Array]:
        """The pixels that the ring touches, and the sample of the track that each one shows."""
        ring = self.surface
        offsets = np.arange(ring.width, dtype=np.float32) + 0.5 - ring.radius
        squares = offsets**2
        inner = max(0, ring.radius - ring.thickness - 1)
        most = (ring.radius + 1) ** 2 - squares[:, None]
        least = inner**2 - squares[:, None]
        places = np.flatnonzero((squares <= most) & (squares >= least))
        y, x = (indices.astype(np.float32) + 0.5 for indices in np.divmod(places, ring.width))
        hues = ring.fractions(x + ring.left, y + ring.top)[HUE]
        return places, np.rint(hues * (_RING_SAMPLES - 1)).astype(np.intp)

    @cached_property
    def _inner_edge(self) -> Array:
        """The ring's pixels that the pattern may take where chroma is given up, and how much colour each keeps."""
        ring = self.surface
        y, x = (indices + 0.5 - ring.radius for indices in np.divmod(self._lookup[0], ring.width))
        band = min(5 * self.scale, ring.thickness / 4)
        cover: Array = np.clip(np.hypot(x, y) - (ring.radius - ring.thickness + band) + 0.5, 0, 1)
        return np.stack([np.flatnonzero(cover < 1), (cover[cover < 1] * 256).astype(np.intp)])

    def _colours(self, coordinates: Triple) -> Track:
        fitted = self.wanted_chroma is not None
        aimed = coordinates[0], coordinates[CHROMA] if self.wanted_chroma is None else self.wanted_chroma, 0
        self._is_draft = self.drafting and self.shading.searches
        return channel_tracks(self.shading, aimed, [HUE], _RING_SAMPLES, fitted, self.drafting)[0]

    def _redraw(self, coordinates: Triple) -> None:
        self._track = self._colours(coordinates)
        self._see_through = bool(self._track.pixels.min() < 0xFF000000)
        if self._pixels.size == 1:
            self._pixels = np.full((self.surface.height, self.surface.width), 0xFF000000, np.uint32)
        places, samples = self._lookup
        self._pixels.ravel()[places] = self._track.pixels.take(samples)
        if self._track.given_up is not None:
            at, cover = self._inner_edge[:, self._track.given_up.take(samples.take(self._inner_edge[0]))]
            levels = self._pixels.view(np.uint8).reshape(-1, 4)
            levels[places[at]] = levels[places[at]] * cover[:, None] >> 8
            self._see_through = True

    def finish(self, painter: QPainter) -> None:
        ring = self.surface
        for hue, pen in self._track.edge_pens(self.theme, self.scale):
            painter.setPen(pen)
            painter.drawLine(ring.at(hue, ring.radius - ring.thickness), ring.at(hue, ring.radius))


class RimLayer(RingLayer):
    """A thin ring of the purest hues, which keeps the wheel readable when the colour is grey or black."""

    def _colours(self, coordinates: Triple) -> Track:
        return Track(
            purest_hues(self.shading.model.absolute, self.shading.vision, self.shading.display, _RING_SAMPLES), [], []
        )

    def cut(self, surround: QPainter) -> None:
        self._redraw((0, 0, 0))
        brush = QBrush(as_image(self._pixels))
        brush.setTransform(QTransform.fromTranslate(self.surface.left, self.surface.top))
        surround.fillPath(self.surface.outline(), brush)
