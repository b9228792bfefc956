"""Everything that a view draws over its colours."""

from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QRegion

from colourmodels.core.arrays import Triple
from widgets.drawing.painting import paint_dot
from widgets.drawing.theme import grey
from widgets.views.diagram import Diagram
from widgets.views.scatter import Scatter


class Handle(NamedTuple):
    """A colour that keeps a fixed turn of hue from the current one."""

    turn: float
    coordinates: Triple
    fill: QColor


@dataclass(frozen=True)
class Marks:
    coordinates: Triple = (0.0, 0.0, 0.0)
    outside: bool = False
    srgb: Triple | None = None
    """The colour at the coordinates, if it is known."""
    ghost: Triple | None = None
    handles: tuple[Handle, ...] = ()
    focused: int | None = None
    """The surface whose marker has the keyboard."""

    def region(self, diagram: Diagram) -> QRegion:
        """Return the region that the marks cover, in the widget's coordinates."""
        points = diagram.points(self.coordinates) + [_handle_point(diagram, handle) for handle in self.handles]
        points += [diagram.point(surface, self.ghost) for surface in diagram.surfaces] if self.ghost else []
        region = QRegion()
        for point in points:
            region += QRect(int(point.x() / diagram.scale) - 17, int(point.y() / diagram.scale) - 17, 35, 35)
        return region

    def handle_at(self, diagram: Diagram, point: QPointF) -> Handle | None:
        reach = diagram.marker_radius + 2 * diagram.scale
        if QLineF(point, diagram.point(diagram.surfaces[0], self.coordinates)).length() <= reach:
            return None
        return next(
            (handle for handle in self.handles if QLineF(point, _handle_point(diagram, handle)).length() <= reach), None
        )

    def paint(self, painter: QPainter, diagram: Diagram) -> None:
        scale = diagram.scale
        for handle in self.handles:
            painter.save()
            painter.translate(_handle_point(diagram, handle))
            painter.rotate(45)
            painter.setBrush(handle.fill)
            for level, alpha, width in ((0, 170, 3.6), (255, 255, 1.8)):
                painter.setPen(QPen(grey(level, alpha), width * scale))
                painter.drawRoundedRect(QRectF(-6 * scale, -6 * scale, 12 * scale, 12 * scale), 2 * scale, 2 * scale)
            painter.restore()
        diagram.paint_markers(painter, self.coordinates, self.outside, self.srgb)
        if self.focused is not None:
            radius = diagram.marker_radius + 5 * scale
            for level, width in ((0, 2.6), (255, 1.2)):
                painter.setPen(QPen(grey(level, 200), width * scale))
                painter.drawEllipse(diagram.point(diagram.surfaces[self.focused], self.coordinates), radius, radius)
        if self.ghost is not None:
            for surface in diagram.surfaces:
                paint_dot(painter, diagram.point(surface, self.ghost), grey(255), scale)


def _handle_point(diagram: Diagram, handle: Handle) -> QPointF:
    # The first surface is always one that has hue.
    return diagram.point(diagram.surfaces[0], handle.coordinates)


class ScatterSheet:
    """A scatter's picture, which is kept because it seldom moves with the current colour."""

    def __init__(self, diagram: Diagram, scatter: Scatter, coordinates: Triple) -> None:
        self.inputs = diagram, scatter.inputs(diagram, coordinates)
        margin = round(6 * diagram.scale)
        self._rect = diagram.surfaces[0].rect.toRect().adjusted(-margin, -margin, margin, margin)
        self._image = QImage(self._rect.size(), QImage.Format.Format_ARGB32_Premultiplied)
        self._image.fill(0)
        with QPainter(self._image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(-self._rect.topLeft())
            scatter.paint(painter, diagram, coordinates)

    def paint(self, painter: QPainter) -> None:
        painter.drawImage(self._rect.topLeft(), self._image)
