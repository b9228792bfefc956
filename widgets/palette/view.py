"""Qt's item view over `Rows`: painting, scrolling, selecting and moving by the keys."""

from PySide6 import QtWidgets
from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QPersistentModelIndex, QPoint, QRect, Qt
from PySide6.QtGui import QFocusEvent, QPainter, QPaintEvent, QRegion
from PySide6.QtWidgets import QAbstractItemView, QFrame, QWidget

from widgets.drawing.theme import Theme, grey
from widgets.palette.cells import SwatchList, SwatchPainter
from widgets.palette.rows import CELL, Row, Rows

_Index = QModelIndex | QPersistentModelIndex
_Move = QAbstractItemView.CursorAction


class RowsView(QAbstractItemView):
    """Only the cells in sight are painted, so their number does not matter."""

    def __init__(self) -> None:
        super().__init__()
        self._came_by_tab = False
        """Only then is the focused swatch ringed, which would otherwise pass for a selection."""
        # On meeting a widget that Qt made, PySide6 builds its class for every kind of widget, which slows the start.
        self.setViewport(QWidget())
        self.items = SwatchList(self)
        self.cells = SwatchPainter(self, self.items)
        self.rows = Rows((), 0, 0)
        self.setModel(self.items)
        self.setItemDelegate(self.cells)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.viewport().setAutoFillBackground(False)

    def updateGeometries(self) -> None:
        bar = self.verticalScrollBar()
        bar.setRange(0, max(0, self.rows.height - self.viewport().height()))
        bar.setPageStep(self.viewport().height())
        bar.setSingleStep(CELL)

    def verticalOffset(self) -> int:
        return self.verticalScrollBar().value()

    def horizontalOffset(self) -> int:
        return 0

    def isIndexHidden(self, index: _Index) -> bool:
        return False

    def visualRect(self, index: _Index) -> QRect:
        shown = index.isValid() and index.row() < len(self.items.swatches) and self.rows.rows
        return self.rows.rect(index.row()).translated(0, -self.verticalOffset()) if shown else QRect()

    def visualRegionForSelection(self, selection: QItemSelection) -> QRegion:
        """A key colour moves from step to step as it is dragged, which must not repaint every cell."""
        if selection.count() == 1 and (span := selection.at(0)).top() == span.bottom():
            return QRegion(self.visualRect(self.items.index(span.top())))
        return QRegion() if selection.isEmpty() else QRegion(self.viewport().rect())

    def indexAt(self, point: QPoint) -> QModelIndex:
        found = self.rows.at(point + QPoint(0, self.verticalOffset()))
        return QModelIndex() if found is None else self.items.index(found)

    def scrollTo(
        self, index: _Index, hint: QAbstractItemView.ScrollHint = QAbstractItemView.ScrollHint.EnsureVisible
    ) -> None:
        if not (rect := self.visualRect(index)).isNull():
            above = rect.top() - self.rows.heading_height if self.rows.has_headings else rect.top()
            below = rect.bottom() + 1 - self.viewport().height()
            # A cell in full view stays put, or it would slip from under a click.
            self.verticalScrollBar().setValue(self.verticalOffset() + (above if rect.top() < 0 else max(below, 0)))

    def moveCursor(self, action: _Move, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        now = self.currentIndex().row()
        last = len(self.items.swatches) - 1
        if now < 0 or last < 0:
            return self.items.index(0)
        page = max(1, self.viewport().height() // (CELL + self.rows.heading_height))
        downs = {_Move.MoveUp: -1, _Move.MoveDown: 1, _Move.MovePageUp: -page, _Move.MovePageDown: page}
        if action in downs:
            return self.items.index(self.rows.neighbour(now, downs[action]))
        places = {_Move.MoveHome: 0, _Move.MoveEnd: last, _Move.MoveLeft: now - 1, _Move.MovePrevious: now - 1}
        return self.items.index(min(max(places.get(action, now + 1), 0), last))

    def setSelection(self, rect: QRect, flags: QItemSelectionModel.SelectionFlag) -> None:
        """Select from one corner's cell to the other's, in reading order."""
        ends = sorted(
            index.row() for index in map(self.indexAt, (rect.topLeft(), rect.bottomRight())) if index.isValid()
        )
        chosen = QItemSelection(self.items.index(ends[0]), self.items.index(ends[-1])) if ends else QItemSelection()
        self.selectionModel().select(chosen, flags)

    def paint_heading(self, painter: QPainter, row: Row, top: int) -> None:
        line = self.rows.heading_height
        text = self.fontMetrics().elidedText(
            " ".join(row.heading.split()), Qt.TextElideMode.ElideMiddle, self.rows.width - 4
        )
        painter.drawText(QRect(2, top - line, self.rows.width, line), Qt.AlignmentFlag.AlignBottom, text)

    def paint_cell(self, painter: QPainter, option: "QtWidgets.QStyleOptionViewItem", index: QModelIndex) -> None:
        self.cells.paint(painter, option, index)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._came_by_tab = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        super().focusInEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        offset = self.verticalOffset()
        region = event.region()
        muted = grey(Theme.of(self.palette()).muted)
        option = QtWidgets.QStyleOptionViewItem()
        states = QtWidgets.QStyle.StateFlag
        selection = self.selectionModel()
        focused = self.currentIndex().row() if self.hasFocus() and self._came_by_tab else None
        with QPainter(self.viewport()) as painter:
            for row in self.rows.between(event.rect().top() + offset, event.rect().bottom() + offset):
                painter.setPen(muted)
                self.paint_heading(painter, row, row.top - offset)
                for at in range(row.first, min(row.first + row.cells, len(self.items.swatches))):
                    if region.intersects(rect := self.rows.rect(at).translated(0, -offset)):
                        index = self.items.index(at)
                        marked = at == focused or selection.isSelected(index)
                        option.rect = rect
                        option.state = states.State_Selected if marked else states.State_None
                        self.paint_cell(painter, option, index)
