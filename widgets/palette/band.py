"""Swatches side by side, as one rounded card."""

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QRegion,
    QResizeEvent,
)

from widgets.drawing.painting import chequerboard, steady_figures
from widgets.drawing.theme import grey
from widgets.palette.one_row import OneRow

_CORNER = 8


class Band(OneRow):
    """A subclass paints each cell, starting with `paint_fill`."""

    def __init__(self, name: str) -> None:
        super().__init__(name, editable=True)
        self.setFont(steady_figures(self.font()))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def paint_fill(self, painter: QPainter, rect: QRect, fill: QColor) -> None:
        """Paint a stripe's part of one rounded card. Stripes touch, since colours are judged side by side."""
        whole = self.viewport().rect()
        if fill.alphaF() == 1 and rect.left() >= _CORNER and rect.right() < whole.width() - _CORNER:
            painter.fillRect(rect, fill)
            return
        card = QPainterPath()
        card.addRoundedRect(QRectF(whole), _CORNER, _CORNER)
        # A smooth shape is slow to fill, so only the ends, which have the corners, are filled as one.
        body = rect.adjusted(0, _CORNER, 0, -_CORNER)
        ends = QRegion(rect) - QRegion(body)
        for brush in (chequerboard(), fill) if fill.alphaF() < 1 else (fill,):
            painter.fillRect(body, brush)
            painter.save()
            painter.setClipRegion(ends)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillPath(card, brush)
            painter.restore()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(grey(128, 70))
            painter.drawRoundedRect(QRectF(self.viewport().rect()).adjusted(0.5, 0.5, -0.5, -0.5), _CORNER, _CORNER)
