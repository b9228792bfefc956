"""Models in order of merit, each with a strip of what it makes of the current colour."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPoint, QRectF, QSize, Qt
from PySide6.QtGui import QBrush, QImage, QKeyEvent, QPainter, QPen, QResizeEvent, QTransform
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableWidget, QTableWidgetItem

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.design.ranking import Standing
from colourmodels.measures.vision import simulate
from colourmodels.palettes.palette import Swatch
from widgets.compare.advice_wording import TYPICAL, JobWords
from widgets.controls.labels import tooltip
from widgets.drawing.painting import qcolour, steady_figures
from widgets.drawing.theme import Theme, grey

PLACE, NAME, STRIP, USUAL, HERE = range(5)
_Index = QModelIndex | QPersistentModelIndex
_ROW_HEIGHTS = 28, 48


def _strip(colours: Array, visions: Sequence[str]) -> QImage:
    """Return an image with a column for each colour and a row for each kind of vision."""
    image = QImage(len(colours), len(visions), QImage.Format.Format_RGB32)
    for y, vision in enumerate(visions):
        seen = transfer.encode(np.stack(simulate(vision, *transfer.decode(colours.T)), axis=-1)).clip(0, 1)
        for x, rgb in enumerate(seen):
            image.setPixelColor(x, y, qcolour(Colour(triple(rgb))))
    return image


class _Cells(QStyledItemDelegate):
    def __init__(self, table: "RankingTable") -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        table = self._table
        box = QRectF(option.rect)
        theme = Theme.of(table.palette())
        painter.save()
        painter.setClipRect(box)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if selected := index.row() == table.currentRow():
            # One outline round the whole row, of which each cell paints its part.
            painter.setPen(QPen(grey(theme.text if table.hasFocus() else theme.line), 1))
            painter.setBrush(grey(theme.raised))
            painter.drawRoundedRect(QRectF(0.5, box.top() + 0.5, table.viewport().width() - 1, box.height() - 1), 6, 6)
        if index.column() == STRIP:
            self._paint_strip(painter, box.adjusted(4, 4, -4, -4), table.strip(index.row()))
        else:
            painter.setFont(table.font())
            painter.setPen(grey(theme.muted if index.column() in (PLACE, HERE) and not selected else theme.text))
            painter.drawText(box.adjusted(4, 0, -6, 0), _alignment(index.column()), index.data())
        painter.restore()

    def _paint_strip(self, painter: QPainter, box: QRectF, image: QImage) -> None:
        # A smooth strip ends at the middles of its first and last pixels.
        inset = 0.5 if self._table.smooth else 0.0
        across = box.width() / (image.width() - 2 * inset)
        brush = QBrush(image)
        brush.setTransform(QTransform(across, 0, 0, box.height() / image.height(), box.x() - inset * across, box.y()))
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, self._table.smooth)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(brush)
        painter.drawRoundedRect(box, 4, 4)

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return QSize(self._table.fontMetrics().horizontalAdvance(index.data() or "") + 12, _ROW_HEIGHTS[0])


def _alignment(column: int) -> Qt.AlignmentFlag:
    side = Qt.AlignmentFlag.AlignLeft if column in (NAME, STRIP) else Qt.AlignmentFlag.AlignRight
    return side | Qt.AlignmentFlag.AlignVCenter


class RankingTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__(0, 5)
        self.standings: Sequence[Standing] = ()
        self.smooth = False
        self._visions: Sequence[str] = ()
        self._strips: dict[int, QImage] = {}
        self.setAccessibleName("Models, best first")
        self.setFont(steady_figures(self.font()))
        self.setItemDelegate(_Cells(self))
        # The cells paint the selection.
        self.setStyleSheet("QTableView { selection-background-color: transparent; }")
        self.setProperty("main", True)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setSectionsClickable(False)
        header.setHighlightSections(False)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        header.setMinimumSectionSize(20)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(STRIP, QHeaderView.ResizeMode.Stretch)
        self._headings = [QTableWidgetItem(text) for text in ("", "Model", "", "Typical", "Here")]
        for column, heading in enumerate(self._headings):
            heading.setTextAlignment(_alignment(column))
            self.setHorizontalHeaderItem(column, heading)
        self._headings[PLACE].setData(Qt.ItemDataRole.AccessibleTextRole, "Place")
        self._headings[USUAL].setToolTip(tooltip(TYPICAL))
        self._headings[HERE].setToolTip(tooltip("At the current colour, as the strip shows it"))
        self.currentCellChanged.connect(lambda: self.viewport().update())

    @property
    def chosen(self) -> Standing | None:
        return self.standings[self.currentRow()] if 0 <= self.currentRow() < len(self.standings) else None

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        point = self.viewport().mapFromParent(point)
        if (index := self.indexAt(point)).column() != STRIP:
            return []
        box = self.visualRect(index).adjusted(4, 0, -4, 0)
        colours = self.standings[index.row()].colours
        place = min(max((point.x() - box.left()) * len(colours) // box.width(), 0), len(colours) - 1)
        return [Swatch(Colour(triple(colours[place])))]

    def strip(self, row: int) -> QImage:
        if row not in self._strips:
            self._strips[row] = _strip(self.standings[row].colours, self._visions)
        return self._strips[row]

    def show_ranking(self, standings: Sequence[Standing], words: JobWords, vision: str) -> None:
        """The winner is selected when the order changes."""
        reordered = [standing.model for standing in standings] != [standing.model for standing in self.standings]
        self.standings = standings
        self.smooth = words.smooth
        self._strips = {}
        self._visions = (vision, vision, "lightness") if words.greys else (vision,)
        self._headings[STRIP].setText(words.strip)
        self._headings[STRIP].setToolTip(tooltip(words.strip))
        self.setRowCount(len(standings))
        for row, standing in enumerate(standings):
            here = "–" if standing.here is None else words.figure.format(standing.here)
            texts = str(standing.place), standing.model.name, "", words.figure.format(standing.typical), here
            # A screen reader says a whole row, cell by cell.
            spoken = (
                f"place {standing.place}",
                standing.model.name,
                words.strip,
                f"typically {texts[USUAL]}",
                f"here {here}",
            )
            for column, text in enumerate(texts):
                if (item := self.item(row, column)) is None:
                    self.setItem(row, column, item := QTableWidgetItem())
                item.setText(text)
                item.setData(Qt.ItemDataRole.AccessibleTextRole, spoken[column])
                item.setToolTip(tooltip(standing.model.summary) if column == NAME else "")
        if reordered:
            self.setCurrentCell(0, NAME)
            self.scrollToTop()
        self._fit_rows()
        self.viewport().update()

    def _fit_rows(self) -> None:
        least, most = _ROW_HEIGHTS
        height = self.viewport().height() // max(1, self.rowCount())
        self.verticalHeader().setDefaultSectionSize(min(most, max(least, self.fontMetrics().height() + 8, height)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_rows()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.doubleClicked.emit(self.currentIndex())
        else:
            super().keyPressEvent(event)
