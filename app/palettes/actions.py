"""What can be done to a whole palette, from the menu bar or from the palette's own menu."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from app.state.studio import Studio
from app.window import dialogs
from colourmodels.palettes import ordering
from colourmodels.palettes.palette import Palette, Swatch


class PaletteActions(QObject):
    created = Signal()

    def __init__(self, studio: Studio, window: QWidget) -> None:
        super().__init__(window)
        self._studio, self._window = studio, window
        self.worker = studio.new_exporter()

    def new(self) -> None:
        self._studio.shelf.add_palette(Palette("Palette"))
        self._studio.show_shelf(True)
        self.created.emit()

    def add_current(self) -> None:
        self._studio.add_to_palette([Swatch(self._studio.selection.colour)])

    def sort(self, channel: int | None) -> None:
        """By a channel of the active model, or by name."""
        swatches = self._studio.shelf.palette.swatches
        ordered = (
            ordering.by_name(swatches)
            if channel is None
            else ordering.by_channel(swatches, self._studio.settings.active, channel)
        )
        self._studio.shelf.set_swatches("sort palette", ordered)

    def export(self) -> None:
        from app.palettes.files import WRITABLE

        if path := dialogs.ask_to_save(self._window, "Export palette", self._studio.shelf.palette.name, WRITABLE):
            self.export_to(path)

    def export_to(self, path: Path) -> None:
        from app.palettes.files import save

        palette = self._studio.shelf.palette

        self.worker.start(lambda _: save(palette, path), partial(self._studio.exported, path.name))
