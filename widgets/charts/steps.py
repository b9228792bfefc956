"""The steps of a heat-map scale, with their values where there is room."""

from PySide6.QtCore import QModelIndex, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QStyle, QStyleOptionViewItem

from widgets.drawing.painting import SMOOTH, qcolour
from widgets.palette.band import Band
from widgets.palette.cells import ink_over
from widgets.palette.figures import short_value

_PADDING = 8
_NARROWEST_RINGED = 16
_DOT = 2.5


class StepBand(Band):
    def __init__(self) -> None:
        super().__init__("Steps")
        self.setProperty("main", True)

    def paint_cell(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        colour = self.swatches[index.row()].colour
        rect = option.rect
        fill = qcolour(colour)
        self.paint_fill(painter, rect, fill)
        is_selected = bool(option.state & QStyle.StateFlag.State_Selected)
        is_flagged = index.row() in self.cells.flagged
        width = self.rows.narrowest_beside(index.row())
        if width < _NARROWEST_RINGED:
            if is_flagged:
                painter.fillRect(rect.adjusted(0, 0, 0, _PADDING - rect.height()), ink_over(fill))
            if is_selected:
                painter.fillRect(rect.adjusted(0, rect.height() - 2 * _PADDING, 0, 0), ink_over(fill))
            return
        painter.save()
        painter.setRenderHint(SMOOTH)
        painter.setPen(QPen(ink_over(fill), 1.5))
        if is_selected:
            painter.drawRoundedRect(QRectF(rect).adjusted(3, 3, -3, -3), 5, 5)
        if is_flagged:
            painter.setBrush(ink_over(fill))
            painter.drawEllipse(QPointF(QRectF(rect).center().x(), _PADDING + 2 * _DOT), _DOT, _DOT)
        if width >= self.fontMetrics().horizontalAdvance("#dddddd") + _PADDING:
            flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
            painter.drawText(rect.adjusted(0, 0, 0, -_PADDING), flags, short_value(colour))
        painter.restore()
