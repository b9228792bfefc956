"""A view laid out in a box of device pixels. It needs no widget, so the window and image export share it."""

import math
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from colourmodels.core.arrays import Triple, triple
from widgets.drawing.painting import SMOOTH, stamp_marker
from widgets.drawing.theme import Theme, grey
from widgets.views.layers import AreaLayer, Layer, RimLayer, RingLayer, SegmentLayer
from widgets.views.raster import exact_pixel
from widgets.views.spec import CHROMA, HUE, LIGHTNESS, Kind, ViewSpec
from widgets.views.surfaces import Disk, Plane, Ring, Surface

MARGIN = 11
"""Room around the picture for a marker on its edge, before scaling."""


class Diagram:
    def __init__(self, spec: ViewSpec, box: QRect, theme: Theme, scale: float) -> None:
        self.spec = spec
        self.box = box
        self.theme = theme
        self.scale = scale
        self.extents = spec.shading.extents
        margin = math.ceil(MARGIN * scale)
        self._room = max(24, box.width() - 2 * margin), max(24, box.height() - 2 * margin)
        self._rim: Ring | None = None
        self._located: tuple[Triple | None, list[QPointF]] = None, []
        self.layers = self._lay_out()
        self.surfaces = [layer.surface for layer in self.layers]
        self.area = self.surfaces[-1]
        self.marker_radius = min(8 * scale, max(5.5 * scale, min(self._room) / 45))

    def _centred(self, width: float, height: float) -> tuple[int, int, int, int]:
        # Sizes of one parity keep the parts concentric.
        width, height = (int(size) // 2 * 2 for size in (width, height))
        box = self.box
        return (
            box.left() + (box.width() - width) // 2,
            box.top() + (box.height() - height) // 2,
            width,
            height,
        )

    def _lay_out(self) -> list[Layer]:
        spec = self.spec
        scale = self.scale
        style = spec.shading, self.theme, scale
        side = min(self._room)
        if spec.kind is Kind.STRIP:
            box = self._centred(self._room[0], min(self._room[1], self._room[0] * 0.62))
            return [AreaLayer(Plane(*box, spec.orientation, HUE, CHROMA, 1.5 * scale), *style)]
        if spec.kind is Kind.WHEEL:
            rim = max(2.5 * scale, side / 130)
            thickness = side * 0.068
            ring = side - 3.4 * rim
            square = (ring - 2 * thickness - side * 0.03) / math.sqrt(2)
            self._rim = Ring(*self._centred(side, side), spec.orientation, rim)
            return [
                RingLayer(Ring(*self._centred(ring, ring), spec.orientation, thickness), *style),
                AreaLayer(
                    Plane(*self._centred(square, square), spec.orientation, CHROMA, LIGHTNESS, 1.5 * scale),
                    *style,
                ),
            ]
        segments = spec.segments and spec.kind is Kind.DISK
        disk = Disk(
            *self._centred(side, side),
            spec.orientation,
            LIGHTNESS if spec.kind is Kind.DISK else CHROMA,
            segments,
        )
        return [SegmentLayer(disk, *style) if segments else AreaLayer(disk, *style)]

    @cached_property
    def _surround(self) -> tuple[QRect, QImage]:
        """The background with smooth windows cut in it: far cheaper, each frame, than filling smooth shapes."""
        margin = math.ceil(4 * self.scale)
        rect = (self._rim or self.surfaces[0]).rect.toRect().adjusted(-margin, -margin, margin, margin)
        image = QImage(rect.size(), QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(grey(self.theme.stage))
        rims = [RimLayer(self._rim, self.spec.shading, self.theme, self.scale)] if self._rim else []
        with QPainter(image) as painter:
            painter.setRenderHint(SMOOTH)
            painter.translate(-rect.topLeft())
            for layer in (*rims, *self.layers):
                layer.cut(painter)
        return rect, image

    @cached_property
    def covered(self) -> QRect:
        """Where `paint` leaves none of the background, in the widget's coordinates."""
        rect = QRectF(self._surround[0])
        return QRectF(rect.topLeft() / self.scale, rect.size() / self.scale).toAlignedRect().adjusted(1, 1, -1, -1)

    def paint(self, painter: QPainter, coordinates: Triple) -> None:
        """Paint over a background of the theme's stage grey."""
        painter.setRenderHint(SMOOTH, False)
        for layer in self.layers:
            layer.paint(painter, coordinates)
        painter.drawImage(self._surround[0].topLeft(), self._surround[1])
        painter.setRenderHint(SMOOTH)
        for layer in self.layers:
            layer.finish(painter)

    def paint_markers(
        self, painter: QPainter, coordinates: Triple, outside: bool = False, srgb: Triple | None = None
    ) -> None:
        """Paint the current colour's markers. They are filled, or one on the gamut's edge would be half pattern."""
        fill = None if outside else QColor(exact_pixel(self.spec.shading, coordinates, srgb))
        for point in self.points(coordinates):
            stamp_marker(painter, point.x(), point.y(), self.marker_radius, self.scale, fill, dashed=outside)

    def point(self, surface: Surface, coordinates: Triple) -> QPointF:
        (l, c, h) = coordinates
        (most_l, most_c, most_h) = self.extents
        return surface.point((l / most_l, c / most_c, h / most_h))

    def points(self, coordinates: Triple) -> list[QPointF]:
        """Return where coordinates lie on each surface. The last answer is kept, since a frame asks three times."""
        if coordinates != self._located[0]:
            self._located = coordinates, [self.point(surface, coordinates) for surface in self.surfaces]
        return self._located[1]

    def surface_at(self, point: QPointF) -> Surface | None:
        """Return the surface under a point, or just beside it: the edges hold the colours that people aim for."""
        distances = [float(surface.distance(np.array(point.x()), np.array(point.y()))) for surface in self.surfaces]
        reach = max(MARGIN * self.scale, min(self._room) * 0.02)
        return self.surfaces[distances.index(min(distances))] if min(distances) <= reach else None

    def coordinates_at(self, surface: Surface, point: QPointF, current: Triple) -> Triple:
        """Return `current`, with the surface's channels taken from a point."""
        coordinates = list(current)
        for index, fraction in surface.fractions(np.array([point.x()]), np.array([point.y()])).items():
            coordinates[index] = float(fraction[0]) * self.extents[index]
        return triple(coordinates)
