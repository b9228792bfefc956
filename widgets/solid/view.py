"""The solid as a widget: a drag on its cut picks a colour, and a drag anywhere else turns it."""

from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QEvent, QLineF, QPoint, QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QGuiApplication,
    QHideEvent,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.angles import turn
from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.design.fitting import reduce_chroma
from colourmodels.palettes.palette import Swatch
from widgets.drawing.painting import paint_dot
from widgets.drawing.theme import Theme, grey
from widgets.handling.dragging import ARROWS, MoveMerger, WheelSteps, stride
from widgets.reader.colour_words import place_words
from widgets.reader.spoken import Spoken, spoken_view
from widgets.solid.camera import Pose
from widgets.solid.mesh import WALLS, Face
from widgets.solid.painting import marker_radius, paint_current, paint_palette, paint_solid
from widgets.solid.scene import Scene, cut_at
from widgets.solid.turntable import Turntable
from widgets.views.scatter import Dots, Scatter
from widgets.views.spec import ViewSpec

_KEY_DEGREES = 5
# A smaller change of hue, in degrees, is only rounding.
_SAME_HUE = 1e-6
_PAGES: dict[int, int] = {Qt.Key.Key_PageUp: 1, Qt.Key.Key_PageDown: -1}


@dataclass
class _Drag:
    face: Face | None
    """The face that is being picked on, or None for a turn."""
    last: QPointF


