"""Swatches in a grid that can be chosen from, reordered and dropped on."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import (
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QPoint,
    QPointF,
    QRectF,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QAccessible,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)

from colourmodels.core.gamuts import Gamut
from colourmodels.palettes.palette import Swatch
from widgets.drawing.theme import Theme, grey
from widgets.handling.colour_data import drag_out, may_hold_colours
from widgets.palette.rows import CELL, Rows
from widgets.palette.view import RowsView
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken

_SCROLL_BAR = 11
_EMPTY_LINES = 5


class SwatchGrid(RowsView):
    """It changes nothing itself. With `editable`, it reports what the user wants done."""

    chosen = Signal(int)
    edit_wanted = Signal()
    rename_wanted = Signal()
    first_wanted = Signal()
    """The empty grid was pressed."""
    moved = Signal(list, int)
    """Rows, and the row that they should go in front of."""
    dropped = Signal(object, int)
    """Mime data from elsewhere, and the row that its colours should go in front of."""
    deleted = Signal(list)
    selection_changed = Signal()

    def __init__(self, name: str, hint: str = "", most_rows: int = 2, editable: bool = False) -> None:
        super().__init__()
        self._hint = hint
        self._most_rows = most_rows
        self._editable = editable
        self._drop_row: int | None = None
        self._dot_meaning = ""
        self.setAccessibleName(name)
        self.setSelectionMode(
            RowsView.SelectionMode.ExtendedSelection if editable else RowsView.SelectionMode.SingleSelection
        )
        self.setDragEnabled(True)
        self.setAcceptDrops(editable)
        self.clicked.connect(lambda index: self.chosen.emit(index.row()))
        self.doubleClicked.connect(self.edit_wanted)
        self._fit()

    @property
    def swatches(self) -> Sequence[Swatch]:
        return self.items.swatches

    def limit_rows(self, most: int) -> None:
        if most != self._most_rows:
            self._most_rows = most
            self._fit()

    def show_press(self, press: Gamut | None) -> None:
        """Mark the swatches that `press` cannot print."""
        if press is not self.items.press:
            self.items.press = press
            self.viewport().update()

    def show_marks(self, flagged: frozenset[int], meaning: str) -> None:
        """Put a dot on some swatches. A screen reader hears `meaning` for it."""
        self.cells.flagged = flagged
        self._dot_meaning = meaning
        self.viewport().update()

    def spoken(self) -> Spoken:
        keys = "Arrows move, and Enter uses a colour."
        if self._editable:
            keys = "Arrows choose, Enter edits, F2 renames, Alt with Left or Right reorders, and Delete deletes."
        return Spoken(QAccessible.Role.List, description=keys if self.swatches else self._hint)

    def spoken_item(self, row: int) -> str:
        swatch = self.swatches[row]
        name = swatch.name[:200]
        parts = [name, colour_words(swatch.colour)]
        if swatch.group[:200] not in name:
            parts.append(f"in {swatch.group[:200]}")
        if swatch.mode:
            parts.append(f"{swatch.mode} mode")
        if swatch.alias:
            parts.append(f"alias of {swatch.alias[:200]}")
        if self.items.will_not_print(row):
            parts.append("will not print")
        if row in self.cells.flagged:
            parts.append(self._dot_meaning)
        return ", ".join(filter(None, parts))

    def selected_rows(self) -> list[int]:
        selection = self.selectionModel().selection()
        spans = map(selection.at, range(selection.count()))
        return sorted(row for span in spans for row in range(span.top(), span.bottom() + 1))

    @property
    def selected_swatches(self) -> list[Swatch]:
        return [self.swatches[row] for row in self.selected_rows()]

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        index = self.indexAt(point)
        if not index.isValid() or self.selectionModel().isSelected(index):
            return self.selected_swatches
        return [self.swatches[index.row()]]

    def select(self, rows: Sequence[int], current: int = -1) -> None:
        """Select rows. The keys then move from `current`, or from the last of them."""
        selection = QItemSelection()
        model = self.items
        for run in np.split(np.array(rows, int), np.flatnonzero(np.diff(rows) != 1) + 1) if rows else ():
            selection.select(model.index(int(run[0])), model.index(int(run[-1])))
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if rows:
            self.selectionModel().setCurrentIndex(
                model.index(rows[-1] if current < 0 else current), QItemSelectionModel.SelectionFlag.NoUpdate
            )

    def show_swatches(self, swatches: Sequence[Swatch]) -> None:
        """Show new swatches. Those that were selected stay selected, wherever they now are."""
        if swatches is self.swatches:
            return
        selected = {self.swatches[row].id for row in self.selected_rows()}
        scrolled = self.verticalScrollBar().value()
        if len(swatches) == len(self.swatches):
            self.items.swatches = swatches
        else:
            self.items.beginResetModel()
            self.items.swatches = swatches
            self.items.endResetModel()
        self._fit()
        self.verticalScrollBar().setValue(scrolled)
        if selected:
            self.select([row for row, swatch in enumerate(swatches) if swatch.id in selected])
            self.selection_changed.emit()

    def _fit(self) -> None:
        """Make the grid as high as its rows, up to a limit, with cells that share out the width."""
        groups = [swatch.group for swatch in self.swatches]
        line = self.fontMetrics().height() + 4
        self.rows = Rows(groups, self.width(), line)
        self._fitted_width = self.width()
        most = self._most_rows * (CELL + line if self.rows.has_headings else CELL)
        if self.rows.height > most:
            self.rows = Rows(groups, self.width() - _SCROLL_BAR, line)
        empty = _EMPTY_LINES * self.fontMetrics().height() if self._editable else CELL
        self.setFixedHeight(min(self.rows.height, most) or empty)
        self.updateGeometries()
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._fitted_width != self.width():
            self._fit()

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        self.selection_changed.emit()

    def currentChanged(
        self, current: QModelIndex | QPersistentModelIndex, previous: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().currentChanged(current, previous)
        if self.selectionModel().isSelected(current):
            self.selection_changed.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        theme = Theme.of(self.palette())
        with QPainter(self.viewport()) as painter:
            if not self.swatches:
                self._paint_hint(painter, theme)
            elif self._drop_row is not None:
                cell = self.visualRect(self.items.index(min(self._drop_row, len(self.swatches) - 1)))
                x = cell.right() if self._drop_row == len(self.swatches) else max(0, cell.left() - 1)
                painter.fillRect(x, cell.top(), 2, cell.height(), grey(theme.text))

    def _paint_hint(self, painter: QPainter, theme: Theme) -> None:
        """Say what the empty grid is for. One that takes colours has a dashed outline, as a place to drop them."""
        rect = QRectF(self.viewport().rect())
        alignment = Qt.AlignmentFlag.AlignCenter if self._editable else Qt.AlignmentFlag.AlignVCenter
        if self._editable or self.hasFocus():
            outline = QPen(grey(theme.muted), 1.5) if self.hasFocus() else QPen(grey(128, 140), 1, Qt.PenStyle.DashLine)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(outline)
            painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            rect.adjust(8, 0, -8, 0)
        painter.setPen(grey(theme.muted))
        painter.drawText(rect, alignment | Qt.TextFlag.TextWordWrap, self._hint)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        inside = self.viewport().rect().contains(event.position().toPoint())
        if not self.swatches and inside and event.button() == Qt.MouseButton.LeftButton:
            self.first_wanted.emit()

    def _press_current(self, to_edit: bool) -> None:
        if not self.swatches:
            self.first_wanted.emit()
        elif (row := self.currentIndex().row()) >= 0:
            self.select([row])
            self.chosen.emit(row)
            if to_edit:
                self.edit_wanted.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        rows = self.selected_rows()
        sideways = event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._press_current(to_edit=event.key() != Qt.Key.Key_Space)
        elif event.key() == Qt.Key.Key_F2:
            self.rename_wanted.emit()
        elif event.key() == Qt.Key.Key_Escape:
            self.select([])
        elif self._editable and rows and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.deleted.emit(rows)
        elif self._editable and rows and sideways and event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self.moved.emit(rows, rows[0] - 1 if event.key() == Qt.Key.Key_Left else rows[-1] + 2)
        else:
            super().keyPressEvent(event)
            if self._editable and len(now := self.selected_rows()) == 1 and now != rows:
                self.chosen.emit(now[0])

    def keyboardSearch(self, search: str) -> None:
        pass

    def startDrag(self, actions: Qt.DropAction) -> None:
        rows = self.selected_rows()
        current = self.currentIndex().row()
        drag_out(self, self.selected_swatches, rows.index(current) if current in rows else 0)

    def _row_at(self, position: QPointF) -> int:
        index = self.indexAt(position.toPoint())
        if not index.isValid():
            return len(self.swatches)
        return index.row() + 1 if position.x() > self.visualRect(index).center().x() else index.row()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(may_hold_colours(event.mimeData()))

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        # For its scrolling at the edges.
        super().dragMoveEvent(event)
        self._drop_row = self._row_at(event.position())
        self.viewport().update()
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def dragLeaveEvent(self, event: QDragLeaveEvent) -> None:
        super().dragLeaveEvent(event)
        self._drop_row = None

    def dropEvent(self, event: QDropEvent) -> None:
        self.dragLeaveEvent(QDragLeaveEvent())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.source() is self:
            self.moved.emit(self.selected_rows(), self._row_at(event.position()))
        else:
            self.dropped.emit(event.mimeData(), self._row_at(event.position()))
