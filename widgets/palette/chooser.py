"""A list of palettes with their thumbnails, under a field that searches them."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QModelIndex, QObject, QPersistentModelIndex, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QImage, QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QFrame,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from colourmodels.palettes.gradients import design_of, is_gradient
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.searching import search_palettes
from colourmodels.palettes.warnings import count_of
from widgets.controls.labels import label, set_tip, tooltip
from widgets.controls.layouts import GAP, column
from widgets.drawing.icons import ICON_SIZE, paint_icon
from widgets.drawing.theme import Theme, grey
from widgets.palette.thumbnail import THUMBNAIL, draw_thumbnail
from widgets.reader.spoken import announce

_Index = QModelIndex | QPersistentModelIndex
_WIDTH = 288
_ROW_HEIGHT = 34
_MOST_IN_VIEW = 7


def _draw_palette(palette: Palette, scale: float) -> QImage:
    if not is_gradient(palette):
        return draw_thumbnail(palette.swatches, scale)
    # Not needed for the first paint.
    from widgets.palette.gradient_thumbnail import draw_gradient_thumbnail

    return draw_gradient_thumbnail(design_of(palette), scale)


def _title_of(palette: Palette) -> str:
    return " ".join(palette.name[:200].split())


class _SearchField(QLineEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Search palettes")
        self.setPlaceholderText("Search palettes")
        self.setTextMargins(ICON_SIZE + 2, 0, 0, 0)
        set_tip(self, "By a palette's name or file, or a swatch's name or hex")

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            box = QRect(6, 0, ICON_SIZE, self.height()).toRectF()
            paint_icon(painter, "search", box, Theme.of(self.palette()).muted)


class _RowPainter(QStyledItemDelegate):
    def __init__(self, chooser: "PaletteChooser") -> None:
        super().__init__(chooser)
        self._chooser = chooser

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return QSize(0, _ROW_HEIGHT)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        chooser = self._chooser
        palette = chooser.found[index.row()]
        theme = Theme.of(chooser.palette())
        box = option.rect.adjusted(6, 0, -6, 0)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        # The commands under the list have a highlight of their own.
        in_use = chooser.search.hasFocus() or chooser.list.underMouse()
        if in_use and option.state & QStyle.StateFlag.State_Selected:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(grey(theme.line))
            painter.drawRoundedRect(option.rect, 5, 5)
        painter.drawImage(box.topLeft() + QPoint(0, (_ROW_HEIGHT - THUMBNAIL.height()) // 2), chooser.picture(palette))
        box.adjust(THUMBNAIL.width() + GAP + 2, 0, 0, 0)
        count = f"{len(palette.swatches):,}"
        painter.setPen(grey(theme.muted))
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight, count)
        box.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(count) - GAP, 0)
        font = painter.font()
        font.setBold(palette.id == chooser.shown_id)
        painter.setFont(font)
        painter.setPen(grey(theme.text))
        name = painter.fontMetrics().elidedText(_title_of(palette), Qt.TextElideMode.ElideMiddle, box.width())
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, name)
        painter.restore()


class PaletteChooser(QWidget):
    """The keys stay in the search field, where Up and Down move through the list and Enter chooses."""

    chosen = Signal(str)
    """A palette's id."""

    def __init__(self) -> None:
        super().__init__()
        self.found: Sequence[Palette] = ()
        self.shown_id = ""
        self._palettes: Sequence[Palette] = ()
        self._pictures: dict[str, QImage] = {}
        self.search = _SearchField()
        self.list = QListWidget()
        self.list.setAccessibleName("Palettes")
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setItemDelegate(_RowPainter(self))
        self.list.setUniformItemSizes(True)
        self.list.setMouseTracking(True)
        self.list.setAutoScroll(False)
        self.list.itemEntered.connect(self.list.setCurrentItem)
        self.list.clicked.connect(lambda index: self.chosen.emit(self.found[index.row()].id))
        self.nothing = label("No palette matches.", "muted")
        self.nothing.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.search.textChanged.connect(self._list_matches)
        self.search.installEventFilter(self)
        self.setLayout(column(self.search, self.list, self.nothing, gap=4, pad=2))
        self.setFocusProxy(self.search)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_palettes(self, palettes: Sequence[Palette], shown_id: str) -> None:
        self._palettes = palettes
        self.shown_id = shown_id
        self._pictures = {}
        # A search leaves the height alone, so that what is below stays put.
        for part in (self.list, self.nothing):
            part.setFixedSize(_WIDTH, _ROW_HEIGHT * min(len(palettes), _MOST_IN_VIEW))
        self.search.clear()
        self._list_matches()

    def picture(self, palette: Palette) -> QImage:
        if palette.id not in self._pictures:
            self._pictures[palette.id] = _draw_palette(palette, self.devicePixelRatioF())
        return self._pictures[palette.id]

    def _list_matches(self) -> None:
        self.list.clear()
        self.found = search_palettes(self._palettes, self.search.text())
        for palette in self.found:
            item = QListWidgetItem(f"{_title_of(palette)}, {count_of(len(palette.swatches), 'colour')}", self.list)
            item.setToolTip(tooltip(palette.link.path if palette.link else _title_of(palette)))
        (self.nothing if self.found else self.list).hide()
        (self.list if self.found else self.nothing).show()
        ids = [palette.id for palette in self.found]
        self._point_at(ids.index(self.shown_id) if self.shown_id in ids and not self.search.text() else 0)

    def _point_at(self, row: int) -> None:
        self.list.setCurrentRow(row)
        self.list.scrollTo(self.list.currentIndex())
        if self.search.hasFocus():
            announce(self, self.list.item(row).text() if self.found else self.nothing.text())

    def eventFilter(self, search: QObject, event: QEvent) -> bool:
        """Take the list's keys from the search field. An arrow that would leave the list is passed on."""
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            self.list.viewport().update()
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        row = self.list.currentRow()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self.found:
                self.chosen.emit(self.found[row].id)
            return True
        step = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(Qt.Key(event.key()))
        if step is None or not 0 <= row + step < len(self.found):
            return False
        self._point_at(row + step)
        return True
