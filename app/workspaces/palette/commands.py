"""What the Palette workspace can do besides editing swatches: make themes, scales and roles."""

from dataclasses import replace
from functools import partial

from app.panels.palettes.swatch_commands import SwatchCommands
from app.state.app_state import AppState
from colourmodels.core.angles import turn
from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.gamuts import SRGB
from colourmodels.design.fitting import reduce_chroma
from colourmodels.design.shades import oklch_of
from colourmodels.names.everyday import everyday_name
from colourmodels.palettes.gradients import is_gradient
from colourmodels.palettes.modes import LIGHT, is_default
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.spaces import model as find_model
from colourmodels.systems import editing
from colourmodels.systems.building import with_new_scale
from colourmodels.systems.live import with_roles
from colourmodels.systems.pairs import by_role
from colourmodels.systems.roles import BACKGROUND, PLAIN
from colourmodels.systems.rows import NEUTRAL
from colourmodels.systems.theme_edits import build_theme, reset_all_roles, with_brand_colour
from colourmodels.systems.themes.names import HIGH_CONTRAST, PRIMARY

_COMPANION_HUES = range(0, 360, 15)
_COMPANION_LIGHTNESS = 0.54
_COMPANION_CHROMA = 0.16


def _companion_of(palette: Palette) -> Colour:
    """Return a mid-tone whose hue is as far as can be from those of the theme's rows."""
    taken = [oklch_of(recipe.keys[0])[2] for recipe in palette.recipes if recipe.group != NEUTRAL]
    hue = max(_COMPANION_HUES, key=lambda hue: min((abs(turn(hue, other)) for other in taken), default=0))
    oklch = find_model("oklch")
    wanted = _COMPANION_LIGHTNESS, _COMPANION_CHROMA, hue
    return from_bytes(*to_bytes(Colour(triple(oklch.to_rgb(reduce_chroma(oklch, wanted, SRGB))))))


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

    def select_role(self, role: Swatch, mode: str) -> None:
        """Select a swatch, in a mode in which it holds."""
        state = self._state
        state.current.commit()
        state.current_settings.change(palette_mode=mode)
        state.selected.select([swatch for swatch in state.library.shown if swatch.id == role.id])
        state.selected.take_colour()

    def new_theme(self) -> None:
        """Make a theme from the current colour, and show its preview."""
        state = self._state
        state.editing.stop()
        state.current.commit()
        brand = Colour(state.selection.colour.srgb)
        name = f"{everyday_name(brand).capitalize()} theme"
        state.library.add_palette(build_theme(name, {PRIMARY: [brand]}, gamut=state.settings.gamut))
        state.current_settings.change(palette_page="preview", palette_mode=LIGHT)
        self._select_key(PRIMARY)

    def new_scale(self, page: str = "colours", key: Colour | None = None) -> None:
        """Add a scale of `key` or the current colour, and show it on `page`. In a theme it is a brand colour.

        If the theme has that colour already, a companion for it is added instead, ready to be edited.
        """
        state = self._state
        state.editing.stop()
        if is_gradient(state.library.palette):
            # A scale among its stops would undo the gradient.
            state.library.add_palette(Palette("Scale"))
        palette = state.library.palette
        key = key or state.selection.colour
        gamut = state.settings.gamut
        is_taken = palette.theme is not None and any(swatch.colour == key for swatch in palette.swatches)
        if is_taken:
            key = _companion_of(palette)
        if palette.theme:
            self.apply("add a brand colour", partial(with_brand_colour, key=key, gamut=gamut))
        else:
            self.apply("add a scale", partial(with_new_scale, key=key, gamut=gamut))
        state.current_settings.change(palette_page=page)
        before = {recipe.group for recipe in palette.recipes}
        for group in {recipe.group for recipe in state.library.palette.recipes} - before:
            self._select_key(group)
            if is_taken:
                state.selected.edit()

    def choose_roles(self) -> None:
        self.apply("choose roles", with_roles)

    def reset_roles(self) -> None:
        self.apply("reset all roles", reset_all_roles)

    def flip_high_contrast(self) -> None:
        """Add the high-contrast modes and show them, or take them away."""
        if theme := self._state.library.palette.theme:
            self.set_theme(replace(theme, high_contrast=not theme.high_contrast))
            self._state.current_settings.change(palette_mode=LIGHT if theme.high_contrast else HIGH_CONTRAST)
