"""What can be done to a whole palette, from the menu bar or from the palette's own menu."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.ui import dialogs
from colourmodels.palettes import ordering
from colourmodels.palettes.palette import Palette, Swatch


class PaletteActions(QObject):
    created = Signal()

    def __init__(self, state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._state, self._window = state, window
        self.worker = state.new_exporter()

    def new(self) -> None:
        self._state.library.add_palette(Palette("Palette"))
        self._state.show_palette_column(True)
        self.created.emit()

    def add_current(self) -> None:
        self._state.add_to_palette([Swatch(self._state.selection.colour)])

    def sort(self, channel: int | None) -> None:
        """By a channel of the active model, or by name."""
        swatches = self._state.library.palette.swatches
        ordered = (
            ordering.by_name(swatches)
            if channel is None
            else ordering.by_channel(swatches, self._state.settings.active, channel)
        )
        self._state.library.set_swatches("sort palette", ordered)

    def export(self) -> None:
        from app.files.palettes import WRITABLE

        if path := dialogs.ask_to_save(self._window, "Export palette", self._state.library.palette.name, WRITABLE):
            self.export_to(path)

    def export_to(self, path: Path) -> None:
        from app.files.palettes import save

        palette = self._state.library.palette

        self.worker.start(lambda _: save(palette, path), partial(self._state.exported, path.name))
