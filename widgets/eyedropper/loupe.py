"""A frozen picture of one screen, with a magnifier to choose a device pixel in it."""

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QEnterEvent,
    QImage,
    QInputEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QScreen,
    QWheelEvent,
)

from colourmodels.core import transfer
from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.gamut_mapping import to_hex
from widgets.controls.name_line import name_phrases
from widgets.drawing.display import display
from widgets.drawing.painting import qcolour, steady_figures
from widgets.drawing.theme import grey
from widgets.eyedropper.frozen_screen import FrozenScreen
from widgets.handling.dragging import ARROWS
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken

_CELLS = 15
_CELL = 11
_KEYS = "Arrows move, Enter takes the colour, Shift+Enter takes several, + and − change the size, and Escape ends."


def average(image: QImage, centre: QPoint, size: int) -> Colour:
    """Return the mean colour, in linear light, of the part of a square that is in the picture."""
    square = QRect(centre.x() - size // 2, centre.y() - size // 2, size, size) & image.rect()
    block = image.copy(square)
    codes = np.frombuffer(block.constBits(), np.uint32)[:, None] >> np.array([16, 8, 0], np.uint32) & 255
    if (codes == codes[0]).all():
        return from_bytes(*codes[0].tolist())
    return Colour(triple(transfer.encode(transfer.decode(codes / 255).mean(axis=0))))


class Loupe(FrozenScreen):
    ended = Signal(object)
    """It carries the colour, or None if the user cancelled."""
    taken = Signal(object)
    """A colour taken with Shift, after which picking goes on."""
    resized = Signal(int)
    """The user wants the next larger sample, 1, or the next smaller, -1."""
    entered = Signal()

    def __init__(self, screen: QScreen, image: QImage, sample: int) -> None:
        super().__init__(screen, image)
        self.sample = sample
        self.count = 0
        self.target: QPoint | None = None
        self._pointer: QPointF | None = None
        self.setWindowTitle("Huewright eyedropper")
        self.setMouseTracking(True)
        self.setCursor(Qt.CursorShape.BlankCursor)
        self.setFont(steady_figures(self.font()))

    def aim(self, pixel: QPoint | None) -> None:
        self.update(self._glass_and_crosshair())
        if pixel is not None:
            pixel = QPoint(
                min(max(pixel.x(), 0), self.image.width() - 1), min(max(pixel.y(), 0), self.image.height() - 1)
            )
        self.target = pixel
        self.update(self._glass_and_crosshair())

    def follow(self, position: QPointF) -> None:
        """Aim at the pointer. If it has not moved, a target nudged by the keys stays where it is."""
        if position != self._pointer:
            self._pointer = position
            scale = self.devicePixelRatioF()
            self.aim(QPoint(int(position.x() * scale + 0.01), int(position.y() * scale + 0.01)))
            self.entered.emit()

    def enterEvent(self, event: QEnterEvent) -> None:
        self.follow(event.position())

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer = None
        self.aim(None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.follow(event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.follow(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        # On release, so that no half of the click reaches the window beneath.
        if event.button() == Qt.MouseButton.LeftButton:
            self._take(event)
        else:
            self.ended.emit(None)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.angleDelta().y():
            self.resized.emit(1 if event.angleDelta().y() > 0 else -1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key == Qt.Key.Key_Escape:
            self.ended.emit(None)
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self.resized.emit(-1 if key == Qt.Key.Key_Minus else 1)
        elif self.target is not None and key in ARROWS:
            self.aim(
                self.target
                + QPoint(*ARROWS[key]) * (10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
            )
        elif self.target is not None and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._take(event)

    def _take(self, event: QInputEvent) -> None:
        goes_on = self.target is not None and event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        (self.taken if goes_on else self.ended).emit(self._colour())

    def _colour(self) -> Colour | None:
        return None if self.target is None else display().colour_of(average(self.image, self.target, self.sample))

    def spoken(self) -> Spoken:
        colour = self._colour()
        facts = [colour_words(colour)] if colour else []
        if self.sample > 1:
            facts.append(f"mean of {self.sample} by {self.sample} pixels")
        if self.count:
            facts.append(f"{self.count} taken")
        return Spoken(QAccessible.Role.Window, f"Eyedropper: {'; '.join(facts)}" if facts else "Eyedropper", _KEYS)

    def _glass(self, target: QPoint) -> QRectF:
        """Return the magnifier's box, which is beside the pointer on whichever side has room."""
        point = (QPointF(target) / self.devicePixelRatioF()).toPoint()
        size = QSizeF(_CELLS * _CELL, _CELLS * _CELL + 5 * self.fontMetrics().height() + 20)
        x = point.x() + 22 if point.x() + 26 + size.width() < self.width() else point.x() - 22 - size.width()
        y = point.y() + 22 if point.y() + 26 + size.height() < self.height() else point.y() - 22 - size.height()
        return QRectF(QPointF(x, y), size)

    def _glass_and_crosshair(self) -> QRect:
        return QRect() if self.target is None else self._glass(self.target).adjusted(-40, -40, 40, 40).toRect()

    def paintEvent(self, event: QPaintEvent) -> None:
        scale = self.devicePixelRatioF()
        with QPainter(self) as painter:
            self.paint_screen(painter)
            if self.target is not None:
                self._paint_crosshair(painter, (QPointF(self.target) + QPointF(0.5, 0.5)) / scale)
                self._paint_glass(painter, self.target)

    @staticmethod
    def _paint_crosshair(painter: QPainter, centre: QPointF) -> None:
        for level, width in ((0, 3), (255, 1)):
            painter.setPen(QPen(grey(level), width))
            for direction in ARROWS.values():
                painter.drawLine(centre + QPointF(*direction) * 4, centre + QPointF(*direction) * 11)

    def _paint_glass(self, painter: QPainter, target: QPoint) -> None:
        glass = self._glass(target)
        side = _CELLS * _CELL
        colour = display().colour_of(average(self.image, target, self.sample))
        painter.fillRect(glass.adjusted(-2, -2, 2, 2), grey(235))
        painter.fillRect(glass.adjusted(-1, -1, 1, 1), grey(28))
        magnified = QRectF(glass.left(), glass.top(), side, side)
        painter.drawImage(
            magnified, self.image.copy(target.x() - _CELLS // 2, target.y() - _CELLS // 2, _CELLS, _CELLS)
        )
        inset = (_CELLS - self.sample) // 2 * _CELL
        for level, grown in ((0, 1), (255, 2)):
            painter.setPen(QPen(grey(level), 1))
            painter.drawRect(magnified.adjusted(inset - grown, inset - grown, grown - 1 - inset, grown - 1 - inset))

        line = self.fontMetrics().height()
        text = QRectF(glass.left() + 6, magnified.bottom() + 6, side - 12, line)
        painter.fillRect(QRectF(text.left(), text.top(), line, line), qcolour(colour))
        painter.setPen(grey(255))
        painter.drawText(text.adjusted(line + 6, 0, 0, 0), to_hex(colour))
        painter.drawText(text, Qt.AlignmentFlag.AlignRight, f"{self.sample} px")
        for place, phrase in enumerate(name_phrases(colour), 1):
            shown = self.fontMetrics().elidedText(phrase, Qt.TextElideMode.ElideLeft, int(text.width()))
            painter.drawText(text.translated(0, place * line + 3), shown)
        painter.setPen(grey(170))
        painter.drawText(text.translated(0, 3 * line + 9), "Shift for more, +/− size")
        painter.drawText(
            text.translated(0, 4 * line + 9), f"{self.count} taken, Esc ends" if self.count else "Esc cancels"
        )
