"""A slider over real numbers whose track shows the colours that it leads to."""

from collections.abc import Callable, Hashable

from PySide6.QtCore import QPointF, QSize, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPaintEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.colour import Colour
from colourmodels.spaces.channel import Channel
from widgets.controls.slider_painting import INSET, paint_track, track_shape
from widgets.drawing.channel_text import range_text
from widgets.handling.dragging import MoveMerger, stride
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Number, Spoken
from widgets.views.spec import Overlay
from widgets.views.track import Track

_ALL_THE_WAY = 10_000
_PERCENT = Channel(symbol="", name="", maximum=1, decimals=0, scale=100, unit="%")
_STEPS: dict[int, int] = {
    Qt.Key.Key_Left: -1,
    Qt.Key.Key_Down: -1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_Up: 1,
    Qt.Key.Key_PageDown: -10,
    Qt.Key.Key_PageUp: 10,
    Qt.Key.Key_Home: -_ALL_THE_WAY,
    Qt.Key.Key_End: _ALL_THE_WAY,
}


class GradientSlider(QWidget):
    edited = Signal(float)
    finished = Signal()

    def __init__(self, thickness: int | None = 14) -> None:
        """With no `thickness`, the track is as high as the widget."""
        super().__init__()
        self._thickness = thickness
        self._marked = True
        self.extent = 1.0
        self.step = 0.01
        self.real_value = 0.0
        self.channel = _PERCENT
        self.origin = 0.0
        """A screen reader hears `origin` + `real_value` as a value of this channel."""
        self.colour: Colour | None = None
        """The colour that a screen reader hears, if the handle stands for a whole colour."""
        self._inputs: Hashable = None
        self._make_track: Callable[[int], Track] | None = None
        self._track: Track | None = None
        self._overlay: Overlay | None = None
        self._keyboard_focus = self._held = self._is_draft = False
        self._moves = MoveMerger(self, self._move_to)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def sizeHint(self) -> QSize:
        return QSize(160, 26)

    def minimumSizeHint(self) -> QSize:
        return QSize(60, 26)

    def show_value(self, value: float, extent: float, step: float, marked: bool = True) -> None:
        if (value, extent, step, marked) != (self.real_value, self.extent, self.step, self._marked):
            self.real_value = value
            self.extent = extent
            self.step = step
            self._marked = marked
            self.update()

    def show_track(
        self, inputs: Hashable, make: Callable[[int], Track], overlay: Overlay | None, draft: bool = False
    ) -> None:
        """Have `make` build the track at the next paint, if `inputs` changed or an exact track replaces a draft.

        With no `overlay`, a chequerboard shows through the track.
        """
        if inputs != self._inputs or (self._is_draft and not draft):
            self._inputs = inputs
            self._make_track = make
            self._overlay = overlay
            self._track = None
            self._is_draft = draft
            self.update()

    def position_of(self, fraction: float) -> QPointF:
        return QPointF(INSET + fraction * (self.width() - 2 * INSET), self.height() / 2)

    def _fraction(self) -> float:
        return min(1.0, max(0.0, self.real_value / self.extent))

    def paintEvent(self, event: QPaintEvent) -> None:
        shape = track_shape(self.width(), self.height(), self._thickness, self.devicePixelRatioF())
        if self._make_track is not None and (self._track is None or self._track.pixels.shape[1] != shape.length):
            self._track = self._make_track(shape.length)
        marker = self._fraction() if self._marked else None
        paint_track(self, shape, self._track, self._overlay, marker, self._keyboard_focus)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._held = True
            self._move_to(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._moves.add(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._moves.flush()
            self._held = False
            self.finished.emit()

    def _move_to(self, position: QPointF) -> None:
        if self._held:
            self.propose((position.x() - INSET) / (self.width() - 2 * INSET) * self.extent)

    def propose(self, value: float) -> None:
        self.edited.emit(min(self.extent, max(0.0, value)))

    def spoken(self) -> Spoken:
        least = self.origin
        value = self.origin + self.real_value
        # A colour from outside the gamut may lie beyond the track's end.
        most = max(least + self.extent, value)
        name = f"{self.accessibleName()}: {colour_words(self.colour)}" if self.colour else ""
        hints = range_text(least, least + self.extent, self.channel), self.accessibleDescription()
        number = Number(
            value=value, least=least, most=most, channel=self.channel, step=self.step, set=self._set_by_reader
        )
        return Spoken(QAccessible.Role.Slider, name, ". ".join(filter(None, hints)), number=number)

    def _set_by_reader(self, value: float) -> None:
        self.propose(value - self.origin)
        self.finished.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS:
            self.propose(self.real_value + _STEPS[event.key()] * stride(event) * self.step)
        else:
            event.ignore()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS and not event.isAutoRepeat():
            self.finished.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Its row answers for it, and for the number beside it.
        event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._keyboard_focus = event.reason() != Qt.FocusReason.MouseFocusReason
        self.update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._keyboard_focus = False
        self.update()
        self.finished.emit()
