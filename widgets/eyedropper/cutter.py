"""A frozen picture of one screen, on which a region is dragged."""

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QEnterEvent,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QRegion,
    QScreen,
)

from widgets.drawing.theme import grey
from widgets.eyedropper.frozen_screen import FrozenScreen
from widgets.reader.spoken import Spoken

_HELP = "Drag a region. A click or Enter takes the whole screen, and Escape cancels."
# A drag whose box is thinner than this is a click.
_SLIP = 4


class Cutter(FrozenScreen):
    ended = Signal(object)
    """It carries the region's own device pixels as a `QImage`, or None if the user cancelled."""

    def __init__(self, screen: QScreen, image: QImage) -> None:
        super().__init__(screen, image)
        self._anchor: QPointF | None = None
        self._box = QRectF()
        self.setWindowTitle("Huewright capture")
        self.setCursor(Qt.CursorShape.CrossCursor)

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Window, "Capture the screen", _HELP)

    def enterEvent(self, event: QEnterEvent) -> None:
        self.take_keys()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._anchor = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._anchor is not None:
            self._box = QRectF(self._anchor, event.position()).normalized()
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)
        scale = self.devicePixelRatioF()
        pixels = QRectF(self._box.topLeft() * scale, self._box.size() * scale).toRect() & self.image.rect()
        if event.button() != Qt.MouseButton.LeftButton:
            self.ended.emit(None)
        elif min(pixels.width(), pixels.height()) < _SLIP * scale:
            self.ended.emit(self.image)
        else:
            self.ended.emit(self.image.copy(pixels))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.ended.emit(None)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self.ended.emit(self.image)

    def paintEvent(self, event: QPaintEvent) -> None:
        box = self._box.toRect()
        with QPainter(self) as painter:
            self.paint_screen(painter)
            painter.setClipRegion(QRegion(self.rect()) - QRegion(box))
            painter.fillRect(self.rect(), grey(0, 90))
            painter.setClipping(False)
            if box.isEmpty():
                self._paint_help(painter)
            else:
                painter.setPen(QPen(grey(255), 1))
                painter.drawRect(box.adjusted(-1, -1, 0, 0))

    def _paint_help(self, painter: QPainter) -> None:
        metrics = self.fontMetrics()
        box = QRect(0, 0, metrics.horizontalAdvance(_HELP) + 32, metrics.height() + 16)
        box.moveCenter(QPoint(self.width() // 2, 2 * box.height()))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(grey(110))
        painter.setBrush(grey(28))
        painter.drawRoundedRect(box, 8, 8)
        painter.setPen(grey(255))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, _HELP)
