"""A scale as a strip that can be chosen."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch
from widgets.drawing.painting import qcolour
from widgets.drawing.theme import Theme, grey
from widgets.handling.colour_data import DragsOut
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken, spoken_button


class ScaleStrip(QAbstractButton):
    def __init__(self) -> None:
        super().__init__()
        self.colours: Sequence[Colour] = ()
        DragsOut(self)
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(170, self.fontMetrics().height() + 4)

    def sizeHint(self) -> QSize:
        return QSize(300, 22)

    def show_scale(self, name: str, colours: Sequence[Colour], chosen: bool) -> None:
        self.colours = colours
        self.setText(name)
        self.setAccessibleName(f"The scale in {name}")
        self.setChecked(chosen)
        self.update()

    def spoken(self) -> Spoken:
        said = self.accessibleDescription(), "; ".join(map(colour_words, self.colours))
        return spoken_button(self, exclusive=True)._replace(description=" ".join(filter(None, said)))

    @property
    def _strip(self) -> QRect:
        return self.rect().adjusted(self.fontMetrics().horizontalAdvance("CIELUV, Sc") + 14, 3, -3, -3)

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        place = (point.x() - self._strip.left()) * len(self.colours) // self._strip.width()
        return [Swatch(colour) for at, colour in enumerate(self.colours) if at == place]

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        font = self.font()
        font.setWeight(QFont.Weight.DemiBold if self.isChecked() else QFont.Weight.Normal)
        font.setUnderline(self.hasFocus())
        strip = self._strip
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.setPen(grey(theme.text if self.isChecked() else theme.muted))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, self.text())
            for place, fill in enumerate(map(qcolour, self.colours)):
                left = strip.left() + place * strip.width() // len(self.colours)
                painter.fillRect(left, strip.top(), strip.right() + 1 - left, strip.height(), fill)
            if self.isChecked():
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(grey(theme.text), 1.5))
                painter.drawRoundedRect(QRectF(strip).adjusted(-2, -2, 2, 2), 3, 3)
