"""What the Palette workspace can do besides editing swatches: make scales, systems and roles."""

from functools import partial

from app.panels.palettes.swatch_commands import SwatchCommands
from app.state.app_state import AppState
from colourmodels.core.colour import Colour
from colourmodels.palettes.modes import is_default
from colourmodels.systems import editing
from colourmodels.systems.building import proposed_system, with_new_scale
from colourmodels.systems.live import with_roles
from colourmodels.systems.pairs import by_role
from colourmodels.systems.roles import BACKGROUND, PLAIN


class Commands(SwatchCommands):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._background_chosen = False

    @property
    def background(self) -> Colour:
        """The background for the contrast figures. Until one is chosen, a dark theme uses its own."""
        chosen = self._state.settings.background_colour
        library = self._state.library
        if self._background_chosen or chosen != PLAIN["white"] or is_default(library.mode):
            return chosen
        own = by_role(library.shown).get(BACKGROUND)
        return own.colour if own else chosen

    def set_background(self, colour: Colour) -> None:
        self._background_chosen = True
        self._state.use_as_background(colour)

    def _select_key(self, group: str) -> None:
        palette = self._state.library.palette
        self._state.selected.select([swatch for swatch in self.row_of(group) if editing.is_key(palette, swatch)])

    def new_system(self, page: str = "colours") -> None:
        """Make a system from the current colour, and show it on `page`."""
        state = self._state
        state.editing.stop()
        state.current.commit()
        state.library.add_palette(proposed_system(state.selection.colour, state.settings.gamut))
        state.current_settings.change(palette_page=page)
        self._select_key(state.library.palette.recipes[0].group)

    def new_scale(self, page: str = "colours") -> None:
        """Add a scale of the current colour, and show it on `page`."""
        state = self._state
        state.editing.stop()
        self.apply("add a scale", partial(with_new_scale, key=state.selection.colour, gamut=state.settings.gamut))
        state.current_settings.change(palette_page=page)
        for recipe in state.library.palette.recipes[-1:]:
            self._select_key(recipe.group)

    def choose_roles(self) -> None:
        self.apply("choose roles", with_roles)
