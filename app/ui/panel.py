"""The base of every part of the window that follows the state."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame

from app.state.app_state import AppState


class Panel(QFrame):
    """A widget that refreshes on each change of state while it is on show, and does no work while it is hidden."""

    follows_colour = True
    """Whether to refresh when the current colour changes, as well as when the settings do."""

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self.state = state
        if self.follows_colour:
            state.current.changed.connect(self.refresh_if_shown)
        state.current_settings.changed.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        """Make the controls agree with the state, without emitting anything."""
        raise NotImplementedError

    def refresh_if_shown(self) -> None:
        """Refresh at once, or during a drag when this panel's turn comes."""
        if self.isVisible():
            self.state.pacer.follow(self._take_turn)

    def _take_turn(self) -> None:
        if self.isVisible():
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
