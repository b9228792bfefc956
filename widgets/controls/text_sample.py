"""Sample text in one colour on another."""

from PySide6.QtCore import QPoint, QRectF, Qt
from PySide6.QtGui import QAccessible, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from colourmodels.core.colour import Colour
from colourmodels.measures.contrast import opaque_background
from colourmodels.palettes.palette import Swatch
from widgets.drawing.painting import qcolour
from widgets.drawing.theme import grey
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken


class TextSample(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._colours = Colour((0, 0, 0)), Colour((1, 1, 1))
        self.setFixedHeight(64)

    def show_colours(self, text: Colour, background: Colour) -> None:
        self._colours = text, background
        self.update()

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        return [Swatch(self._colours[1])]

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Graphic, "Sample text: " + ", on ".join(map(colour_words, self._colours)))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(grey(128, 70), 1))
            painter.setBrush(qcolour(Colour(opaque_background(self._colours[1]))))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            painter.setPen(qcolour(self._colours[0]))
            # WCAG's large text starts at 24 CSS pixels.
            for size, top, text in ((24, 5, "Large text"), (14, 37, "Normal text to be read")):
                font = painter.font()
                font.setPixelSize(size)
                painter.setFont(font)
                painter.drawText(QRectF(10, top, self.width() - 20, 32), Qt.AlignmentFlag.AlignTop, text)
