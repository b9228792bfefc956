"""A wheel, disk or slice that can be clicked, dragged and moved with the keys."""

from dataclasses import dataclass, replace
from typing import Any

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QSize, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QRegion,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.design.fitting import reduce_chroma
from colourmodels.palettes.palette import Swatch
from widgets.drawing.theme import Theme, grey
from widgets.handling.dragging import MoveMerger, WheelSteps, stride
from widgets.reader.colour_words import place_words
from widgets.reader.spoken import Spoken, spoken_view
from widgets.views.confine import confine
from widgets.views.diagram import Diagram
from widgets.views.keys import KEYS, nudge
from widgets.views.layers import RingLayer
from widgets.views.marks import Handle, Marks, ScatterSheet
from widgets.views.scatter import Scatter
from widgets.views.spec import CHROMA, ViewSpec

# A press that moves no more pixels than this is still a click.
_SLIP = 3


@dataclass
class Drag:
    start: Triple
    pressed_at: QPointF
    handle: Handle | None
    moved: bool = False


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
        self.wanted_chroma: float | None = None
        """The chroma asked for, if some has been given up to keep in gamut. Each edit updates it."""
        self.spec = spec
        self.marks = Marks()
        self.scatters: tuple[Scatter, ...] = ()
        self._marked = QRegion()
        self._drawn = self.marks.coordinates
        """The coordinates that the picture is for. During a drag, the marker may be ahead of them."""
        self._drawn_chroma = 0.0
        self._diagram: Diagram | None = None
        self._sheets: dict[Scatter, ScatterSheet] = {}
        self._wheel = WheelSteps(self, self._turn, self.finished.emit)
        self._proposed: Triple | None = None
        self._active = -1
        self._drag: Drag | None = None
        self._moves = MoveMerger(self, self._move_to)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setProperty("main", True)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._update_accessible_name()

    def minimumSizeHint(self) -> QSize:
        return QSize(90, 90)

    @property
    def coordinates(self) -> Triple:
        return self.marks.coordinates

    @property
    def diagram(self) -> Diagram:
        scale = self.devicePixelRatioF()
        box = QRect(0, 0, int(self.width() * scale), int(self.height() * scale))
        wanted = (self.spec, box, Theme.of(self.palette()), scale)
        current = self._diagram
        if current is None or (current.spec, current.box, current.theme, current.scale) != wanted:
            current = self._diagram = Diagram(*wanted)
        if isinstance(ring := current.layers[0], RingLayer):
            ring.wanted_chroma = self._drawn_chroma if self.keep_inside else None
        return current

    @property
    def _aimed(self) -> Triple:
        l, c, h = self.coordinates
        return l, max(c, self.wanted_chroma or 0) if self.keep_inside else c, h

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        diagram = self.diagram
        place = QPointF(point) * diagram.scale
        if (surface := diagram.surface_at(place)) is None:
            return []
        coordinates = diagram.coordinates_at(
            surface, place, self.coordinates if surface is diagram.area else self._aimed
        )
        coordinates = confine(diagram, surface, coordinates) if self.keep_inside else coordinates
        return [Swatch(Colour(triple(self.spec.shading.model.to_rgb(coordinates))))]

    def marker_positions(self, coordinates: Triple | None = None) -> list[QPointF]:
        """Where the markers are in the widget: the ring's, if there is one, then the area's."""
        diagram = self.diagram
        return [diagram.point(surface, coordinates or self.coordinates) / diagram.scale for surface in diagram.surfaces]

    def show_colour(
        self,
        spec: ViewSpec,
        coordinates: Triple,
        outside: bool = False,
        draft: bool = False,
        wanted_chroma: float | None = None,
        srgb: Triple | None = None,
    ) -> None:
        """Show a colour, with a dashed marker if it is `outside` the gamut.

        A `draft` is quicker to draw and a little softer; show the colour again without it to sharpen it.
        `srgb` is the colour at the coordinates, if the caller has it at hand.
        """
        if respecified := spec != self.spec:
            self.spec = spec
            self._active = -1
            self._drag = None
            # The new view may have fewer surfaces.
            self.marks = replace(self.marks, focused=None if self.marks.focused is None else -1)
            self.update()
        if coordinates != self._proposed:
            self.wanted_chroma = wanted_chroma
            self._proposed = None
        self._drawn = coordinates
        self._drawn_chroma = max(coordinates[CHROMA], self.wanted_chroma or 0)
        diagram = self.diagram
        self._show_marks(replace(self.marks, coordinates=coordinates, outside=outside, srgb=srgb), diagram)
        if respecified:
            # Only now, or a screen reader would say the old coordinates' colour in the new model.
            self._update_accessible_name()
        for layer in diagram.layers:
            layer.drafting = draft
            if layer.is_stale(coordinates):
                self.update(layer.rect)

    def mark(self, **changes: Any) -> None:
        """Change some of the `marks`."""
        if any(getattr(self.marks, name) != value for name, value in changes.items()):
            self._show_marks(replace(self.marks, **changes), self.diagram)

    def _show_marks(self, marks: Marks, diagram: Diagram) -> None:
        if marks != self.marks:
            self.marks = marks
            if self.isVisible():
                self.update(self._marked + marks.region(diagram))

    def show_scatters(self, scatters: tuple[Scatter, ...]) -> None:
        if scatters != self.scatters:
            self.scatters = scatters
            self._sheets = {scatter: sheet for scatter, sheet in self._sheets.items() if scatter in scatters}
            self.update()

    def _update_accessible_name(self) -> None:
        self.setAccessibleName(f"{self.spec.shading.model.name} {self.spec.kind}")

    def spoken(self) -> Spoken:
        diagram = self.diagram
        model = self.spec.shading.model
        moved = diagram.surfaces[self._active].channels
        fixed = {0, 1, 2} - set(diagram.area.channels)
        across, up, third = (model.channels[index].name.lower() for index in (moved[0], moved[-1], *fixed))
        keys = f"Left and Right change {across}, Up and Down {up}, and Page Up and Page Down {third}."
        name = f"{self.accessibleName()}: {place_words(model, self.coordinates, self.marks.outside)}"
        return spoken_view(name, f"{keys} Shift makes larger steps.")

    def paintEvent(self, event: QPaintEvent) -> None:
        diagram = self.diagram
        self._marked = self.marks.region(diagram)
        with QPainter(self) as painter:
            if not diagram.covered.contains(event.rect()):
                painter.fillRect(event.rect(), grey(diagram.theme.stage))
            if diagram.scale != 1:
                painter.scale(1 / diagram.scale, 1 / diagram.scale)
            diagram.paint(painter, self._drawn)
            for scatter in self.scatters:
                sheet = self._sheets.get(scatter)
                if sheet is None or sheet.inputs != (diagram, scatter.inputs(diagram, self._drawn)):
                    sheet = self._sheets[scatter] = ScatterSheet(diagram, scatter, self._drawn)
                sheet.paint(painter)
            self.paint_marks(painter, diagram)

    def paint_marks(self, painter: QPainter, diagram: Diagram) -> None:
        self.marks.paint(painter, diagram)

    def start_drag(self, surface: int, drag: Drag) -> None:
        self._active = surface
        self._drag = drag
        self.mark(focused=None)
        self.hovered.emit(None)
        self._move_to(drag.pressed_at)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        diagram = self.diagram
        point = event.position() * diagram.scale
        handle = self.marks.handle_at(diagram, point)
        surface = diagram.surfaces[0] if handle else diagram.surface_at(point)
        if event.button() == Qt.MouseButton.LeftButton and surface is not None:
            start = self.coordinates if surface is diagram.area else self._aimed
            drag = Drag(start=start, pressed_at=event.position(), handle=handle)
            self.start_drag(diagram.surfaces.index(surface), drag)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._moves.add(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._moves.flush()
            drag = self._drag
            self._drag = None
            if drag and drag.handle and not drag.moved:
                self.edited.emit(drag.handle.coordinates)
            self.finished.emit()

    def leaveEvent(self, event: QEvent) -> None:
        self._moves.flush()
        self.hovered.emit(None)

    def _move_to(self, position: QPointF) -> None:
        diagram = self.diagram
        drag = self._drag
        point = position * diagram.scale
        if drag is None:
            under = diagram.surface_at(point)
            self.hovered.emit(under and diagram.coordinates_at(under, point, self.coordinates))
            return
        drag.moved |= (position - drag.pressed_at).manhattanLength() > _SLIP
        if drag.moved or drag.handle is None:
            surface = diagram.surfaces[self._active]
            # From the drag's start, so that chroma given up at a narrow hue comes back at a wide one.
            l, c, h = diagram.coordinates_at(surface, point, drag.start)
            aim = l, c, (h - drag.handle.turn) % 360 if drag.handle else h
            fitted = confine(diagram, surface, aim) if self.keep_inside else aim
            self._propose(fitted, None if surface is diagram.area else c)

    def _propose(self, fitted: Triple, wanted_chroma: float | None) -> None:
        self.wanted_chroma = wanted_chroma if self.keep_inside else None
        self._proposed = fitted
        self.edited.emit(fitted)

    def _nudge(self, key: int, steps: float) -> None:
        """Move the colour as a key does. Unlike a drag, it never slides along the edge: only chroma gives way."""
        diagram = self.diagram
        shading = self.spec.shading
        l, c, h = nudge(diagram, diagram.surfaces[self._active], self.coordinates, key, steps)
        wanted = self._aimed[CHROMA] if (l, h) != self.coordinates[::2] else None
        aim = l, wanted or c, h
        self._propose(reduce_chroma(shading.model, aim, shading.working_gamut) if self.keep_inside else aim, wanted)

    def _turn(self, steps: float) -> None:
        self._nudge(Qt.Key.Key_PageUp, steps)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel.take(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in KEYS or event.modifiers() & Qt.KeyboardModifier.AltModifier:
            super().keyPressEvent(event)
            return
        self.mark(focused=self._active)
        self._nudge(event.key(), stride(event))

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in KEYS and not event.isAutoRepeat():
            self.finished.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self._active = -1
            self.mark(focused=-1)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.mark(focused=None)
        self.finished.emit()

    def hideEvent(self, event: QHideEvent) -> None:
        # The pictures are most of the program's memory.
        self._diagram = None
        self._sheets = {}
