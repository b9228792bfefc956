"""The base of the Palette workspace's parts."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame

from app.state.app_state import AppState


class PalettePart(QFrame):
    """As a `Panel`, but it follows the palette and the selected swatches, and only once for each change of those."""

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self.state = state
        self._seen: tuple[object, ...] = ()
        for signal in (
            state.library.changed,
            state.selected.changed,
            state.current_settings.changed,
            state.history.indexChanged,
        ):
            signal.connect(self._refresh_if_needed)

    def refresh(self) -> None:
        """Make the controls agree with the state, without emitting anything."""
        raise NotImplementedError

    def _refresh_if_needed(self) -> None:
        state = self.state
        now = (
            state.library.palette,
            state.settings,
            state.selected.in_hand,
            state.selected.ids,
            state.library.in_gesture,
        )
        if self.isVisible() and (not self._seen or any(a is not b for a, b in zip(now, self._seen, strict=True))):
            self._seen = now
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._seen = ()
        self._refresh_if_needed()
