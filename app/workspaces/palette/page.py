"""The base of the Palette workspace's parts."""

from PySide6.QtGui import QShowEvent

from app.state.app_state import AppState
from app.ui.panel import Panel


class PalettePart(Panel):
    """A panel that follows the palette and the selected swatches, refreshing once for each change of those."""

    follows_colour = False

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._seen: tuple[object, ...] = ()
        for signal in (state.library.changed, state.selected.changed, state.history.indexChanged):
            signal.connect(self.refresh_if_shown)

    def _take_turn(self) -> None:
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
        self.refresh_if_shown()
