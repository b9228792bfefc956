"""The palette on show, and the recent colours."""

from collections.abc import Callable

from app.panels.palettes.actions import PaletteActions
from app.panels.palettes.controls import ModeChoice
from app.panels.palettes.file_bar import FileBar
from app.panels.palettes.swatch_bar import SwatchBar
from app.panels.palettes.title import PaletteTitle
from app.state.app_state import AppState
from app.ui.panel import Panel
from widgets.controls.buttons import icon_button
from widgets.controls.labels import label
from widgets.controls.layouts import column, row
from widgets.palette.grid import SwatchGrid

_EMPTY = "Keep your colours here.\nClick to add the current one, or drop a palette file."


class PalettePanel(Panel):
    follows_colour = False

    def __init__(self, state: AppState, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__(state)
        self._shown_id = ""
        self.title = PaletteTitle(state, actions, ask_to_open)
        self.add = icon_button("add", "Add the current colour", actions.add_current, "Add the current colour (A)")
        self.file_bar = FileBar(state, actions)
        self.mode = ModeChoice(state)
        self.grid = SwatchGrid("Palette", _EMPTY, 8, editable=True)
        self.grid.first_wanted.connect(actions.add_current)
        self.bar = SwatchBar(state, self.grid, brief=True)
        self.recent = SwatchGrid("Recent colours", "Colours you use appear here.", 3)
        self.recent.chosen.connect(lambda at: state.current.choose_colour(self.recent.swatches[at].colour))

        heading = row(self.title, self.add, gap=4)
        heading.setStretch(0, 1)
        recent = column(label("Recent", "heading"), self.recent, gap=4)
        recent.setContentsMargins(0, 4, 0, 0)
        swatches = column(self.grid, self.bar, gap=4)
        self.setLayout(column(column(heading, self.file_bar, gap=0), self.mode, swatches, self.bar.message, recent))
        for signal in (state.library.changed, state.selected.changed):
            signal.connect(self.refresh_if_shown)

    def show_small(self, small: bool) -> None:
        self.grid.limit_rows(2 if small else 8)
        self.recent.limit_rows(1 if small else 3)

    def refresh(self) -> None:
        palette = self.state.library.palette
        self.recent.show_swatches(self.state.library.contents.recent)
        self.recent.show_press(self.state.settings.press)
        self.title.refresh()
        self.file_bar.show_palette(palette)
        self.mode.refresh()
        self.bar.refresh()
        if palette.id != self._shown_id:
            self._shown_id = palette.id
            self.grid.verticalScrollBar().setValue(0)
