"""A wheel, disk or slice that can be clicked, dragged and moved with the keys."""

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QRegion,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.arrays import Triple, triple
from widgets.dragging import MoveMerger, stride
from widgets.look import Look, grey, paint_dot
from widgets.views.confine import confine
from widgets.views.diagram import Diagram
from widgets.views.spec import CHROMA, HUE, ViewSpec
from widgets.views.surfaces import RINGS, SECTORS, Disk, Plane, Surface

# For each key: which of a surface's channels it moves (the third is the one held fixed), and which way.
_KEYS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
    Qt.Key.Key_Down: (1, -1),
    Qt.Key.Key_Up: (1, 1),
    Qt.Key.Key_PageDown: (2, -1),
    Qt.Key.Key_PageUp: (2, 1),
}


class ColourView(QWidget):
    """It never changes its own colour: it emits `edited` and waits for `show_colour`."""

    edited = Signal(tuple)
    finished = Signal()
    """A drag or key press has ended."""
    hovered = Signal(object)
    """The coordinates under the pointer, or None. It needs mouse tracking to be turned on."""

    def __init__(self, spec: ViewSpec, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.keep_inside = True
        self._spec = spec
        self._coordinates: Triple = (0.0, 0.0, 0.0)
        self._outside = False
        self._ghost: Triple | None = None
        self._marked = QRegion()
        self._diagram: Diagram | None = None
        self._active = -1
        self._drag_start: Triple | None = None
        self._keyboard_focus = False
        self._moves = MoveMerger(self, self._move_to)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setAccessibleDescription("Arrow keys move the marker; Page Up and Page Down change the third channel.")
        self._name()

    def minimumSizeHint(self) -> QSize:
        return QSize(90, 90)

    @property
    def spec(self) -> ViewSpec:
        return self._spec

    @property
    def coordinates(self) -> Triple:
        return self._coordinates

    @property
    def diagram(self) -> Diagram:
        scale = self.devicePixelRatioF()
        wanted = (
            self._spec,
            QRect(0, 0, int(self.width() * scale), int(self.height() * scale)),
            Look.of(self.palette()),
            scale,
        )
        current = self._diagram
        if current is None or (current.spec, current.box, current.look, current.scale) != wanted:
            current = self._diagram = Diagram(*wanted)
        return current

    def marker_positions(self, coordinates: Triple | None = None) -> list[QPointF]:
        """Where the markers are in the widget: the ring's, if there is one, then the area's."""
        diagram = self.diagram
        return [
            diagram.point(surface, coordinates or self._coordinates) / diagram.scale for surface in diagram.surfaces
        ]

    def show_colour(self, spec: ViewSpec, coordinates: Triple, outside: bool = False, draft: bool = False) -> None:
        """A `draft` is quicker to draw and a little softer; show the colour again without it to sharpen it."""
        if spec != self._spec:
            self._spec, self._active, self._drag_start = spec, -1, None
            self._name()
            self.update()
        if (coordinates, outside) != (self._coordinates, self._outside):
            self.update(self._marked)
            self._coordinates, self._outside = coordinates, outside
            self.update(self._marker_region())
        for layer in self.diagram.layers:
            layer.drafting = draft
            if layer.is_stale(coordinates):
                self.update(self._in_widget(layer.surface.rect, 2))

    def show_ghost(self, coordinates: Triple | None) -> None:
        """Mark a second colour, such as the one under the pointer in another view."""
        if coordinates != self._ghost:
            self._ghost = coordinates
            self.update(self._marked + self._marker_region())

    def _name(self) -> None:
        self.setAccessibleName(f"{self._spec.shading.model.name} {self._spec.kind}")

    def _in_widget(self, rect: QRectF, margin: float) -> QRect:
        scale = self.devicePixelRatioF()
        rect = QRectF(rect.topLeft() / scale, rect.size() / scale)
        return rect.adjusted(-margin, -margin, margin, margin).toAlignedRect()

    def _marker_region(self) -> QRegion:
        region = QRegion()
        for position in self.marker_positions() + (self.marker_positions(self._ghost) if self._ghost else []):
            region += QRectF(position.x() - 17, position.y() - 17, 34, 34).toAlignedRect()
        return region

    def paintEvent(self, event: QPaintEvent) -> None:
        diagram = self.diagram
        self._marked = self._marker_region()
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), grey(diagram.look.stage))
            painter.scale(1 / diagram.scale, 1 / diagram.scale)
            diagram.paint(painter, self._coordinates)
            diagram.paint_markers(painter, self._coordinates, self._outside)
            for surface in diagram.surfaces if self._ghost else ():
                paint_dot(painter, diagram.point(surface, self._ghost or self._coordinates), grey(255), diagram.scale)
            if self._keyboard_focus:
                centre = diagram.point(diagram.surfaces[self._active], self._coordinates)
                radius = diagram.marker_radius + 5 * diagram.scale
                for level, width in ((0, 2.6), (255, 1.2)):
                    painter.setPen(QPen(grey(level, 200), width * diagram.scale))
                    painter.drawEllipse(centre, radius, radius)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        diagram = self.diagram
        surface = diagram.surface_at(event.position() * diagram.scale)
        if event.button() == Qt.MouseButton.LeftButton and surface is not None:
            self._active, self._drag_start = diagram.surfaces.index(surface), self._coordinates
            self._show_focus(False)
            self.hovered.emit(None)
            self._move_to(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._moves.add(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._moves.flush()
            self._drag_start = None
            self.finished.emit()

    def leaveEvent(self, event: QEvent) -> None:
        self._moves.flush()
        self.hovered.emit(None)

    def _move_to(self, position: QPointF) -> None:
        diagram = self.diagram
        point = position * diagram.scale
        if self._drag_start is None:
            under = diagram.surface_at(point)
            self.hovered.emit(under and diagram.coordinates_at(under, point, self._coordinates))
            return
        surface = diagram.surfaces[self._active]
        # From the drag's start, so that chroma given up at a narrow hue comes back at a wide one.
        self._propose(surface, diagram.coordinates_at(surface, point, self._drag_start))

    def _propose(self, surface: Surface, coordinates: Triple) -> None:
        self.edited.emit(confine(self.diagram, surface, coordinates) if self.keep_inside else coordinates)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in _KEYS or event.modifiers() & Qt.KeyboardModifier.AltModifier:
            super().keyPressEvent(event)
            return
        axis, sign = _KEYS[event.key()]
        diagram = self.diagram
        surface = diagram.area if axis == 2 else diagram.surfaces[self._active]
        fixed = [each for each in range(3) if each not in surface.channels]
        channel = (surface.channels[0], surface.channels[-1], fixed[0])[axis]
        if channel == HUE and isinstance(surface, Plane) and axis == 0:
            sign *= self._spec.orientation.sense
        coordinates = list(self._coordinates)
        if isinstance(surface, Disk) and surface.segments and channel != CHROMA:
            coordinates[channel] += sign * diagram.extents[channel] / (SECTORS if channel == HUE else RINGS)
            point = diagram.point(surface, triple(coordinates))
            coordinates = list(diagram.coordinates_at(surface, point, self._coordinates))
        elif channel == HUE:
            coordinates[HUE] = (coordinates[HUE] + sign * stride(event)) % 360
        else:
            extent = diagram.extents[channel]
            coordinates[channel] = min(extent, max(0, coordinates[channel] + sign * stride(event) * extent / 100))
        self._show_focus(True)
        self._propose(surface, triple(coordinates))

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in _KEYS and not event.isAutoRepeat():
            self.finished.emit()

    def _show_focus(self, shown: bool) -> None:
        self._keyboard_focus = shown
        self.update(self._marker_region())

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self._active = -1
            self._show_focus(True)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._show_focus(False)
        self.finished.emit()

    def hideEvent(self, event: QHideEvent) -> None:
        # The pictures are most of the program's memory.
        self._diagram = None

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.update()
