"""A palette as named rows by steps, with each swatch's contrast written on it."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from PySide6.QtCore import QModelIndex, QPoint, QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QMouseEvent, QPainter, QPen, QResizeEvent
from PySide6.QtWidgets import QStyleOptionViewItem

from colourmodels.core.colour import Colour
from colourmodels.measures.contrast import TEXT_RATIO, Contrast, short_ratio
from colourmodels.palettes.modes import name_without_mode
from colourmodels.palettes.palette import Swatch
from widgets.drawing.painting import ink_on, steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.handling.colour_data import faithful_text
from widgets.palette.cells import seen_colour
from widgets.palette.grid import SwatchGrid
from widgets.palette.rows import Row, TableRows

KEY = "key"
EDITED = "edited"
# APCA's own level for body text, beside WCAG's AA.
_ENOUGH_LC = 60
# So that an alias's name clears its arrow, even in the lowest cell.
_ARROW_ROOM = 5
_CENTRED = Qt.AlignmentFlag.AlignCenter


@lru_cache(maxsize=8192)
def contrast_figure(text: Colour, background: Colour, kind: str) -> tuple[str, bool]:
    """Return the contrast as it is written, by APCA or WCAG, and whether it is enough for body text."""
    contrast = Contrast.between(text, background)
    if kind == "apca":
        return str(int(contrast.apca)), abs(contrast.apca) >= _ENOUGH_LC
    return short_ratio(contrast.ratio), contrast.ratio >= TEXT_RATIO


def _contrast_words(text: Colour, background: Colour, kind: str) -> str:
    figure, enough = contrast_figure(text, background, kind)
    return f"{'Lc' if kind == 'apca' else 'contrast'} {figure}, {'enough' if enough else 'not enough'} for body text"


class SwatchTable(SwatchGrid):
    row_clicked = Signal(str)
    """A row's name."""

    def __init__(self) -> None:
        self._background = Colour((1, 1, 1))
        self._kind = "wcag"
        self._marks: Mapping[tuple[str, str], str] = {}
        self._shape: object = None
        self._painted: Sequence[Swatch] = ()
        super().__init__("Colours", editable=True)
        self.setFont(steady_figures(self.font()))
        self.setMinimumHeight(96)
        self.setProperty("main", True)

    def show_figures(self, background: Colour, kind: str, vision: str, marks: Mapping[tuple[str, str], str]) -> None:
        """`marks` are `KEY` or `EDITED`, by group and step."""
        if (background, kind, vision, marks) != (self._background, self._kind, self.cells.vision, self._marks):
            self._background = background
            self._kind = kind
            self.cells.vision = vision
            self._marks = marks
            self.viewport().update()

    def spoken_item(self, row: int) -> str:
        swatch = self.swatches[row]
        mark = {KEY: ", key colour", EDITED: ", edited by hand"}.get(
            self._marks.get((swatch.group, swatch.step), ""), ""
        )
        return f"{super().spoken_item(row)}{mark}, {_contrast_words(swatch.colour, self._background, self._kind)}"

    def _fit(self) -> None:
        shape = self.viewport().size(), [(swatch.group, swatch.step, swatch.name) for swatch in self.swatches]
        if shape == self._shape:
            self._update_changed()
            return
        self._shape = shape
        self._fitted_width = self.width()
        metrics = self.fontMetrics()
        widest = max(map(metrics.horizontalAdvance, {swatch.group[:40] for swatch in self.swatches}), default=0)
        left = min(widest + 12, self.width() // 5) if widest else 0
        # With room for a scroll bar, so that its coming and going changes nothing.
        self.rows = TableRows(self.swatches, QSize(self.width() - 12, self.height()), metrics.height() + 4, left)
        self._painted = self.swatches
        self.updateGeometries()
        self.viewport().update()

    def _update_changed(self) -> None:
        top = self.verticalOffset()
        for row in self.rows.between(top, top + self.height()):
            for at in range(row.first, row.first + row.cells):
                now = self.swatches[at]
                painted = self._painted[at]
                if now.colour != painted.colour or now.alias != painted.alias:
                    self.viewport().update(self.visualRect(self.items.index(at)))
        self._painted = self.swatches

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        beside = self.indexAt(QPoint(self.rows.left + 1, point.y()))
        if point.x() < self.rows.left and beside.isValid():
            self.row_clicked.emit(self.swatches[beside.row()].group)
        else:
            super().mousePressEvent(event)

    def paint_heading(self, painter: QPainter, row: Row, top: int) -> None:
        line = self.rows.heading_height
        width = (self.rows.width - self.rows.left) / row.columns
        for place, step in enumerate(row.steps):
            painter.drawText(QRectF(self.rows.left + place * width, top - line, width, line), _CENTRED, step)
        name = self.fontMetrics().elidedText(
            " ".join(row.heading.split()), Qt.TextElideMode.ElideMiddle, self.rows.left - 8
        )
        painter.setPen(grey(Theme.of(self.palette()).text))
        painter.drawText(QRect(0, top, self.rows.left, self.rows.cell_height), Qt.AlignmentFlag.AlignVCenter, name)

    def paint_cell(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        super().paint_cell(painter, option, index)
        swatch = self.swatches[index.row()]
        rect = option.rect.adjusted(9, 0, -16 if self.items.press else -9, 0)
        ink = ink_on(seen_colour(swatch.colour, self.cells.vision)) if swatch.colour.alpha > 0.5 else grey(0)
        figure, enough = contrast_figure(swatch.colour, self._background, self._kind)
        painter.setPen(ink)
        if named := not swatch.step and rect.width() > 100:
            name = " ".join(name_without_mode(swatch).split()).removeprefix(f"{swatch.group}.") or faithful_text(
                swatch.colour
            )
            if swatch.alias:
                rect.adjust(_ARROW_ROOM, 0, 0, 0)
            name = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, rect.width() - 30)
            painter.drawText(rect, Qt.AlignmentFlag.AlignVCenter, name)
        font = self.font()
        font.setWeight(QFont.Weight.Bold if enough else QFont.Weight.Normal)
        painter.setFont(font)
        beside = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight
        painter.drawText(rect if named else option.rect, beside if named else _CENTRED, figure)
        painter.setFont(self.font())
        if mark := self._marks.get((swatch.group, swatch.step)):
            _paint_mark(
                painter,
                QPointF(option.rect.topLeft()) + (QPointF(9, 9) if option.rect.width() > 50 else QPointF(6.5, 6.5)),
                mark,
                ink,
            )


def _paint_mark(painter: QPainter, centre: QPointF, mark: str, ink: QColor) -> None:
    painter.setPen(Qt.PenStyle.NoPen if mark == KEY else QPen(ink, 1.2))
    painter.setBrush(ink if mark == KEY else Qt.BrushStyle.NoBrush)
    if mark == KEY:
        painter.drawPolygon([centre + QPointF(x, y) for x, y in ((0, -4), (4, 0), (0, 4), (-4, 0))])
    else:
        painter.drawEllipse(centre, 2.6, 2.6)
