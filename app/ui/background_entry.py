"""The background that contrast is measured on."""

from functools import partial

from PySide6.QtWidgets import QMenu

from app.state.app_state import AppState
from colourmodels.core.colour import Colour
from widgets.controls.colour_entry import ColourEntry
from widgets.drawing.painting import chip
from widgets.handling.colour_data import faithful_text

_RECENT = 6


class BackgroundEntry(ColourEntry):
    """A field for the background colour. A click on its swatch opens a menu of likely backgrounds."""

    def __init__(self, caption: str, state: AppState) -> None:
        super().__init__(caption)
        self._state = state
        self.menu = QMenu(self)
        self.swatch.setAccessibleName("Choose the background")
        self.swatch.setToolTip("Click to choose the background, or drop a colour here")
        self.swatch.clicked.connect(self._offer)

    def _offer(self) -> None:
        choices = {
            "The current colour": self._state.selection.colour,
            "White": Colour((1, 1, 1)),
            "Black": Colour((0, 0, 0)),
        }
        recent = (swatch.colour for swatch in self._state.library.contents.recent[:_RECENT])
        choices |= {faithful_text(held): held for held in recent if held not in choices.values()}
        self.menu.clear()
        for name, colour in choices.items():
            self.menu.addAction(chip(colour), name, partial(self.entered.emit, colour))
        self.menu.popup(self.swatch.mapToGlobal(self.swatch.rect().bottomLeft()))
