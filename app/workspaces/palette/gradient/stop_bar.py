"""The controls for the selected stop: a field for its colour, and a swatch's usual buttons."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QFocusEvent

from app.panels.palettes.swatch_bar import SwatchBar
from app.state.app_state import AppState
from colourmodels.names.typed import typed_readings
from colourmodels.notation.pasted.alternatives import describe
from widgets.controls.fields import ColourField
from widgets.controls.labels import set_tip
from widgets.gradient.rail import StopRail
from widgets.handling.colour_data import faithful_text

_PASSING_LOSSES_OF_FOCUS = (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason)


class StopBar(SwatchBar):
    """The stop's name takes the colour's place only while it is being renamed."""

    remarked = Signal(str)
    """It says how an entry was read, if that was in doubt."""

    def __init__(self, state: AppState, rail: StopRail) -> None:
        super().__init__(state, rail)
        self._ids: frozenset[str] = frozenset()
        """The stops that the field is about. A click on another may be what finishes the typing."""
        self.colour = ColourField(self._recolour)
        self.colour.setAccessibleName("Stop's colour")
        self.colour.setMinimumWidth(self.fontMetrics().horizontalAdvance("#00000000") + 20)
        set_tip(self.colour, "Type a colour for this stop, or use the pencil to edit it with the sliders")
        self.line.insertWidget(0, self.colour)
        self.setTabOrder(self.name, self.colour)
        self.value.hide()
        self.name.hide()
        self.name.installEventFilter(self)

    def _recolour(self, text: str) -> None:
        readings = typed_readings(text)
        self._state.current.commit()
        self._state.library.recolour("recolour a stop", self._ids, readings[0].colour)
        self.remarked.emit(f"Read as {describe(readings)}." if readings[1:] else "")

    def start_naming(self) -> None:
        self.name.show()
        super().start_naming()
        self.colour.hide()

    def eventFilter(self, name: QObject, event: QEvent) -> bool:
        if isinstance(event, QFocusEvent) and event.lostFocus() and event.reason() not in _PASSING_LOSSES_OF_FOCUS:
            self.name.hide()
            self.colour.show()
        return False

    def refresh(self) -> None:
        super().refresh()
        selected = self._state.selected
        is_alone = len(selected.ids) == 1
        text = faithful_text(selected.in_hand.colour) if selected.in_hand and is_alone else ""
        if (selected.ids, text) != (self._ids, self.colour.shown):
            self._ids = selected.ids
            self.colour.show_text(text)
            self.colour.setPlaceholderText("" if is_alone else f"{len(selected.ids)} stops")
