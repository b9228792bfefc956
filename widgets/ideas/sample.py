"""A small picture of a palette, which is also a button."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from colourmodels.core.colour import Colour
from widgets.drawing.painting import qcolour
from widgets.drawing.theme import Theme, grey
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken, spoken_button

_HEIGHT = 46
_RING = 3


def paint_sample(painter: QPainter, box: QRectF, colours: Sequence[Colour], corner: float) -> None:
    card = QPainterPath()
    card.addRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), corner, corner)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for place, colour in enumerate(colours):
        left, right = (round(box.left() + box.width() * edge / len(colours)) for edge in (place, place + 1))
        painter.setClipRect(QRectF(left, box.top(), right - left, box.height()))
        painter.fillPath(card, qcolour(colour))
    painter.setClipping(False)
    painter.strokePath(card, QPen(grey(128, 70), 1))
    painter.restore()


class PaletteSample(QAbstractButton):
    """Its text, if it has any, is written under the colours."""

    deleted = Signal()

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.colours: Sequence[Colour] = ()
        self.is_ringed = False
        self.setText(text)
        self.setAccessibleName(text)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(24)

    def sizeHint(self) -> QSize:
        return QSize(132, _HEIGHT + (self.fontMetrics().height() + 2 if self.text() else 0))

    def show_colours(self, colours: Sequence[Colour], ringed: bool = False) -> None:
        if (colours, ringed) != (self.colours, self.is_ringed):
            self.colours = colours
            self.is_ringed = ringed
            self.update()

    def spoken(self) -> Spoken:
        said = "On show." if self.is_ringed else "", "; ".join(map(colour_words, self.colours))
        return spoken_button(self)._replace(description=" ".join(filter(None, said)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.deleted.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        box = QRectF(0, 0, self.width(), _HEIGHT)
        with QPainter(self) as painter:
            paint_sample(painter, box.adjusted(_RING, _RING, -_RING, -_RING), self.colours, 5)
            painter.setPen(grey(theme.muted))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom, self.text())
            if self.is_ringed or self.hasFocus():
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(
                    QPen(grey(theme.text), 1.5, Qt.PenStyle.DotLine if self.hasFocus() else Qt.PenStyle.SolidLine)
                )
                painter.drawRoundedRect(box.adjusted(1, 1, -1, -1), 7, 7)
