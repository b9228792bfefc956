"""The small picker that stays on top, beside a design tool."""

from collections.abc import Callable

from app.pick.readout import Readout
from app.pick.sliders import ModelSliders
from app.pick.view import ActiveView
from app.state.studio import Studio
from app.window.panel import Panel
from colourmodels.spaces import models
from widgets.controls.buttons import Choice, button
from widgets.controls.layouts import GAP, column, holder, row
from widgets.palette.grid import SwatchGrid


class CompactPicker(Panel):
    def __init__(self, studio: Studio, pick_from_screen: Callable[[], None]) -> None:
        super().__init__(studio)
        change = studio.preferences.change
        self.model = Choice("Colour model", {each.key: each.name for each in models()})
        self.model.chosen.connect(lambda key: change(model=key))
        self.expand = button("Expand", lambda: change(workspace="pick"), "Back to the full window (Ctrl+T)")
        self.view, self.readout = ActiveView(studio), Readout(studio, 32)
        self.view.setMinimumHeight(120)
        self.swatches = SwatchGrid("Palette", "Press A to add this colour to the palette.")
        self.swatches.chosen.connect(lambda at: studio.current.choose_colour(self.swatches.swatches[at].colour))
        top = row(self.model, None, button("Eyedropper", pick_from_screen), self.expand, gap=4)
        stage = holder(column(top, self.view, gap=0, pad=GAP), "stage")
        layout = column(stage, column(self.readout, ModelSliders(studio), self.swatches, pad=GAP + 2), gap=0)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        studio.shelf.changed.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        self.model.show_choice(self.studio.settings.model)
        self.swatches.show_swatches(self.studio.shelf.palette.swatches)
