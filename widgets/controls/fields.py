"""Text fields that show a value, hand on only what the user changed, and say what is wrong with it."""

import re
import unicodedata
from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QLineEdit, QSpinBox, QWidget

from colourmodels.spaces.channel import Channel
from widgets.drawing.channel_text import channel_text, range_text
from widgets.drawing.painting import steady_figures
from widgets.handling.dragging import WheelSteps, stride
from widgets.reader.spoken import focus_through

if TYPE_CHECKING:
    from widgets.controls.name_completion import NameCompleter

_MS_BEFORE_NAMES = 50
_NUMBER = re.compile(
    r"""
    (
        [+-]?
        (?: [0-9]* [.,] [0-9]+  # a fraction after a point or a comma: 0.5 or ,5
          | [0-9]+ [.,]?        # a whole number: 5 or 5.
        )
    )
    (%|°|deg)?                  # the unit
    """,
    re.VERBOSE,
)


class _Field(QLineEdit):
    problem = Signal(str)
    """What is wrong with the entry; empty once nothing is."""
    keeps_focus = False

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.shown = self._said_first = ""
        self.setFont(steady_figures(self.font()))
        self.editingFinished.connect(self._submit)
        self.textEdited.connect(lambda: self._complain(""))

    def show_text(self, text: str) -> None:
        self.shown = text
        if text != self.text():
            self.setText(text)
            self.setCursorPosition(0)
        self._complain("")
        if self._said_first or self.hasFocus():
            self._describe()

    def _describe(self) -> None:
        """Start a focused field's description with its text: Orca 43 drops the last character of any Qt field."""
        first = f"{self.shown}. " if self.shown and self.hasFocus() else ""
        if first != self._said_first:
            rest = self.accessibleDescription().removeprefix(self._said_first)
            self._said_first = first
            self.setAccessibleDescription(first + rest)

    def _enter(self, text: str) -> None:
        """Emit the value of some text, or raise ValueError."""
        raise NotImplementedError

    def _submit(self) -> None:
        # The text is rounded, so leaving a field untouched must not feed it back.
        if not self.isModified():
            return
        try:
            self._enter(self.text())
        except ValueError as error:
            self._complain(str(error)[:1].upper() + str(error)[1:])
        else:
            self.setText(self.shown)

    def _complain(self, message: str) -> None:
        if message or self.property("invalid"):
            self.setProperty("invalid", bool(message))
            self.style().polish(self)
            self.problem.emit(message)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            if event.key() == Qt.Key.Key_Escape and self.isModified():
                # It takes back the typing, before it is the window's.
                event.accept()
                return True
            keys = QKeySequence.StandardKey
            history = (event.matches(keys.Undo) or event.matches(keys.Redo)) and not self.isModified()
            # With no typing to undo and nothing selected to copy, these keys are about the colour.
            if history or (event.matches(keys.Copy) and not self.hasSelectedText()):
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.show_text(self.shown)
        else:
            super().keyPressEvent(event)
        entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not self.property("invalid")
        if entered and self.keeps_focus:
            self.selectAll()
        elif entered or event.key() == Qt.Key.Key_Escape:
            # Or the window's one-letter shortcuts would be typed here.
            focus_through(self.window())

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._describe()
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            # After the click, which would otherwise clear the selection.
            QTimer.singleShot(0, self, self.selectAll)


class ColourField(_Field):
    def __init__(self, take: Callable[[str], None]) -> None:
        """`take` is given each entry, and refuses one by raising ValueError."""
        super().__init__()
        self._take = take
        # Qt would cut a pasted style sheet short at 32,767 characters, without a word.
        self.setMaxLength(2**31 - 1)
        self.names: NameCompleter | None = None
        # Names wait for a pause in the typing. On X11, a list that is closed as it opens takes the focus back.
        self._pause = QTimer(self, singleShot=True, interval=_MS_BEFORE_NAMES)
        self._pause.timeout.connect(self._offer_names)
        self.textEdited.connect(lambda: self._pause.start())

    def _withdraw_names(self) -> None:
        self._pause.stop()
        if self.names is not None:
            self.names.list.hide()

    def _offer_names(self) -> None:
        text = self.text()
        if not (self.hasFocus() and self.isModified()):
            return
        if self.names is None:
            if not text[:1].isalpha():
                return
            from widgets.controls.name_completion import NameCompleter

            self.names = NameCompleter(self)
        self.names.offer(text)

    def show_text(self, text: str) -> None:
        self._withdraw_names()
        super().show_text(text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._withdraw_names()
        super().keyPressEvent(event)

    def _enter(self, text: str) -> None:
        self._take(text)


class NameField(_Field):
    entered = Signal(str)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)

    def _enter(self, text: str) -> None:
        self.entered.emit(text.strip())


class NumberField(_Field):
    entered = Signal(float)
    keeps_focus = True

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._channel = Channel("", "", 1)
        self._value = 0.0
        self._extent = 1.0
        self._wheel: WheelSteps | None = None
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("100.0%") + 20)

    def enable_wheel(self) -> None:
        """Let the mouse wheel change the value, for a field that has no slider beside it."""
        self._wheel = WheelSteps(self, self._step, lambda: None)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self._wheel is None:
            event.ignore()
        else:
            self._wheel.take(event)

    def _step(self, steps: float) -> None:
        self.entered.emit(min(self._extent, max(0.0, self._value + steps * channel_step(self._channel))))

    def show_value(self, value: float, channel: Channel, extent: float) -> None:
        if channel is not self._channel or extent != self._extent:
            self.setAccessibleDescription(self._said_first + range_text(0, extent, channel))
        self._value = value
        self._channel = channel
        self._extent = extent
        self.show_text(channel_text(value, channel))

    def _enter(self, text: str) -> None:
        channel = self._channel
        tidy = "".join(unicodedata.normalize("NFKC", text).split()).replace("−", "-")
        if not (match := _NUMBER.fullmatch(tidy)):
            raise ValueError(f"{channel.name} needs a number, not {text[:20]!r}")
        number = float(match[1].replace(",", "."))
        value = number / 100 * self._extent if match[2] == "%" else number / channel.scale
        if channel.unit == "°" and value != 360 and abs(value) < 1e9:
            value %= 360
        # The extent as it is shown may be rounded up.
        if not 0 <= value <= self._extent + 0.5 * 10**-channel.decimals / channel.scale:
            raise ValueError(f"{channel.name} runs from 0 to {channel_text(self._extent, channel)}")
        self.entered.emit(min(value, self._extent))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._submit()
            self._step(stride(event) * (1 if event.key() == Qt.Key.Key_Up else -1))
        else:
            super().keyPressEvent(event)


def channel_step(channel: Channel) -> float:
    """Return what one key press changes: ten of the last digit shown, or one if that digit is the units."""
    return float(min(1, 10 ** (1 - channel.decimals))) / channel.scale


def whole_number(name: str, least: int, most: int, unit: str = "") -> QSpinBox:
    field = QSpinBox()
    field.setAccessibleName(name)
    field.setRange(least, most)
    field.setSuffix(unit)
    field.setKeyboardTracking(False)
    field.setAlignment(Qt.AlignmentFlag.AlignRight)
    return field
