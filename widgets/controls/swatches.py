"""The new and the previous colour, side by side."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from colourmodels.colour import Colour
from widgets.look import Look, chequerboard, grey, hatch, ink_on, qcolour


class Swatch(QAbstractButton):
    """A colour with a caption. A translucent one shows opaque on the left and over a chequerboard on the right."""

    def __init__(self, caption: str, corners: str = "both", parent: QWidget | None = None) -> None:
        """`corners` says which side is rounded: left, right or both."""
        super().__init__(parent)
        self.colour = Colour((0, 0, 0))
        self._corners = corners
        self._stands_in = False
        self.setText(caption)
        self.setAccessibleName(f"{caption} colour")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(28, 26)

    def show_colour(self, colour: Colour, stands_in: bool = False) -> None:
        """`stands_in` marks it, with a band of the out-of-gamut pattern, as the fallback for another colour."""
        if (colour, stands_in) != (self.colour, self._stands_in):
            self.colour, self._stands_in = colour, stands_in
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        rect = QRectF(self.rect())
        radius = min(8.0, rect.height() / 4.5)
        shape = QPainterPath()
        past = rect.adjusted(-20 * (self._corners == "right"), 0, 20 * (self._corners == "left"), 0)
        shape.addRoundedRect(past.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius)
        solid = qcolour(self.colour, opaque=True)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillPath(shape, solid)
            if self.colour.alpha < 1:
                self._fill(
                    painter,
                    shape,
                    rect.adjusted(rect.width() / 2, 0, 0, 0),
                    chequerboard(),
                    qcolour(self.colour),
                )
            if self._stands_in:
                pattern = QBrush(hatch(Look.of(self.palette()), 1))
                rect.setLeft(24)
                self._fill(painter, shape, QRectF(0, 0, 24, rect.height()), pattern)
            painter.strokePath(shape, QPen(grey(128, 70), 1))
            painter.setPen(ink_on(solid))
            if self.hasFocus():
                painter.drawRoundedRect(rect.adjusted(3.5, 3.5, -3.5, -3.5), radius / 2, radius / 2)
            if rect.height() > 40:
                painter.setOpacity(0.8)
                caption = "Fallback" if self._stands_in else self.text()
                painter.drawText(rect.adjusted(10, 0, 0, -7), Qt.AlignmentFlag.AlignBottom, caption)

    @staticmethod
    def _fill(painter: QPainter, shape: QPainterPath, part: QRectF, *brushes: QBrush | QColor) -> None:
        painter.setClipRect(part)
        for brush in brushes:
            painter.fillPath(shape, brush)
        painter.setClipping(False)
