"""A slider over real numbers whose track shows the colours that it leads to."""

from collections.abc import Callable, Hashable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import (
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
from PySide6.QtWidgets import QSlider

from colourmodels.core.arrays import Array
from widgets.dragging import MoveMerger, stride
from widgets.painting import as_image, chequerboard, paint_marker
from widgets.theme import Theme, grey
from widgets.views.spec import Overlay
from widgets.views.track import Track, backdrop

_INSET, _TICKS = 11, 1000
_STEPS: dict[int, int] = {
    Qt.Key.Key_Left: -1,
    Qt.Key.Key_Down: -1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_Up: 1,
    Qt.Key.Key_PageDown: -10,
    Qt.Key.Key_PageUp: 10,
    Qt.Key.Key_Home: -_TICKS * 10,
    Qt.Key.Key_End: _TICKS * 10,
}


def _paint_given_up(painter: QPainter, outline: QPainterPath, given_up: Array, pattern: QBrush) -> None:
    """A thin edge of the pattern, under the stretches that have less chroma than is wanted."""
    box, flags = outline.boundingRect(), np.pad(given_up, 1)
    band = round(box.height() * 0.28)
    for start, end in np.flatnonzero(flags[1:] != flags[:-1]).reshape(-1, 2).tolist():
        painter.setClipRect(QRectF(box.left() + start, box.bottom() - band, end - start, band))
        painter.fillPath(outline, pattern)
    painter.setClipping(False)


class GradientSlider(QSlider):
    """A QSlider, so that screen readers know it; its integer value only mirrors the real one."""

    edited = Signal(float)
    finished = Signal()

    def __init__(self, thickness: int | None = 14) -> None:
        """With no `thickness`, the track is as high as the widget."""
        super().__init__(Qt.Orientation.Horizontal)
        self._thickness, self._marked = thickness, True
        self.extent, self.step, self.real_value = 1.0, 0.01, 0.0
        self._inputs: Hashable = None
        self._make_track: Callable[[int], Track] | None = None
        self._track: Track | None = None
        self._overlay: Overlay | None = None
        self._keyboard_focus = False
        self._moves = MoveMerger(self, self._move_to)
        self.setRange(0, _TICKS)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.valueChanged.connect(self._set_by_assistant)

    def sizeHint(self) -> QSize:
        return QSize(160, 26)

    def minimumSizeHint(self) -> QSize:
        return QSize(60, 26)

    def show_value(self, value: float, extent: float, step: float, marked: bool = True) -> None:
        if (value, extent, step, marked) != (self.real_value, self.extent, self.step, self._marked):
            self.real_value, self.extent, self.step, self._marked = value, extent, step, marked
            with QSignalBlocker(self):
                self.setValue(round(self._fraction() * _TICKS))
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
            self.setSliderDown(True)
            self._move_to(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._moves.add(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._moves.flush()
            self.setSliderDown(False)
            self.finished.emit()

    def _move_to(self, position: QPointF) -> None:
        if self.isSliderDown():
            self.propose((position.x() - _INSET) / (self.width() - 2 * _INSET) * self.extent)

    def propose(self, value: float) -> None:
        self.edited.emit(min(self.extent, max(0.0, value)))

    def _set_by_assistant(self, ticks: int) -> None:
        self.propose(ticks / _TICKS * self.extent)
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
