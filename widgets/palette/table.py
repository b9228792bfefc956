"""A palette as named rows by steps, with each swatch's value or contrast written on it."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QModelIndex, QPoint, QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QMouseEvent, QPainter, QPen, QResizeEvent
from PySide6.QtWidgets import QStyleOptionViewItem

from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch
from colourmodels.systems.themes.names import PAGE_ROLES
from widgets.drawing.painting import steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.palette.cells import ARROW, ink_over, paint_alias_arrow, seen_colour
from widgets.palette.figures import HEX, contrast_figure, contrast_words, value_figures
from widgets.palette.grid import SwatchGrid
from widgets.palette.naming import name_in_its_row
from widgets.palette.role_rows import RolePlace, place_roles
from widgets.palette.rows import TWO_LINE_HEIGHT, Row, TableRows

KEY = "key"
EDITED = "edited"
_CENTRED = Qt.AlignmentFlag.AlignCenter
_MIDDLE = Qt.AlignmentFlag.AlignVCenter
# Values are written this much smaller than names.
_VALUE_SIZE = 0.85
_NARROWEST_NAMED = 100
_PADDING = 9
_TALLEST_LABEL = 52
_STEP_PADDING = 5
_WARNING_ROOM = 7
_LONGEST_PAGE_ROLE = max(PAGE_ROLES, key=len)


class SwatchTable(SwatchGrid):
    row_clicked = Signal(str)
    """A row's name."""

    def __init__(self) -> None:
        self._background = Colour((1, 1, 1))
        self._kind = HEX
        self._marks: Mapping[str, str] = {}
        self._shape: object = None
        self._roles: Sequence[RolePlace | None] = ()
        self._painted: Sequence[Swatch] = ()
        super().__init__("Colours", editable=True)
        self.setFont(steady_figures(self.font()))
        self._value_font = self.font()
        self._value_font.setPixelSize(round(self.fontInfo().pixelSize() * _VALUE_SIZE))
        self._value_character = QFontMetricsF(self._value_font).horizontalAdvance("#d0d0d0") / len("#d0d0d0")
        self.setMinimumHeight(96)
        self.setProperty("main", True)

    def show_figures(self, background: Colour, kind: str, vision: str, marks: Mapping[str, str]) -> None:
        """`kind` is `HEX`, wcag or apca. `marks` are `KEY` or `EDITED`, by the swatches' ids."""
        if (background, kind, vision) != (self._background, self._kind, self.cells.vision):
            self._background = background
            self._kind = kind
            self.cells.vision = vision
            self.viewport().update()
        if marks != self._marks:
            changed = {place for place, _ in marks.items() ^ self._marks.items()}
            self._marks = marks
            for at, swatch in enumerate(self.swatches):
                if swatch.id in changed:
                    self.viewport().update(self.visualRect(self.items.index(at)))

    def spoken_item(self, row: int) -> str:
        swatch = self.swatches[row]
        mark = {KEY: ", key colour", EDITED: ", edited by hand"}.get(self._marks.get(swatch.id, ""), "")
        contrast = "" if self._kind == HEX else f", {contrast_words(swatch.colour, self._background, self._kind)}"
        return f"{super().spoken_item(row)}{mark}{contrast}"

    def _fit(self) -> None:
        shape = self.viewport().size(), [(swatch.group, swatch.step, swatch.name) for swatch in self.swatches]
        if shape == self._shape:
            self._update_changed()
            return
        self._shape = shape
        self._fitted_width = self.width()
        metrics = self.fontMetrics()
        roles = place_roles(self.swatches)
        headings = {swatch.group for swatch in self.swatches} | {role.row for role in roles if role}
        widest = max((metrics.horizontalAdvance(heading[:40]) for heading in headings), default=0)
        left = min(widest + 12, self.width() // 5) if widest else 0
        # With room for a scroll bar, so that its coming and going changes nothing.
        self.rows = TableRows(self.swatches, roles, QSize(self.width() - 12, self.height()), metrics.height() + 4, left)
        self._roles = roles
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
        if point.x() >= self.rows.left or not beside.isValid():
            super().mousePressEvent(event)
        elif role := self._roles[beside.row()]:
            self.select([at for at, other in enumerate(self._roles) if other and other.row == role.row])
        else:
            self.row_clicked.emit(self.swatches[beside.row()].group)

    def paint_heading(self, painter: QPainter, row: Row, top: int) -> None:
        line = self.rows.heading_height
        width = (self.rows.width - self.rows.left) / row.columns
        if any(self.fontMetrics().horizontalAdvance(step) > width - 4 for step in row.steps):
            painter.setFont(self._value_font)
        for place, step in enumerate(row.steps):
            painter.drawText(QRectF(self.rows.left + place * width, top - line, width, line), _CENTRED, step)
        painter.setFont(self.font())
        name = self.fontMetrics().elidedText(
            " ".join(row.heading.split()), Qt.TextElideMode.ElideMiddle, self.rows.left - 8
        )
        painter.setPen(grey(Theme.of(self.palette()).text))
        painter.drawText(QRect(0, top, self.rows.left, row.height), Qt.AlignmentFlag.AlignVCenter, name)

    def figure_on(self, swatch: Swatch, room: int) -> tuple[str, QFont]:
        """Return what to write on a swatch in `room` pixels, and the font. A value that cannot fit is left out."""
        if self._kind != HEX:
            figure, enough = contrast_figure(swatch.colour, self._background, self._kind)
            font = self.font()
            font.setWeight(QFont.Weight.Bold if enough else QFont.Weight.Normal)
            return figure, font
        # Not by each code's own width, or some cells of a row would have room and their neighbours none.
        fitting = (text for text in value_figures(swatch.colour) if len(text) * self._value_character <= room)
        return next(fitting, ""), self._value_font

    def paint_cell(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        swatch = self.swatches[index.row()]
        rect = option.rect
        role = self._roles[index.row()]
        has_heading = bool(swatch.step) or (role is not None and role.column is not None)
        named = not has_heading and rect.width() > _NARROWEST_NAMED
        self.cells.marks_aliases = not named
        super().paint_cell(painter, option, index)
        ink = ink_over(seen_colour(swatch.colour, self.cells.vision))
        painter.setPen(ink)
        if named:
            right = _PADDING + _WARNING_ROOM if self.items.press else _PADDING
            self._paint_name_and_figure(painter, swatch, rect.adjusted(_PADDING, 0, -right, 0), role is not None)
        else:
            figure, font = self.figure_on(swatch, self.rows.narrowest_beside(index.row()) - 2 * _STEP_PADDING)
            painter.setFont(font)
            painter.drawText(rect, _CENTRED, figure)
        painter.setFont(self.font())
        if mark := self._marks.get(swatch.id):
            _paint_mark(painter, QPointF(rect.topLeft()) + QPointF(6.5, 6.5), mark, ink)

    def _paint_name_and_figure(self, painter: QPainter, swatch: Swatch, rect: QRect, is_role: bool) -> None:
        name = name_in_its_row(swatch)
        rect.setTop(max(rect.top(), rect.bottom() - _TALLEST_LABEL))
        two_lines = rect.height() >= TWO_LINE_HEIGHT
        figure, font = self.figure_on(swatch, rect.width() if two_lines else rect.width() * 2 // 5)
        metrics = self.fontMetrics()
        if name in (values := value_figures(swatch.colour)):
            # A value is not written twice, and is never cut short.
            name = next((text for text in values if metrics.horizontalAdvance(text) <= rect.width()), "")
            figure = "" if self._kind == HEX else figure
        if is_role and not two_lines and metrics.horizontalAdvance(_LONGEST_PAGE_ROLE + "#d0d0d0") > rect.width():
            figure = ""
        name_box = QRect(rect)
        painter.setFont(font)
        if two_lines and figure:
            name_box = QRect(rect.left(), rect.center().y() - metrics.height() + 1, rect.width(), metrics.height())
            painter.drawText(name_box.translated(0, metrics.height()), _MIDDLE, figure)
        elif figure:
            painter.drawText(rect, _MIDDLE | Qt.AlignmentFlag.AlignRight, figure)
            name_box.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(figure) - ARROW, 0)
        if swatch.alias:
            name_box.adjust(0, 0, -2 * ARROW, 0)
        name = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, name_box.width())
        font = self.font()
        # An everyday name only stands in for one, and is not exported.
        font.setItalic(not swatch.name)
        painter.setFont(font)
        painter.drawText(name_box, _MIDDLE, name)
        if swatch.alias:
            tail = QPointF(name_box.left() + metrics.horizontalAdvance(name) + ARROW, name_box.center().y() + 4)
            paint_alias_arrow(painter, tail, painter.pen().color())


def _paint_mark(painter: QPainter, centre: QPointF, mark: str, ink: QColor) -> None:
    painter.setPen(Qt.PenStyle.NoPen if mark == KEY else QPen(ink, 1.2))
    painter.setBrush(ink if mark == KEY else Qt.BrushStyle.NoBrush)
    if mark == KEY:
        painter.drawPolygon([centre + QPointF(x, y) for x, y in ((0, -3), (3, 0), (0, 3), (-3, 0))])
    else:
        painter.drawEllipse(centre, 2.2, 2.2)
