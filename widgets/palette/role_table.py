"""A palette's roles by its modes, each with its value and its worst contrast."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter
from PySide6.QtWidgets import QFrame, QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from colourmodels.measures.contrast import short_ratio
from colourmodels.palettes.modes import mode_label, name_without_mode
from colourmodels.palettes.palette import Swatch
from colourmodels.systems.audit import failure_words
from colourmodels.systems.role_contrasts import RoleContrasts
from widgets.controls.labels import tooltip
from widgets.drawing.painting import chequerboard, qcolour, steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.palette.figures import short_value
from widgets.reader.colour_words import colour_words

_Index = QModelIndex | QPersistentModelIndex
_MOST_ROLES = 500
_CHIP = 14
_RATIO_WIDTH = 48
_WIDEST_CELL = 260
_MIDDLE = Qt.AlignmentFlag.AlignVCenter


class _Roles(QAbstractTableModel):
    """A cell is worked out only when it is painted or read."""

    modes: Sequence[RoleContrasts] = ()
    lines: Sequence[tuple[str, dict[int, str]]] = ()
    """Each role's name, and its swatch's id in each column."""
    edited: Collection[str] = ()

    def swatch_at(self, index: _Index) -> Swatch | None:
        if not index.isValid():
            return None
        return self.modes[index.column()].swatches.get(self.lines[index.row()][1].get(index.column(), ""))

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.lines)

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self.modes)

    def headerData(self, section: int, way: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        if way == Qt.Orientation.Horizontal:
            return mode_label(self.modes[section].mode)
        return " ".join(self.lines[section][0].split())[-40:]

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role not in (Qt.ItemDataRole.AccessibleTextRole, Qt.ItemDataRole.ToolTipRole):
            return None
        if (swatch := self.swatch_at(index)) is None:
            return None
        said = [swatch.name[:200], colour_words(swatch.colour)]
        if swatch.alias:
            said.append(f"alias of {swatch.alias[:200]}")
        if swatch.id in self.edited:
            said.append("edited by hand")
        if worst := self.modes[index.column()].worst_as_text(swatch):
            said.append(f"contrast {short_ratio(worst.ratio)}" if worst.passes else f"fails: {failure_words(worst)}")
        words = ", ".join(filter(None, said))
        return tooltip(words) if role == Qt.ItemDataRole.ToolTipRole else words


class _CellPainter(QStyledItemDelegate):
    def __init__(self, table: QTableView, roles: _Roles) -> None:
        super().__init__(table)
        self._table = table
        self._roles = roles

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        if (swatch := self._roles.swatch_at(index)) is None:
            return
        theme = Theme.of(self._table.palette())
        cell = QRectF(option.rect)
        cell.setWidth(min(cell.width() - 8, _WIDEST_CELL))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        chip = QRectF(cell.left() + 5.5, cell.center().y() - _CHIP / 2 + 0.5, _CHIP, _CHIP)
        painter.setPen(grey(128, 90))
        for fill in (chequerboard(), qcolour(swatch.colour)):
            painter.setBrush(fill)
            painter.drawRoundedRect(chip, 3, 3)
        words = cell.adjusted(_CHIP + 13, 0, -6, 0)
        value = " ".join(swatch.alias[:200].split()) or short_value(swatch.colour)
        if swatch.id in self._roles.edited:
            value = f"○ {value}"
        room = int(words.width()) - _RATIO_WIDTH
        painter.setPen(grey(theme.muted))
        painter.drawText(words, _MIDDLE, painter.fontMetrics().elidedText(value, Qt.TextElideMode.ElideMiddle, room))
        if worst := self._roles.modes[index.column()].worst_as_text(swatch):
            painter.setPen(grey(theme.text) if worst.passes else QColor(theme.error))
            ratio = short_ratio(worst.ratio)
            painter.drawText(words, _MIDDLE | Qt.AlignmentFlag.AlignRight, ratio if worst.passes else f"✗ {ratio}")


class RoleTable(QTableView):
    chosen = Signal(object, str)
    """A role's swatch, and the mode of its column."""
    edit_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._roles = _Roles(self)
        self.setModel(self._roles)
        self.setItemDelegate(_CellPainter(self, self._roles))
        self.setAccessibleName("Roles")
        self.setAccessibleDescription("Arrows select a role, and Enter edits it.")
        self.setFont(steady_figures(self.font()))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.verticalHeader().setDefaultSectionSize(24)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setHighlightSections(False)
            header.setSectionsClickable(False)
        self.pressed.connect(self._choose)
        self.doubleClicked.connect(self.edit_wanted)

    def _choose(self, index: QModelIndex) -> None:
        if swatch := self._roles.swatch_at(index):
            self.chosen.emit(swatch, self._roles.modes[index.column()].mode)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.currentIndex()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(before)
            self.edit_wanted.emit()
            return
        super().keyPressEvent(event)
        if self.currentIndex() != before or event.key() == Qt.Key.Key_Space:
            self._choose(self.currentIndex())

    def show_roles(self, modes: Sequence[RoleContrasts], also: Collection[str], edited: Collection[str]) -> None:
        """List the swatches that are in pairs, and those whose ids are in `also`. `edited` holds ids too."""
        ids: dict[str, dict[int, str]] = {}
        for column, mode in enumerate(modes):
            roles = [swatch for swatch in mode.swatches.values() if mode.is_paired(swatch) or swatch.id in also]
            for role in roles[:_MOST_ROLES]:
                ids.setdefault(name_without_mode(role), {})[column] = role.id
        lines = list(ids.items())
        reshaped = lines != self._roles.lines or [mode.mode for mode in modes] != [
            mode.mode for mode in self._roles.modes
        ]
        if reshaped:
            self._roles.beginResetModel()
        self._roles.modes = modes
        self._roles.lines = lines
        self._roles.edited = edited
        if reshaped:
            self._roles.endResetModel()
        self.viewport().update()

    def show_selected(self, swatch_id: str, mode: str) -> None:
        for line, (_, ids) in enumerate(self._roles.lines):
            for column, held in ids.items():
                if held == swatch_id and self._roles.modes[column].mode == mode:
                    self.setCurrentIndex(self._roles.index(line, column))
                    return
        self.clearSelection()
