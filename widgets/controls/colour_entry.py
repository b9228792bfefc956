"""A second colour, beside the current one: a caption, a swatch and a text field."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QWidget

from colourmodels.core.colour import Colour
from colourmodels.names.typed import typed_readings
from colourmodels.notation.pasted.alternatives import describe
from widgets.controls.colour_button import ColourButton
from widgets.controls.fields import ColourField
from widgets.controls.labels import Message, label
from widgets.controls.layouts import row
from widgets.handling.colour_data import faithful_text, grabbed_in, may_hold_colours


class ColourEntry(QWidget):
    """Its owner places `message`, which may need more width than the entry has."""

    entered = Signal(object)

    def __init__(self, caption: str) -> None:
        super().__init__()
        self.swatch = ColourButton(caption)
        self.field = ColourField(self._take)
        self.message = Message()
        self.swatch.setFixedSize(28, 28)
        self.setAcceptDrops(True)
        self.field.setAcceptDrops(False)
        self.field.setAccessibleName(caption)
        self.field.problem.connect(self.message.say)
        self.setLayout(row(label(caption, "muted"), self.swatch, self.field, gap=6))

    def _take(self, text: str) -> None:
        readings = typed_readings(text)
        self.entered.emit(readings[0].colour)
        self.message.say(f"Read as {describe(readings)}" if readings[1:] else "", "muted")

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(may_hold_colours(event.mimeData()))

    def dropEvent(self, event: QDropEvent) -> None:
        try:
            self.entered.emit(grabbed_in(event.mimeData()))
        except ValueError as error:
            self.message.say(f"Nothing was taken: {error}")
        # Never a move, which would have the source delete what was dragged.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def show_colour(self, colour: Colour) -> None:
        if colour != self.swatch.colour or not self.field.text():
            self.message.say("")
            self.swatch.show_colour(colour)
            self.field.show_text(faithful_text(colour))
