"""The kind of colour system that the window made before themes, which people still have stored."""

from colourmodels.core.colour import Colour
from colourmodels.systems.building import FIRST_STATUSES, build_system


def proposed_system(brand, gamut):
    keys = {"primary": Colour(brand.srgb), **FIRST_STATUSES}
    return build_system("Colour system", {group: [colour] for group, colour in keys.items()}, gamut=gamut)


def show_system(window):
    """Add a system of the current colour, and show it on the Colours page with its key colour selected."""
    state = window.state
    state.current.commit()
    state.library.add_palette(proposed_system(state.selection.colour, state.settings.gamut))
    state.current_settings.change(palette_page="colours")
    state.selected.select([next(swatch for swatch in state.library.shown if swatch.colour == state.selection.colour)])
