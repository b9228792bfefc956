"""A colour's three numbers in one model, as a button."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy

from widgets.controls.buttons import IconButton
from widgets.controls.labels import set_tip
from widgets.drawing.icons import paint_icon
from widgets.drawing.painting import steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.reader.spoken import Spoken, spoken_button

_ICON_ROOM = 16
_INSET = 7
_GAP_TO_SPARE = 5
_ICON_SIZE = 14


class ValueLine(IconButton):
    """Shows the numbers in columns that keep their places, so that several lines read as a table."""

    def __init__(self, name: str) -> None:
        super().__init__("copy")
        self.values: Sequence[str] = ()
        self.setFont(steady_figures(self.font()))
        self.setAccessibleName(f"Copy as {name}")
        set_tip(self, f"Copy as {name}")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(3 * (self.fontMetrics().horizontalAdvance("100.0%") + 7) + _ICON_ROOM + _INSET, 26)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint() - QSize(3 * _GAP_TO_SPARE, 0)

    def show_values(self, values: Sequence[str]) -> None:
        if values != self.values:
            self.values = values
            self.update()

    def spoken(self) -> Spoken:
        return spoken_button(self, f"{self.accessibleName()}: {', '.join(self.values)}")

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        box = self.rect().toRectF()
        across = (box.width() - _ICON_ROOM - _INSET) / 3
        with QPainter(self) as painter:
            if self.underMouse() or self.hasFocus() or self.is_confirming:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(grey(theme.text if self.hasFocus() else theme.line), 1))
                painter.setBrush(grey(theme.raised))
                painter.drawRoundedRect(box.adjusted(0.5, 1.5, -0.5, -1.5), 6, 6)
                corner = QRectF(2, 0, _ICON_ROOM, box.height())
                paint_icon(painter, "tick" if self.is_confirming else "copy", corner, theme.text, _ICON_SIZE)
            painter.setPen(grey(theme.text))
            for place, value in enumerate(self.values):
                cell = QRectF(_ICON_ROOM + place * across, 0, across, box.height())
                painter.drawText(cell, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, value)
