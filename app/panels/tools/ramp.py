"""Tints and shades of the current colour."""

from app.panels.tools.results import ResultsTool
from app.state.app_state import AppState
from app.state.settings import RAMP_STEPS
from colourmodels.design.scales import SCALE, ramp
from widgets.controls.buttons import toggle
from widgets.controls.fields import whole_number
from widgets.controls.layouts import row


class RampTool(ResultsTool):
    def __init__(self, state: AppState) -> None:
        change = state.current_settings.change
        steps = whole_number("Ramp steps", RAMP_STEPS[0], RAMP_STEPS[-1], " steps")
        scale = toggle("50 to 950", lambda on: change(ramp_scale=on), "Eleven steps, numbered as in design systems")
        super().__init__(state, "Ramp colours", row(steps, scale, None))
        self.steps, self.scale = steps, scale
        state.library.changed.connect(self.refresh_if_shown)
        steps.setValue(state.settings.ramp_steps)
        steps.valueChanged.connect(lambda count: change(ramp_steps=count))

    def refresh(self) -> None:
        settings, model = self.state.settings, self.state.settings.active
        self.steps.setValue(settings.ramp_steps)
        self.steps.setEnabled(not settings.ramp_scale)
        self.scale.setChecked(settings.ramp_scale)
        places = SCALE if settings.ramp_scale else range(1, settings.ramp_steps + 1)
        coordinates = ramp(model, self.base.in_model(model), places, settings.shading(model).working_gamut)
        self.show_results(coordinates, [str(place) for place in places], is_scale=True)
