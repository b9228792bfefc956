"""A few colours as tall stripes, each with its name, its value and a lock."""

from collections.abc import Collection

from PySide6.QtCore import QModelIndex, QPoint, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QColor,
    QFont,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPen,
)
from PySide6.QtWidgets import QStyle, QStyleOptionViewItem

from colourmodels.core.colour import in_gamut
from colourmodels.palettes.palette import Swatch
from widgets.drawing.icons import paint_icon
from widgets.drawing.painting import qcolour
from widgets.palette.band import Band
from widgets.palette.cells import ink_over
from widgets.palette.figures import short_value
from widgets.palette.naming import shown_name
from widgets.reader.spoken import Spoken

_KEYS_FOR_IDEAS = "Space gives more ideas, L locks a colour, and Control K keeps the palette."
_PADDING = 10
_LOCK = 30
_OPEN_LOCK_OPACITY = 0.5
# In a stripe narrower than this, the words run upwards.
_NARROWEST_LEVEL = 74


class Stripes(Band):
    lock_flipped = Signal(int)

    def __init__(self, keys: str = _KEYS_FOR_IDEAS) -> None:
        """`keys` tells a screen reader of the page's shortcuts."""
        self._keys = keys
        self._locked: Collection[str] = ()
        self._pressed_lock = False
        self._is_dragging = False
        super().__init__("Colours")
        self.setMinimumHeight(150)
        self.setProperty("main", True)

    def show_locks(self, locked: Collection[str]) -> None:
        if locked != self._locked:
            self._locked = locked
            self.viewport().update()

    def show_dragging(self, is_dragging: bool) -> None:
        """While colours are dragged, their everyday names are left out: they would flicker, and are slow to find."""
        if is_dragging != self._is_dragging:
            self._is_dragging = is_dragging
            self.viewport().update()

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.List, description=f"{self._keys} {super().spoken().description}")

    def spoken_item(self, row: int) -> str:
        return super().spoken_item(row) + (", locked" if self.swatches[row].id in self._locked else "")

    def lock_box(self, row: int) -> QRect:
        stripe = self.rows.rect(row)
        return QRect(stripe.center().x() - _LOCK // 2 + 1, stripe.top() + _PADDING, _LOCK, _LOCK)

    def _flip_lock_at(self, event: QMouseEvent) -> bool:
        point = event.position().toPoint()
        row = self.indexAt(point).row()
        is_on_lock = row >= 0 and self.lock_box(row).adjusted(-8, -8, 8, 8).contains(point)
        self._pressed_lock = is_on_lock and event.button() == Qt.MouseButton.LeftButton
        if self._pressed_lock:
            self.lock_flipped.emit(row)
        return self._pressed_lock

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._flip_lock_at(event):
            super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._flip_lock_at(event):
            super().mouseDoubleClickEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self._pressed_lock:
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if not self._pressed_lock:
            super().mouseReleaseEvent(event)
        self._pressed_lock = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_L and not event.modifiers():
            for row in self.selected_rows():
                self.lock_flipped.emit(row)
        else:
            super().keyPressEvent(event)

    def paint_cell(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        swatch = self.swatches[index.row()]
        rect = option.rect
        fill = qcolour(swatch.colour)
        ink = ink_over(fill)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.paint_fill(painter, rect, fill)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.setPen(QPen(ink, 1.5))
            painter.drawRoundedRect(QRectF(rect).adjusted(4, 4, -4, -4), 5, 5)
        self._paint_lock(painter, index.row(), ink)
        painter.setPen(ink)
        self._paint_words(painter, rect, swatch, self._remark(index.row()))
        painter.restore()

    def _paint_lock(self, painter: QPainter, row: int, ink: QColor) -> None:
        box = QRectF(self.lock_box(row))
        if self.swatches[row].id in self._locked:
            disc = QPainterPath()
            disc.addEllipse(box)
            painter.fillPath(disc, ink)
            paint_icon(painter, "lock", box, 255 - ink.red())
        else:
            painter.setOpacity(_OPEN_LOCK_OPACITY)
            paint_icon(painter, "unlock", box, ink.red())
            painter.setOpacity(1)

    def _remark(self, row: int) -> str:
        if self.items.will_not_print(row):
            return "Will not print"
        return "" if in_gamut(self.swatches[row].colour) else "Outside sRGB"

    def _paint_words(self, painter: QPainter, rect: QRect, swatch: Swatch, remark: str) -> None:
        value = short_value(swatch.colour)
        name = "" if self._is_dragging and not swatch.name else shown_name(swatch)
        line = self.fontMetrics().height()
        strong = self.font()
        strong.setWeight(QFont.Weight.DemiBold)
        if rect.width() < _NARROWEST_LEVEL:
            painter.translate(QPoint(rect.center().x() - line, rect.bottom() - _PADDING - 4))
            painter.rotate(-90)
            box = QRect(0, 0, rect.height() - _LOCK - 4 * _PADDING, line)
            painter.drawText(box, Qt.AlignmentFlag.AlignLeft, self._shorten(name, box.width()))
            painter.setFont(strong)
            painter.drawText(box.translated(0, line), Qt.AlignmentFlag.AlignLeft, f"{value}   {remark}")
            return
        box = rect.adjusted(6, 0, -6, -_PADDING - 6)
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
        name = " ".join(self._shorten(word, box.width()) for word in name.split()[:6])
        painter.drawText(box.adjusted(0, 0, 0, -line - 3), flags, f"{remark}\n\n{name}")
        painter.setFont(strong)
        painter.drawText(box, flags, value)

    def _shorten(self, text: str, width: int) -> str:
        return self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, width)
