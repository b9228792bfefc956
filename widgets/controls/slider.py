"""A slider over real numbers whose track shows the colours that it leads to."""

from collections.abc import Callable, Hashable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QBrush,
    QColor,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.spaces.channel import Channel
from widgets.channel_text import range_text
from widgets.dragging import MoveMerger, stride
from widgets.painting import as_image, chequerboard, paint_marker
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Number, Spoken
from widgets.theme import Theme, grey
from widgets.views.spec import Overlay
from widgets.views.track import Track, backdrop

_INSET, _ALL_THE_WAY = 11, 10_000
_PERCENT = Channel("", "", 1, 0, 100, "%")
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


def _paint_given_up(painter: QPainter, outline: QPainterPath, given_up: Array, pattern: QBrush) -> None:
    """A thin edge of the pattern, under the stretches that have less chroma than is wanted."""
    box, flags = outline.boundingRect(), np.pad(given_up, 1)
    band = round(box.height() * 0.28)
    for start, end in np.flatnonzero(flags[1:] != flags[:-1]).reshape(-1, 2).tolist():
        painter.setClipRect(QRectF(box.left() + start, box.bottom() - band, end - start, band))
        painter.fillPath(outline, pattern)
    painter.setClipping(False)


class GradientSlider(QWidget):
    edited = Signal(float)
    finished = Signal()

    def __init__(self, thickness: int | None = 14) -> None:
        """With no `thickness`, the track is as high as the widget."""
        super().__init__()
        self._thickness, self._marked = thickness, True
        self.extent, self.step, self.real_value = 1.0, 0.01, 0.0
        self.channel, self.origin = _PERCENT, 0.0
        """A screen reader hears `origin` + `real_value` as a value of this channel."""
        self.colour: Colour | None = None
        """For a screen reader too, if the handle stands for a whole colour."""
        self._inputs: Hashable = None
        self._make_track: Callable[[int], Track] | None = None
        self._track: Track | None = None
        self._overlay: Overlay | None = None
        self._keyboard_focus = self._held = False
        self._moves = MoveMerger(self, self._move_to)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def sizeHint(self) -> QSize:
        return QSize(160, 26)

    def minimumSizeHint(self) -> QSize:
        return QSize(60, 26)

    def show_value(self, value: float, extent: float, step: float, marked: bool = True) -> None:
        if (value, extent, step, marked) != (self.real_value, self.extent, self.step, self._marked):
            self.real_value, self.extent, self.step, self._marked = value, extent, step, marked
            self.update()

    def show_track(self, inputs: Hashable, make: Callable[[int], Track], overlay: Overlay | None) -> None:
        """`make` is called at the next paint, and only if `inputs` changed. No overlay means a chequerboard."""
        if inputs != self._inputs:
            self._inputs, self._make_track, self._overlay, self._track = inputs, make, overlay, None
            self.update()

    def position_of(self, fraction: float) -> QPointF:
        return QPointF(_INSET + fraction * (self.width() - 2 * _INSET), self.height() / 2)

    def _fraction(self) -> float:
        return min(1.0, max(0.0, self.real_value / self.extent))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, scale = Theme.of(self.palette()), self.devicePixelRatioF()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(1 / scale, 1 / scale)
            self._paint_track(painter, theme, scale)
            if self._marked:
                paint_marker(painter, self.position_of(self._fraction()) * scale, 8 * scale, scale, self._fill())

    def _fill(self) -> QColor | None:
        """The track's colour at the handle, or just beside it if the handle is on the gamut's edge."""
        if self._track is None or self._overlay is None:
            return grey(0, 0) if self._track else grey(Theme.of(self.palette()).muted)
        middle = round(self._fraction() * (self._track.pixels.shape[1] - 1))
        nearby = self._track.pixels[0].take([middle, middle - 1, middle + 1], mode="clip").tolist()
        return next((QColor(pixel & 0xFFFFFF) for pixel in nearby if pixel >= 0xFF000000), grey(0, 0))

    def _paint_track(self, painter: QPainter, theme: Theme, scale: float) -> None:
        thickness = self._thickness or self.height() - 2
        top, height = round((self.height() - thickness) / 2 * scale), round(thickness * scale)
        left, count = round(_INSET * scale), max(2, round((self.width() - 2 * _INSET) * scale))
        cap = round(7 * scale)
        outline = QPainterPath()
        outline.addRoundedRect(QRectF(left - cap, top, count + 2 * cap, height), cap, cap)
        if self._make_track is None:
            painter.fillPath(outline, grey(theme.line))
        else:
            if self._track is None or self._track.pixels.shape[1] != count:
                self._track = self._make_track(count)
            # The end colours run on into the rounded caps.
            pixels = self._track.pixels.take(range(-cap, count + cap), axis=1, mode="clip")
            if pixels.min() < 0xFF000000:
                under = backdrop(self._overlay, theme, scale) if self._overlay else chequerboard(height // 3 + 1)
                painter.fillPath(outline, under)
            brush = QBrush(as_image(pixels))
            brush.setTransform(QTransform.fromTranslate(left - cap, 0))
            painter.fillPath(outline, brush)
            if self._track.given_up is not None and self._overlay:
                _paint_given_up(
                    painter,
                    outline,
                    np.pad(self._track.given_up, cap, mode="edge"),
                    backdrop(self._overlay, theme, scale),
                )
            for place, pen in self._track.edge_pens(theme, scale):
                x = left + 0.5 + place * (count - 1)
                painter.setPen(pen)
                painter.drawLine(QPointF(x, top), QPointF(x, top + height))
        painter.strokePath(
            outline, QPen(grey(theme.text), 2 * scale) if self._keyboard_focus else QPen(grey(128, 70), 1)
        )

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
            self.propose((position.x() - _INSET) / (self.width() - 2 * _INSET) * self.extent)

    def propose(self, value: float) -> None:
        self.edited.emit(min(self.extent, max(0.0, value)))

    def spoken(self) -> Spoken:
        least, value = self.origin, self.origin + self.real_value
        # A colour from outside the gamut may lie beyond the track's end.
        most = max(least + self.extent, value)
        name = f"{self.accessibleName()}: {colour_words(self.colour)}" if self.colour else ""
        hints = range_text(least, least + self.extent, self.channel), self.accessibleDescription()
        number = Number(value, least, most, self.channel, self.step, self._set_by_reader)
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
