"""A wheel, disk or slice on which every colour of a palette is a handle."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPen

from colourmodels.core.arrays import Triple
from widgets.drawing.painting import stamp_marker
from widgets.drawing.theme import grey
from widgets.views.diagram import Diagram
from widgets.views.marks import Handle
from widgets.views.spec import Kind, ViewSpec
from widgets.views.view import ColourView, Drag

_RADIUS = 7.5
_LEAD_RADIUS = 10


class Pin(NamedTuple):
    coordinates: Triple
    fill: QColor


class HandleView(ColourView):
    """The view's own colour is the lead, which the picture is drawn for. Pressing another handle makes it the lead."""

    taken = Signal(int)
    """A handle was pressed. The owner must show it as the lead before this returns."""

    def __init__(self, spec: ViewSpec) -> None:
        super().__init__(spec)
        self._pins: Sequence[Pin] = ()
        self._lead = 0
        self._linked = False
        self.setProperty("main", False)

    def show_pins(self, pins: Sequence[Pin], lead: int, linked: bool) -> None:
        """Show the handles. If they are `linked`, each has a spoke on a round view."""
        if (pins, lead, linked) != (self._pins, self._lead, self._linked):
            self._pins = pins
            self._lead = lead
            self._linked = linked
            self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        diagram = self.diagram
        point = event.position() * diagram.scale
        distance, _, place, surface = min(
            (QLineF(point, diagram.point(surface, pin.coordinates)).length(), place != self._lead, place, number)
            for place, pin in enumerate(self._pins)
            for number, surface in enumerate(diagram.surfaces)
        )
        if event.button() != Qt.MouseButton.LeftButton or distance > (_LEAD_RADIUS + 3) * diagram.scale:
            super().mousePressEvent(event)
            return
        self.taken.emit(place)
        self.wanted_chroma = None
        # As a handle, it does not jump to the pointer unless it is dragged.
        handle = Handle(0, self.coordinates, self._pins[place].fill)
        self.start_drag(surface, Drag(start=self.coordinates, pressed_at=event.position(), handle=handle))

    def paint_marks(self, painter: QPainter, diagram: Diagram) -> None:
        scale = diagram.scale
        if self._linked and self.spec.kind in (Kind.DISK, Kind.SLICE):
            self._paint_spokes(painter, diagram)
        for place, pin in sorted(enumerate(self._pins), key=lambda entry: entry[0] == self._lead):
            radius = (_LEAD_RADIUS if place == self._lead else _RADIUS) * scale
            for surface in diagram.surfaces:
                point = diagram.point(surface, pin.coordinates)
                stamp_marker(painter, point.x(), point.y(), radius - scale, scale, pin.fill)
        if self.marks.focused is not None:
            radius = (_LEAD_RADIUS + 4) * scale
            painter.setBrush(Qt.BrushStyle.NoBrush)
            for level, width in ((0, 2.6), (255, 1.2)):
                painter.setPen(QPen(grey(level, 200), width * scale))
                painter.drawEllipse(
                    diagram.point(diagram.surfaces[self.marks.focused], self.coordinates), radius, radius
                )

    def _paint_spokes(self, painter: QPainter, diagram: Diagram) -> None:
        surface = diagram.surfaces[0]
        centre = QPointF(surface.rect.center())
        spokes = [QLineF(centre, diagram.point(surface, pin.coordinates)) for pin in self._pins]
        for level, width in ((0, 2.6), (255, 1.2)):
            painter.setPen(QPen(grey(level, 130), width * diagram.scale))
            painter.drawLines(spokes)
