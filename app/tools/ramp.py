"""Tints and shades of the current colour."""

from app.state.settings import RAMP_STEPS
from app.state.studio import Studio
from app.tools.results import ResultsTool
from colourmodels.schemes import SCALE, ramp
from widgets.controls.buttons import toggle
from widgets.controls.fields import whole_number
from widgets.controls.layouts import row


class RampTool(ResultsTool):
    def __init__(self, studio: Studio) -> None:
        change = studio.preferences.change
        steps = whole_number("Ramp steps", RAMP_STEPS[0], RAMP_STEPS[-1], " steps")
        scale = toggle("50 to 950", lambda on: change(ramp_scale=on), "Eleven steps, numbered as in design systems")
        super().__init__(studio, "Ramp colours", row(steps, scale, None))
        self.steps, self.scale = steps, scale
        steps.setValue(studio.settings.ramp_steps)
        steps.valueChanged.connect(lambda count: change(ramp_steps=count))

    def refresh(self) -> None:
        settings, model = self.studio.settings, self.studio.settings.active
        self.steps.setValue(settings.ramp_steps)
        self.steps.setEnabled(not settings.ramp_scale)
        self.scale.setChecked(settings.ramp_scale)
        places = SCALE if settings.ramp_scale else range(1, settings.ramp_steps + 1)
        coordinates = ramp(model, self.source.in_model(model), places, settings.shading(model).working_gamut)
        self.show_results(coordinates, [str(place) for place in places])
