"""One piece of artwork in one or more colourways, each as large as there is room for."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPoint, QPointF, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.colour import Colour
from widgets.drawing.painting import chequerboard, qcolour
from widgets.drawing.theme import Theme, grey
from widgets.reader.spoken import Spoken, spoken_view

_GAP = 16
_RING = 4
_CAPTION = 26
_CHIP = 12
_MOST_CHIPS = 8
_KEYS = (
    "Up and Down select each of its colours, Enter edits that, and the menu key fixes it to a swatch. "
    "Left and Right go through the colourways."
)


class Cell(NamedTuple):
    image: QImage
    caption: str
    chips: Sequence[Colour] = ()

    def looks_like(self, other: "Cell") -> bool:
        return self.image is other.image and self.caption == other.caption and self.chips == other.chips


class Spot(NamedTuple):
    """A place in a cell, in shares of its width and height."""

    cell: int
    across: float
    down: float


class ArtworkView(QWidget):
    pressed = Signal(object)
    """It carries a `Spot`."""
    activated = Signal()
    stepped = Signal(int)
    """The keys ask for the next colour, or the one before."""
    menu_wanted = Signal(object, QPoint)
    """It carries a `Spot`, or None if a key was pressed."""
    current_changed = Signal()
    resized = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.cells: Sequence[Cell] = ()
        self.current = 0
        self._shape = QSize(3, 4)
        self._words = ""
        self.setAccessibleName("Artwork")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(160, 120)

    def show_cells(self, cells: Sequence[Cell], shape: QSize) -> None:
        """`shape` has the artwork's proportions."""
        is_alike = len(cells) == len(self.cells) and shape == self._shape
        changed = [at for at, cell in enumerate(cells) if is_alike and not cell.looks_like(self.cells[at])]
        self.cells = cells
        self._shape = shape
        if self.current >= len(cells):
            self.current = 0
        if not is_alike:
            self.update()
        for at in changed:
            self.update(self.rect_of(at).adjusted(-_RING, -_RING, _RING, _CAPTION).toAlignedRect())

    def describe(self, words: str) -> None:
        """Say what is selected, for a screen reader."""
        if words != self._words:
            self._words = words
            self.update(0, 0, 1, 1)

    def spoken(self) -> Spoken:
        caption = self.cells[self.current].caption if self.cells else ""
        return spoken_view(", ".join(filter(None, ("Artwork", caption, self._words))), _KEYS)

    def _arrange(self) -> tuple[int, QSizeF]:
        """Return the number of columns that lets the cells be largest, and their size."""
        count = max(1, len(self.cells))
        below = _CAPTION if count > 1 else 0

        def scale_in(columns: int) -> float:
            rows = math.ceil(count / columns)
            width = (self.width() - 2 * _RING - _GAP * (columns - 1)) / columns
            height = (self.height() - 2 * _RING - _GAP * (rows - 1)) / rows - below
            return min(width / self._shape.width(), height / self._shape.height())

        columns = max(range(1, count + 1), key=scale_in)
        pixel = self.devicePixelRatioF()
        longest = max(self._shape.width(), self._shape.height())
        scale = max(1, math.floor(scale_in(columns) * longest * pixel)) / longest
        width, height = (max(1, round(side * scale)) for side in (self._shape.width(), self._shape.height()))
        return columns, QSizeF(width, height) / pixel

    @property
    def longest_side(self) -> int:
        """The longest side of a cell, in the screen's pixels."""
        size = self._arrange()[1]
        return round(max(size.width(), size.height()) * self.devicePixelRatioF())

    def rect_of(self, cell: int) -> QRectF:
        columns, size = self._arrange()
        rows = math.ceil(max(1, len(self.cells)) / columns)
        step_across = size.width() + _GAP
        step_down = size.height() + _GAP + (_CAPTION if len(self.cells) > 1 else 0)
        left = (self.width() - columns * step_across + _GAP) / 2 + cell % columns * step_across
        top = (self.height() - rows * step_down + _GAP) / 2 + cell // columns * step_down
        pixel = self.devicePixelRatioF()
        return QRectF(QPointF(round(left * pixel), round(top * pixel)) / pixel, size)

    def spot_at(self, point: QPointF) -> Spot | None:
        for cell in range(len(self.cells)):
            if (box := self.rect_of(cell)).contains(point):
                return Spot(cell, (point.x() - box.left()) / box.width(), (point.y() - box.top()) / box.height())
        return None

    def choose_cell(self, cell: int) -> None:
        if cell != self.current and 0 <= cell < len(self.cells):
            self.current = cell
            self.update()
            self.current_changed.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (spot := self.spot_at(event.position())):
            self.choose_cell(spot.cell)
            self.pressed.emit(spot)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.spot_at(event.position()):
            self.activated.emit()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            self.menu_wanted.emit(None, self.mapToGlobal(self.rect_of(self.current).center().toPoint()))
        elif spot := self.spot_at(QPointF(event.pos())):
            self.menu_wanted.emit(spot, event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.choose_cell(self.current + (1 if key == Qt.Key.Key_Right else -1))
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.stepped.emit(1 if key == Qt.Key.Key_Down else -1)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.activated.emit()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            for place, cell in enumerate(self.cells):
                box = self.rect_of(place)
                if not event.region().intersects(box.adjusted(-_RING, -_RING, _RING, _CAPTION).toAlignedRect()):
                    continue
                # A hairline keeps pale artwork from melting into the page.
                painter.fillRect(box.adjusted(-1, -1, 1, 1), grey(theme.line))
                if cell.image.hasAlphaChannel():
                    painter.fillRect(box, chequerboard())
                painter.drawImage(box, cell.image)
                if len(self.cells) > 1:
                    self._paint_caption(painter, cell, box, theme.text if place == self.current else theme.muted)
                if place == self.current and (len(self.cells) > 1 or self.hasFocus()):
                    self._paint_ring(painter, box, theme.text if self.hasFocus() else theme.muted)

    def _paint_ring(self, painter: QPainter, box: QRectF, level: int) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(grey(level), 1.5))
        painter.drawRoundedRect(box.adjusted(-3, -3, 3, 3), 3, 3)
        painter.restore()

    def _paint_caption(self, painter: QPainter, cell: Cell, box: QRectF, level: int) -> None:
        line = QRectF(box.left(), box.bottom() + _RING, box.width(), _CAPTION - _RING)
        metrics = self.fontMetrics()
        chips = cell.chips[:_MOST_CHIPS]
        left = line.right() - len(chips) * _CHIP
        if left > line.left() + metrics.horizontalAdvance(cell.caption) + _RING:
            for place, colour in enumerate(chips):
                chip = QRectF(left + place * _CHIP, line.center().y() - _CHIP / 2, _CHIP, _CHIP)
                painter.fillRect(chip, qcolour(colour, opaque=True))
        painter.setPen(grey(level))
        caption = metrics.elidedText(cell.caption, Qt.TextElideMode.ElideRight, int(line.width()))
        painter.drawText(line, Qt.AlignmentFlag.AlignVCenter, caption)
