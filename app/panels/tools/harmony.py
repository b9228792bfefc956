"""Hues that go with the current one, at its lightness."""

from app.state.app_state import AppState
from app.state.selection import Selection
from app.ui.panel import Panel
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.design.harmonies import HARMONIES, harmony
from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import Choice, icon_button
from widgets.controls.layouts import column, row
from widgets.drawing.painting import qcolour
from widgets.palette.grid import SwatchGrid
from widgets.views.marks import Handle


def _companions(state: AppState, selection: Selection) -> Array:
    model = state.settings.active
    settings = state.settings
    return harmony(model, selection.in_model(model), HARMONIES[settings.harmony], settings.shading(model).working_gamut)


def harmony_handles(state: AppState) -> tuple[Handle, ...]:
    coordinates = _companions(state, state.selection)
    fills = (qcolour(Colour(triple(srgb))) for srgb in state.settings.active.to_rgb(coordinates))
    return tuple(map(Handle, HARMONIES[state.settings.harmony], map(triple, coordinates), fills))


class HarmonyTool(Panel):
    """A row of colours in harmony with the current one. Taking one leaves the row, so the others can be tried."""

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.scheme = Choice("Harmony", {key: key.capitalize() for key in HARMONIES})
        self.scheme.chosen.connect(lambda key: state.current_settings.change(harmony=key))
        self.results = SwatchGrid("Harmony colours")
        self.results.chosen.connect(self._take)
        self.add = icon_button("add", "Add these to the palette", lambda: state.add_to_palette(self.results.swatches))
        self._choices: list[Selection] = []
        self._taken: Selection | None = None
        self._base = state.selection
        self.setLayout(column(row(self.scheme, self.add, gap=4), self.results))

    def _take(self, index: int) -> None:
        self._taken = self._choices[index]
        self.state.editing.stop()
        self.state.current.choose(self._taken)

    def refresh(self) -> None:
        settings = self.state.settings
        model = self.state.settings.active
        if self.state.selection != self._taken:
            self._base = self.state.selection
        self.scheme.show_choice(settings.harmony)
        others = (self._base.with_coordinates(model, triple(point)) for point in _companions(self.state, self._base))
        # The colour itself comes first, even if the model or the gamut cannot hold it.
        self._choices = [self._base, *others]
        self.results.show_press(settings.press)
        self.results.show_swatches([Swatch(choice.colour) for choice in self._choices])
