"""A small bar chart and line chart, to judge a set of colours by."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QAccessible, QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from widgets.drawing.painting import ink_on
from widgets.drawing.theme import grey
from widgets.reader.spoken import Spoken

_MARGIN = 16
_POINTS = 7


class SampleChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.colours: Sequence[QColor] = ()
        self._background = grey(255)
        self.setAccessibleName("Sample bar and line charts")
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumHeight(110)

    def sizeHint(self) -> QSize:
        return QSize(480, 170)

    def show_colours(self, colours: Sequence[QColor], background: QColor) -> None:
        self.colours = colours
        self._background = background
        self.update()

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Chart)

    def paintEvent(self, event: QPaintEvent) -> None:
        width = (self.width() - 3.5 * _MARGIN) / 2
        height = self.height() - 2 * _MARGIN
        bars = QRectF(_MARGIN, _MARGIN, width, height)
        lines = bars.translated(width + 1.5 * _MARGIN, 0)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(grey(128, 70), 1))
            painter.setBrush(self._background)
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8)
            for box in (bars, lines):
                self._paint_rules(painter, box)
            self._paint_bars(painter, bars)
            self._paint_lines(painter, lines)

    def _paint_rules(self, painter: QPainter, box: QRectF) -> None:
        ink = ink_on(self._background)
        ink.setAlpha(28)
        for y in np.linspace(box.top(), box.bottom(), 5).tolist():
            painter.fillRect(QRectF(box.left(), round(y), box.width(), 1), ink)

    def _paint_bars(self, painter: QPainter, box: QRectF) -> None:
        pitch = box.width() / max(1, len(self.colours))
        for index, colour in enumerate(self.colours):
            share = 0.8 - 0.35 * index / len(self.colours) + 0.16 * np.cos(2.4 * index)
            width = round(min(0.8 * pitch, 56))
            height = round(share * box.height())
            left = round(box.left() + (index + 0.5) * pitch - width / 2)
            painter.fillRect(QRectF(left, box.bottom() - height, width, height), colour)

    def _paint_lines(self, painter: QPainter, box: QRectF) -> None:
        along = np.linspace(0, 1, _POINTS)
        for index, colour in enumerate(self.colours):
            level = 0.14 + 0.72 * (index + 0.5) / len(self.colours)
            shares = level + 0.09 * np.sin(4 * along + 2.4 * index) + 0.03 * np.sin(17 * along + index)
            points = zip(box.left() + along * box.width(), box.top() + shares * box.height(), strict=True)
            painter.setPen(QPen(colour, 2.5, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
            painter.drawPolyline([QPointF(x, y) for x, y in points])
