"""The small picker that stays on top, beside a design tool."""

from collections.abc import Callable

from PySide6.QtCore import Qt

from app.panels.active_view import ActiveView
from app.panels.readout import Readout
from app.panels.sliders import ModelSliders
from app.state.app_state import AppState
from app.ui.panel import Panel
from colourmodels.palettes.palette import Swatch
from colourmodels.spaces import models
from widgets.controls.buttons import Choice, icon_button
from widgets.controls.labels import SteadyLabel
from widgets.controls.layouts import GAP, column, holder, row
from widgets.palette.grid import SwatchGrid


class CompactPicker(Panel):
    def __init__(self, state: AppState, pick_from_screen: Callable[[], None]) -> None:
        super().__init__(state)
        change = state.current_settings.change
        self.model = Choice("Colour model", {model.key: model.name for model in models()})
        self.model.chosen.connect(lambda key: change(model=key))
        self.expand = icon_button(
            "expand", "Expand", lambda: change(workspace="pick"), "Back to the full window (Ctrl+T)"
        )
        self.view = ActiveView(state)
        self.readout = Readout(state, 32)
        self.view.setMinimumHeight(120)
        self.swatches = SwatchGrid("Palette", "Press A to add this colour to the palette.")
        self.swatches.chosen.connect(lambda at: state.current.choose_colour(self.swatches.swatches[at].colour))
        self.add = icon_button(
            "add",
            "Add to palette",
            lambda: state.add_to_palette([Swatch(state.selection.colour)]),
            "Add to palette (A)",
        )
        eyedropper = icon_button("eyedropper", "Eyedropper", pick_from_screen, "Take a colour from the screen (I)")
        self.press = SteadyLabel("muted", Qt.AlignmentFlag.AlignHCenter)
        top = row(self.model, None, eyedropper, self.expand, gap=4)
        stage = holder(column(top, self.view, self.press, gap=0, pad=GAP), "stage")
        layout = column(
            stage,
            column(self.readout, ModelSliders(state), row(self.swatches, column(self.add, None)), pad=GAP + 2),
            gap=0,
        )
        layout.setStretch(0, 1)
        self.setLayout(layout)
        state.library.changed.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        self.model.show_choice(self.state.settings.model)
        self.swatches.show_press(self.state.settings.press)
        self.swatches.show_swatches(self.state.library.shown)
        self.press.setVisible((press := self.state.settings.press) is not None)
        self.press.show_text(f"On {press.name}" if press else "")
