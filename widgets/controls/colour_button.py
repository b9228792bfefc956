"""A patch of colour that can be clicked, or dragged out."""

from PySide6.QtCore import QPoint, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QMouseEvent, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QApplication, QSizePolicy, QWidget

from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import finish_typing
from widgets.drawing.painting import chequerboard, hatch, ink_on, qcolour
from widgets.drawing.theme import Theme, grey
from widgets.handling.colour_data import drag_out
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken, spoken_button


class ColourButton(QAbstractButton):
    """A colour with a caption. A translucent one shows over a chequerboard in its upper half."""

    def __init__(self, caption: str, corners: str = "both", parent: QWidget | None = None) -> None:
        """`corners` says which side is rounded: left, right or both."""
        super().__init__(parent)
        self.colour = Colour((0, 0, 0))
        self._corners = corners
        self.captioned = False
        """Whether even a small one shows its caption."""
        self.takes_typing = False
        """Whether a click first enters a half-typed value. On most, that would change the colour under the pointer."""
        self._stands_for: Colour | None = None
        self._pressed_at = QPointF()
        self.setText(caption)
        self.setAccessibleName(f"{caption} colour")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(28, 26)

    def show_colour(self, colour: Colour, stands_for: Colour | None = None) -> None:
        """Show a colour, which may be the fallback that `stands_for` another.

        A fallback has a band of the out-of-gamut pattern, and a drag from it carries the other colour.
        """
        if (colour, stands_for) != (self.colour, self._stands_for):
            self.colour = colour
            self._stands_for = stands_for
            self.update()

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        return [Swatch(self._stands_for or self.colour)]

    def spoken(self) -> Spoken:
        """A checkable button is spoken as a radio button, since only one in its row is checked."""
        name = f"{self.accessibleName()}: {colour_words(self._stands_for or self.colour)}"
        return spoken_button(self, name, exclusive=self.isCheckable())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position()
        if not self.takes_typing or finish_typing(self, event):
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.isDown() and (event.position() - self._pressed_at).manhattanLength() > QApplication.startDragDistance():
            self.setDown(False)
            drag_out(self, [Swatch(self._stands_for or self.colour)])

    def paintEvent(self, event: QPaintEvent) -> None:
        rect = QRectF(self.rect())
        radius = min(8.0, rect.height() / 4.5)
        shape = QPainterPath()
        # A square side is a rounded one that lies beyond the widget's edge.
        past = rect.adjusted(-20 if self._corners == "right" else 0, 0, 20 if self._corners == "left" else 0, 0)
        shape.addRoundedRect(past.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius)
        solid = qcolour(self.colour, opaque=True)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillPath(shape, solid)
            if self.colour.alpha < 1:
                self._fill(
                    painter,
                    shape,
                    rect.adjusted(0, 0, 0, -rect.height() / 2),
                    chequerboard(),
                    qcolour(self.colour),
                )
            if self._stands_for:
                pattern = QBrush(hatch(Theme.of(self.palette()), 1))
                rect.setLeft(24)
                self._fill(painter, shape, QRectF(0, 0, 24, rect.height()), pattern)
            painter.strokePath(shape, QPen(grey(128, 70), 1))
            painter.setPen(ink_on(solid))
            if self.hasFocus():
                painter.drawRoundedRect(rect.adjusted(3.5, 3.5, -3.5, -3.5), radius / 2, radius / 2)
            if rect.height() > 40:
                painter.setOpacity(0.8)
                caption = "Fallback" if self._stands_for else self.text()
                painter.drawText(rect.adjusted(10, 0, 0, -7), Qt.AlignmentFlag.AlignBottom, caption)
            elif self.captioned and rect.width() > 14:
                painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, self.text())

    @staticmethod
    def _fill(painter: QPainter, shape: QPainterPath, part: QRectF, *brushes: QBrush | QColor) -> None:
        painter.setClipRect(part)
        for brush in brushes:
            painter.fillPath(shape, brush)
        painter.setClipping(False)
