"""A scale as a strip that can be chosen."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from widgets.theme import Theme, grey


class ScaleStrip(QAbstractButton):
    def __init__(self) -> None:
        super().__init__()
        self.fills: Sequence[QColor] = ()
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(170, self.fontMetrics().height() + 4)

    def sizeHint(self) -> QSize:
        return QSize(300, 22)

    def show_scale(self, name: str, fills: Sequence[QColor], chosen: bool) -> None:
        self.fills = fills
        self.setText(name)
        self.setAccessibleName(f"The scale in {name}")
        self.setChecked(chosen)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, font = Theme.of(self.palette()), self.font()
        font.setWeight(QFont.Weight.DemiBold if self.isChecked() else QFont.Weight.Normal)
        font.setUnderline(self.hasFocus())
        strip = self.rect().adjusted(self.fontMetrics().horizontalAdvance("CIELUV, Sc") + 14, 3, -3, -3)
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.setPen(grey(theme.text if self.isChecked() else theme.muted))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, self.text())
            for place, fill in enumerate(self.fills):
                left = strip.left() + place * strip.width() // len(self.fills)
                painter.fillRect(left, strip.top(), strip.right() + 1 - left, strip.height(), fill)
            if self.isChecked():
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(grey(theme.text), 1.5))
                painter.drawRoundedRect(QRectF(strip).adjusted(-2, -2, 2, 2), 3, 3)
