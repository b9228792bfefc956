"""Hues that go with the current one, at its lightness."""

import numpy as np

from app.state.selection import Selection
from app.state.studio import Studio
from app.tools.results import ResultsTool
from colourmodels.arrays import Array, triple
from colourmodels.colour import Colour
from colourmodels.fitting import clip
from colourmodels.schemes import HARMONIES, harmony
from widgets.controls.buttons import Choice
from widgets.controls.layouts import row
from widgets.look import qcolour
from widgets.views.marks import Handle


def _companions(studio: Studio, selection: Selection) -> Array:
    model, settings = studio.settings.active, studio.settings
    return harmony(model, selection.in_model(model), HARMONIES[settings.harmony], settings.shading(model).working_gamut)


def harmony_handles(studio: Studio) -> tuple[Handle, ...]:
    coordinates = _companions(studio, studio.selection)
    fills = (qcolour(clip(Colour(triple(each)))) for each in studio.settings.active.to_rgb(coordinates))
    return tuple(map(Handle, HARMONIES[studio.settings.harmony], map(triple, coordinates), fills))


class HarmonyTool(ResultsTool):
    def __init__(self, studio: Studio) -> None:
        scheme = Choice("Harmony", {key: key.capitalize() for key in HARMONIES})
        super().__init__(studio, "Harmony colours", row(scheme))
        self.scheme = scheme
        scheme.chosen.connect(lambda key: studio.preferences.change(harmony=key))

    def refresh(self) -> None:
        settings = self.studio.settings
        self.scheme.show_choice(settings.harmony)
        coordinates = np.vstack([self.source.in_model(settings.active), _companions(self.studio, self.source)])
        self.show_results(coordinates, [""] * len(coordinates))
