"""What the window does with the eyedropper's colours."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch

if TYPE_CHECKING:
    from app.desktop.eyedropper import Eyedropper


class ScreenPicks(QObject):
    window_wanted = Signal()
    """There is a colour or a failure to see."""
    called_off = Signal()
    """A pick that a start asked for was cancelled."""

    def __init__(self, state: AppState, window: QWidget, copy: Callable[[], None]) -> None:
        super().__init__(window)
        self._state = state
        self._copy = copy
        self._copying = self._several = False
        # Time for a menu to leave the screen before it is grabbed.
        self._delay = QTimer(self, singleShot=True, interval=120)
        self._delay.timeout.connect(lambda: self.eyedropper.start(state.settings.sample))

    @cached_property
    def eyedropper(self) -> "Eyedropper":
        from app.desktop.eyedropper import Eyedropper

        dropper = Eyedropper(self._state.new_worker())
        dropper.taken.connect(self._take_one_of_several)
        dropper.ended.connect(self._take_last)
        dropper.failed.connect(self._report_failure)
        dropper.resized.connect(lambda size: self._state.current_settings.change(sample=size))
        return dropper

    def start(self, copy: bool = False) -> None:
        """Start the eyedropper. With `copy`, the colour is copied whatever the setting says."""
        self._copying |= copy
        self._state.notify("", "eyedropper")
        self._delay.start()

    def _take(self, colour: Colour) -> None:
        state = self._state
        if self._several:
            # Or each would overwrite what is being edited.
            state.editing.stop()
            state.add_to_palette([Swatch(colour)])
        state.current.revise_colour(colour)
        state.note_recent()
        if self._copying or state.settings.copy_picks:
            self._copy_colour()

    def _copy_colour(self) -> None:
        from app.desktop import wayland_clipboard

        text = self._state.colour_text()
        if not wayland_clipboard.needs_input():
            self._copy()
        elif not wayland_clipboard.copy_without_input(text):
            # After the window has come forward, or that would cover it.
            QTimer.singleShot(200, self, lambda: self._offer_to_copy(text))

    def _offer_to_copy(self, text: str) -> None:
        from app.window.copy_offer import CopyOffer

        self._offer = CopyOffer(text)
        self._offer.show()

    def _take_one_of_several(self, colour: Colour) -> None:
        self._several = True
        self._take(colour)

    def _take_last(self, colour: Colour | None) -> None:
        if colour is not None:
            self._take(colour)
        # One who thought better of a shortcut stays in the program that they were in.
        self._finish(colour is not None or self._several or not self._copying)

    def _report_failure(self, cause: str) -> None:
        self._state.notify(f"The eyedropper failed: {cause}.", "eyedropper")
        self._finish(True)

    def _finish(self, show: bool) -> None:
        self._copying = self._several = False
        if show:
            self.window_wanted.emit()
        else:
            self.called_off.emit()