class SolidView(QWidget):
    """As `ColourView`, it never changes its own colour: it emits `edited` and waits for `show_colour`."""

    edited = Signal(tuple)
    finished = Signal()
    hovered = Signal(object)

    def __init__(self, spec: ViewSpec, turntable: Turntable, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.spec = spec
        self.turntable = turntable
        self.coordinates: Triple = (0.0, 0.0, 0.0)
        self.keep_inside = True
        self.wanted_chroma: float | None = None
        self._outside = self._draft = self._ringed = False
        self._srgb: Triple | None = None
        self._ghost: Triple | None = None
        self._dots: tuple[Dots, ...] = ()
        self._scene: Scene | None = None
        self._picture: tuple[object, QImage] | None = None
        self._drag: _Drag | None = None
        self._moves = MoveMerger(self, self._move_to)
        self._wheel = WheelSteps(self, self._raise_floor, self.finished.emit)
        turntable.changed.connect(self.update)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setProperty("main", True)
        self.setMouseTracking(True)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setAccessibleName(f"{spec.shading.model.name} solid")
        self.setAccessibleDescription(
            "Arrow keys turn it, and Home turns it back; Page Up and Page Down change the lightness."
        )

    def minimumSizeHint(self) -> QSize:
        return QSize(90, 90)

    @property
    def scene(self) -> Scene:
        """An exact scene is kept for as long as it is true, even while drafts are wanted."""
        scale = self.devicePixelRatioF()
        pose = self.turntable.pose
        box = QRect(0, 0, int(self.width() * scale), int(self.height() * scale))
        wanted = self.spec, cut_at(self.spec, self.coordinates, pose), replace(pose, along=0), box, scale
        scene = self._scene
        draft = self._draft or self.turntable.moving
        if (
            scene is None
            or (scene.spec, scene.cut, scene.pose, scene.box, scene.scale) != wanted
            or (scene.draft and not draft)
        ):
            scene = self._scene = Scene(*wanted, draft)
        return scene

    def position_of(self, coordinates: Triple) -> QPointF:
        return self.scene.point(coordinates) / self.scene.scale

    def show_colour(
        self,
        spec: ViewSpec,
        coordinates: Triple,
        outside: bool = False,
        draft: bool = False,
        wanted_chroma: float | None = None,
        srgb: Triple | None = None,
    ) -> None:
        """Show a colour. The arguments are those of `ColourView.show_colour`, so that either view can be used."""
        if not self.turntable.picking and abs(turn(self.coordinates[2], coordinates[2])) > _SAME_HUE:
            # A hue from elsewhere goes on the first wall, where all of its lightnesses show.
            self.turntable.place_colour(0)
        dragging = self.turntable.picking or QGuiApplication.mouseButtons() != Qt.MouseButton.NoButton
        if dragging and spec == self.spec and coordinates != self.coordinates:
            # An exact picture can take so long that the next move would seem to follow a pause.
            self.turntable.request_drafts()
        respecified = spec != self.spec
        self.spec = spec
        self.coordinates = coordinates
        self._outside = outside
        self._draft = draft
        if respecified:
            self._drag = None
            self.setAccessibleName(f"{spec.shading.model.name} solid")
        self.wanted_chroma = wanted_chroma
        self._srgb = srgb
        self.update()

    def show_scatters(self, scatters: tuple[Scatter, ...]) -> None:
        self._dots = tuple(scatter for scatter in scatters if isinstance(scatter, Dots))
        self.update()

    def mark(self, ghost: Triple | None) -> None:
        if ghost != self._ghost:
            self._ghost = ghost
            self.update()

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        found = self._under(QPointF(point))
        return [Swatch(Colour(triple(self.spec.shading.model.to_rgb(self._confine(found)))))] if found else []

    def spoken(self) -> Spoken:
        pose = self.turntable.pose
        place = place_words(self.spec.shading.model, self.coordinates, self._outside)
        angles = f"turned {pose.turn:.0f}°, tilted {pose.tilt:.0f}°"
        return spoken_view(f"{self.accessibleName()}: {place}; {angles}")

    def _picture_without_marks(self, scene: Scene, theme: Theme) -> QImage:
        if self._picture is None or self._picture[0] != (scene, theme, self._dots):
            square = scene.square.toRect()
            image = QImage(square.size(), QImage.Format.Format_RGB32)
            image.fill(grey(theme.stage))
            with QPainter(image) as painter:
                painter.translate(-square.topLeft())
                paint_solid(painter, scene, theme)
                for dots in self._dots:
                    paint_palette(painter, scene, dots.srgb)
            self._picture = (scene, theme, self._dots), image
        return self._picture[1]

    def paintEvent(self, event: QPaintEvent) -> None:
        scene = self.scene
        theme = Theme.of(self.palette())
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), grey(theme.stage))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.save()
            painter.scale(1 / scene.scale, 1 / scene.scale)
            painter.drawImage(scene.square.toRect().topLeft(), self._picture_without_marks(scene, theme))
            paint_current(painter, scene, self.coordinates, self._outside, self._srgb)
            if self._ghost is not None:
                paint_dot(painter, scene.point(self._ghost), grey(255), scene.scale)
            painter.restore()
            if self._ringed:
                painter.setPen(QPen(grey(theme.muted), 1.5))
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 6, 6)

    def _face_at(self, position: QPointF) -> Face | None:
        """The marker can be taken hold of even where there is no cut, as at white."""
        scene = self.scene
        pose = self.turntable.pose
        point = position * scene.scale
        if (face := scene.face_at(point)) not in (Face.NONE, Face.SKIN):
            return face
        near = QLineF(point, scene.point(self.coordinates)).length() <= marker_radius(scene) + 2 * scene.scale
        if near and scene.look(scene.places(np.array([self.coordinates])))[2][0]:
            return next((wall for wall, angle in WALLS.items() if angle == pose.along), Face.FLOOR)
        return None

    def _under(self, position: QPointF) -> Triple | None:
        face = self._face_at(position)
        found = self.scene.pick(face, position * self.scene.scale, self.coordinates) if face else None
        return found[0] if found else None

    def _confine(self, coordinates: Triple) -> Triple:
        shading = self.spec.shading
        return reduce_chroma(shading.model, coordinates, shading.working_gamut) if self.keep_inside else coordinates

    def _propose(self, coordinates: Triple, wanted_chroma: float | None = None) -> None:
        self.wanted_chroma = wanted_chroma
        self.turntable.picking = True
        self.edited.emit(self._confine(coordinates))
        self.turntable.picking = False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            turning = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self._drag = _Drag(None if turning else self._face_at(event.position()), event.position())
            self._ringed = False
            self.hovered.emit(None)
            self.update()
            if self._drag.face:
                self._move_to(event.position())
            else:
                self.setCursor(Qt.CursorShape.ClosedHandCursor)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._moves.add(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._moves.flush()
            self._drag = None
            self._show_cursor(event.position())
            self.finished.emit()

    def leaveEvent(self, event: QEvent) -> None:
        self._moves.flush()
        self.hovered.emit(None)

    def _show_cursor(self, position: QPointF) -> None:
        self.setCursor(Qt.CursorShape.CrossCursor if self._face_at(position) else Qt.CursorShape.OpenHandCursor)

    def _move_to(self, position: QPointF) -> None:
        drag = self._drag
        turntable = self.turntable
        if drag is None:
            self._show_cursor(position)
            self.hovered.emit(self._under(position))
        elif drag.face is None:
            # Small panels would spin too fast if their surface kept up with the pointer.
            moved = (position - drag.last) * (200 / max(300, min(self.width(), self.height())))
            drag.last = position
            turntable.turn_to(turntable.pose.turned(moved.x(), moved.y()))
        elif found := self.scene.pick(drag.face, position * self.scene.scale, self.coordinates):
            turntable.place_colour(found[1])
            self._propose(found[0])

    def _raise_floor(self, steps: float) -> None:
        (l, c, h) = self.coordinates
        white = self.spec.shading.model.channels[0].maximum
        wanted = max(c, self.wanted_chroma or 0) if self.keep_inside else c
        self._propose((min(white, max(0, l + steps * white / 100)), wanted, h), wanted)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel.take(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        pose = self.turntable.pose
        if key not in (*ARROWS, *_PAGES, Qt.Key.Key_Home) or event.modifiers() & Qt.KeyboardModifier.AltModifier:
            super().keyPressEvent(event)
        elif key in _PAGES:
            self._raise_floor(_PAGES[key] * stride(event))
        elif key in ARROWS:
            degrees = min(45, _KEY_DEGREES * stride(event))
            self.turntable.turn_to(pose.turned(ARROWS[key][0] * degrees, ARROWS[key][1] * degrees))
        else:
            self.turntable.turn_to(Pose())

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in _PAGES and not event.isAutoRepeat():
            self.finished.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._ringed = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        self.update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._ringed = False
        self.update()
        self.finished.emit()

    def hideEvent(self, event: QHideEvent) -> None:
        self._scene = self._picture = self._drag = None
