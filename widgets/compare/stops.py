"""A gradient's colours, as a row of swatches with text fields."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from colourmodels.core.colour import Colour
from colourmodels.names.typed import typed_items, typed_readings
from colourmodels.notation.pasted.alternatives import describe
from widgets.controls.buttons import icon_button
from widgets.controls.colour_button import ColourButton
from widgets.controls.fields import ColourField
from widgets.controls.labels import Message, set_tip
from widgets.controls.layouts import Flow, column, row
from widgets.drawing.theme import Theme, grey
from widgets.handling.colour_data import faithful_text, grabbed_in, may_hold_colours

MOST_STOPS = 8
TakeList = Callable[[list[Colour]], None]


class StopEntry(QWidget):
    """One stop's swatch, text field and remove button. While it is being edited, its swatch has a ring."""

    entered = Signal(object)

    def __init__(self, number: int, message: Message, noun: str, take_list: TakeList | None) -> None:
        super().__init__()
        self.selected = False
        self._message = message
        self._take_list = take_list
        self.swatch = ColourButton(f"{noun.capitalize()} {number}")
        self.field = ColourField(self._take)
        self.swatch.setFixedSize(26, 26)
        self.swatch.setCheckable(True)
        self.swatch.setAccessibleName(f"Edit {noun} {number}")
        set_tip(self.swatch, f"Click to edit this {noun} with the sliders, or drop a colour here")
        self.field.setAccessibleName(f"{noun.capitalize()} {number}")
        self.field.setFixedWidth(self.fontMetrics().horizontalAdvance("#dddddddd") + 16)
        self.field.problem.connect(message.say)
        self.remove = icon_button("close", f"Remove {noun} {number}")
        self.setAcceptDrops(True)
        self.field.setAcceptDrops(False)
        layout = row(self.swatch, row(self.field, self.remove, gap=0), gap=6)
        layout.setContentsMargins(4, 4, 0, 4)
        self.setLayout(layout)

    def _take(self, text: str) -> None:
        if self._take_list and len(items := typed_items(text)) > 1:
            self._take_list([item.readings[0].colour for item in items])
            readings = max((item.readings for item in items), key=len)
        else:
            readings = typed_readings(text)
            self.entered.emit(readings[0].colour)
        self._message.say(f"Read as {describe(readings)}" if readings[1:] else "", "muted")

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(may_hold_colours(event.mimeData()))

    def dropEvent(self, event: QDropEvent) -> None:
        try:
            self.entered.emit(grabbed_in(event.mimeData()))
        except ValueError as error:
            self._message.say(f"Nothing was taken: {error}")
        # Never a move, which would have the source delete what was dragged.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def show_stop(self, colour: Colour, selected: bool) -> None:
        if colour != self.swatch.colour or not self.field.shown:
            self._message.say("")
            self.swatch.show_colour(colour)
            self.field.show_text(faithful_text(colour))
        self.swatch.setChecked(selected)
        if selected != self.selected:
            self.selected = selected
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.selected:
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(grey(Theme.of(self.palette()).text), 2))
                painter.drawRoundedRect(QRectF(self.swatch.geometry()).adjusted(-2, -2, 2, 2), 8, 8)


class StopRow(QWidget):
    selected = Signal(int)
    entered = Signal(int, object)
    removed = Signal(int)

    def __init__(self, noun: str = "stop", extras: Sequence[QWidget] = (), take_list: TakeList | None = None) -> None:
        """`extras` end the row. `take_list` is given several colours typed in one field, and may raise ValueError."""
        super().__init__()
        self.counts = range(2, MOST_STOPS + 1)
        """How many colours there may be."""
        self.message = Message()
        self.entries = [StopEntry(index + 1, self.message, noun, take_list) for index in range(MOST_STOPS)]
        for index, entry in enumerate(self.entries):
            entry.swatch.clicked.connect(lambda _=False, index=index: self.selected.emit(index))
            entry.entered.connect(partial(self.entered.emit, index))
            entry.remove.clicked.connect(lambda _=False, index=index: self.removed.emit(index))
        self.add = icon_button(
            "add", f"Add {noun}", tip="Add a stop: the colour just taken, or one between the least alike stops"
        )
        self.setLayout(column(Flow(*self.entries, self.add, *extras), self.message))

    def show_stops(self, colours: Sequence[Colour], edited: int | None) -> None:
        focused = self.focusWidget()
        had_keys = focused is not None and focused.hasFocus()
        for index, entry in enumerate(self.entries):
            entry.setVisible(index < len(colours))
            entry.remove.setVisible(len(colours) > self.counts[0])
            if index < len(colours):
                entry.show_stop(colours[index], index == edited)
        self.add.setEnabled(len(colours) < self.counts[-1])
        if had_keys and focused is not None and not (focused.isVisible() and focused.isEnabled()):
            self.entries[len(colours) - 1].swatch.setFocus(Qt.FocusReason.TabFocusReason)
