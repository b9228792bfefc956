"""Every colour of one row as text on every colour of another."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QPoint, QRectF, Qt
from PySide6.QtGui import QFont, QPainter, QPen
from PySide6.QtWidgets import QFrame, QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from colourmodels.core.colour import Colour
from colourmodels.measures.contrast import opaque_background, over
from colourmodels.palettes.palette import Swatch
from widgets.controls.labels import tooltip
from widgets.drawing.painting import steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.palette.cells import seen_colour
from widgets.palette.figures import contrast_figure
from widgets.palette.naming import shown_name
from widgets.reader.colour_words import colour_words

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole


class _Pairs(QAbstractTableModel):
    texts: Sequence[Swatch] = ()
    grounds: Sequence[Swatch] = ()
    kind = "wcag"
    vision = "normal"

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.texts)

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self.grounds)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> str | None:
        swatch = (self.grounds if orientation == Qt.Orientation.Horizontal else self.texts)[section]
        name = shown_name(swatch)
        texts = {
            _Role.AccessibleTextRole: name,
            _Role.DisplayRole: swatch.step or name[-24:],
            _Role.ToolTipRole: tooltip(name),
        }
        return texts.get(_Role(role))

    def figure(self, index: _Index) -> tuple[str, bool]:
        return contrast_figure(self.texts[index.row()].colour, self.grounds[index.column()].colour, self.kind)

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> str | None:
        if role not in (_Role.ToolTipRole, _Role.AccessibleTextRole, _Role.AccessibleDescriptionRole):
            return None
        pair = self.texts[index.row()], self.grounds[index.column()]
        if role == _Role.AccessibleDescriptionRole:
            # Apart from the figure, since a screen reader may say that for a whole row at once.
            return ", on ".join(colour_words(swatch.colour) for swatch in pair)
        figure, enough = self.figure(index)
        text = f"{' on '.join(map(shown_name, pair))}: {figure}, {'enough' if enough else 'not enough'} for body text"
        return tooltip(text) if role == _Role.ToolTipRole else text


class _PairPainter(QStyledItemDelegate):
    """A pair that is enough is shown as it would look. The rest are blank but for their figures."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        pairs = index.model()
        theme = Theme.of(option.widget.palette())
        assert isinstance(pairs, _Pairs)
        (figure, enough) = pairs.figure(index)
        font = QFont(option.font)
        ground = opaque_background(pairs.grounds[index.column()].colour)
        fill, ink = (
            seen_colour(Colour(srgb), pairs.vision) for srgb in (ground, over(pairs.texts[index.row()].colour, ground))
        )
        rect = QRectF(option.rect).adjusted(1, 1, -1, -1)
        font.setWeight(QFont.Weight.Bold if enough else QFont.Weight.Normal)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        focused = option.state & QStyle.StateFlag.State_HasFocus
        painter.setPen(QPen(grey(theme.text), 1.5) if focused else QPen(grey(128, 50), 1))
        painter.setBrush(fill if enough else Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(rect, 4, 4)
        painter.setFont(font)
        painter.setPen(ink if enough else grey(theme.muted))
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, figure)
        painter.restore()


class ContrastMatrix(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.pairs = _Pairs(self)
        self.setModel(self.pairs)
        self.setItemDelegate(_PairPainter(self))
        self.setAccessibleName("Contrast of each text colour on each background")
        self.setFont(steady_figures(self.font()))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        for header, least in ((self.horizontalHeader(), 40), (self.verticalHeader(), 22)):
            header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
            header.setMinimumSectionSize(least)
            header.setSectionsClickable(False)
            header.setTextElideMode(Qt.TextElideMode.ElideMiddle)

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        index = self.indexAt(self.viewport().mapFromParent(point))
        return [self.pairs.texts[index.row()]] if index.isValid() else []

    def show_pairs(self, texts: Sequence[Swatch], grounds: Sequence[Swatch], kind: str, vision: str) -> None:
        pairs = self.pairs
        if (texts, grounds, kind, vision) != (pairs.texts, pairs.grounds, pairs.kind, pairs.vision):
            pairs.beginResetModel()
            pairs.texts = texts
            pairs.grounds = grounds
            pairs.kind = kind
            pairs.vision = vision
            pairs.endResetModel()
