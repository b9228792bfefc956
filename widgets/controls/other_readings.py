"""Small labelled swatches for the other colours that some text may have meant."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPoint, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QGuiApplication, QIcon, QKeyEvent, QPainter, QPainterPath, QPen, QPixmap
from PySide6.QtWidgets import QWidget

from colourmodels.core.colour import Colour
from colourmodels.notation.pasted.alternatives import MOST_READINGS, Reading
from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import button
from widgets.controls.labels import SteadyLabel, tooltip
from widgets.controls.layouts import Flow, column
from widgets.drawing.painting import chequerboard, qcolour, untinted_icon
from widgets.drawing.theme import grey
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import announce

_SIDE = 16


class OtherReadings(QWidget):
    """A caption and a button for each other reading. It takes no room while there are none."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._readings: tuple[Reading, ...] = ()
        self.caption = SteadyLabel("muted")
        # All are made now, so that Tab reaches them just after the field.
        self.buttons = [button("", partial(self._choose, place)) for place in range(1, MOST_READINGS)]
        for made in self.buttons:
            made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            made.setIconSize(QSize(_SIDE + 2, _SIDE))
        self.setLayout(column(self.caption, Flow(*self.buttons), gap=4))
        self.hide()

    def show_readings(self, readings: Sequence[Reading]) -> None:
        """Offer all but the first of `readings`, which is the one that was taken. With none, hide."""
        if tuple(readings) == self._readings:
            return
        self._readings = tuple(readings)
        if not readings:
            # If a drag has changed the colour, no slider may move under the pointer.
            self.keep_room(bool(QGuiApplication.mouseButtons()))
            self.hide()
            return
        for made, reading in zip(self.buttons, readings[1:], strict=False):
            made.setText(reading.label)
            made.setIcon(_patch(reading.colour))
            made.setAccessibleName(f"Read as {reading.label}: {colour_words(reading.colour)}")
            made.setToolTip(tooltip(f"Read as {reading.label}: {reading.hex}"))
            made.setAccessibleDescription("Use this reading instead")
        for place, made in enumerate(self.buttons, 1):
            made.setVisible(place < len(readings))
        self.caption.show_text(f"Read as {readings[0].label}. It could also be:")
        self.show()
        announce(self, f"{self.caption.text} {', '.join(other.label for other in readings[1:])}")

    def keep_room(self, kept: bool) -> None:
        """Set whether it takes its room even while it is hidden."""
        policy = self.sizePolicy()
        policy.setRetainSizeWhenHidden(kept)
        self.setSizePolicy(policy)

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        pairs = zip(self.buttons, self._readings, strict=False)
        return [
            Swatch(reading.colour) for button, reading in pairs if button.rect().contains(button.mapFrom(self, point))
        ]

    def _choose(self, place: int) -> None:
        self.chosen.emit(self._readings[place])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Someone who has just pressed Enter in the field will press it here too, though buttons want Space.
        focused = [made for made in self.buttons if made.hasFocus()]
        if focused and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            focused[0].click()
        else:
            super().keyPressEvent(event)


def _patch(colour: Colour) -> QIcon:
    """A translucent colour shows over a chequerboard in its upper half, as on the large swatch."""
    pixmaps = []
    shape = QPainterPath()
    shape.addRoundedRect(QRectF(0.5, 0.5, _SIDE - 1, _SIDE - 1), 4, 4)
    for scale in (1, 2, 3):
        pixmap = QPixmap(QSize(_SIDE + 2, _SIDE) * scale)
        pixmap.setDevicePixelRatio(scale)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillPath(shape, qcolour(colour, opaque=True))
            if colour.alpha < 1:
                painter.setClipRect(QRectF(0, 0, _SIDE, _SIDE / 2))
                painter.fillPath(shape, chequerboard(4))
                painter.fillPath(shape, qcolour(colour))
                painter.setClipping(False)
            painter.strokePath(shape, QPen(grey(128, 110), 1))
        pixmaps.append(pixmap)
    return untinted_icon(*pixmaps)
