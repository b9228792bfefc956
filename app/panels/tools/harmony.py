"""Hues that go with the current one, at its lightness."""

import numpy as np

from app.panels.tools.results import ResultsTool
from app.state.app_state import AppState
from app.state.selection import Selection
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import clip
from colourmodels.design.harmonies import HARMONIES, harmony
from widgets.controls.buttons import Choice
from widgets.controls.layouts import row
from widgets.painting import qcolour
from widgets.views.marks import Handle


def _companions(state: AppState, selection: Selection) -> Array:
    model, settings = state.settings.active, state.settings
    return harmony(model, selection.in_model(model), HARMONIES[settings.harmony], settings.shading(model).working_gamut)


def harmony_handles(state: AppState) -> tuple[Handle, ...]:
    coordinates = _companions(state, state.selection)
    fills = (qcolour(clip(Colour(triple(each)))) for each in state.settings.active.to_rgb(coordinates))
    return tuple(map(Handle, HARMONIES[state.settings.harmony], map(triple, coordinates), fills))


class HarmonyTool(ResultsTool):
    def __init__(self, state: AppState) -> None:
        scheme = Choice("Harmony", {key: key.capitalize() for key in HARMONIES})
        super().__init__(state, "Harmony colours", row(scheme))
        self.scheme = scheme
        scheme.chosen.connect(lambda key: state.current_settings.change(harmony=key))

    def refresh(self) -> None:
        settings = self.state.settings
        self.scheme.show_choice(settings.harmony)
        coordinates = np.vstack([self.base.in_model(settings.active), _companions(self.state, self.base)])
        self.show_results(coordinates, [""] * len(coordinates))
