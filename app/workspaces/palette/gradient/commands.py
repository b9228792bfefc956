"""What can be done to a gradient. Each command is one step to undo, and one that is refused raises ValueError."""

from collections.abc import Callable

import numpy as np

from app.state.app_state import AppState
from app.ui.gradients import as_typed
from colourmodels.core.colour import Colour
from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import Design
from colourmodels.names.typed import typed_items
from colourmodels.notation.gradients.reading import read_gradient
from colourmodels.notation.pasted.alternatives import describe
from colourmodels.palettes.gradients import design_of, with_colours, with_design, with_stop_added
from colourmodels.palettes.numbering import number_swatches
from colourmodels.palettes.palette import Palette, Swatch


class GradientCommands:
    def __init__(self, state: AppState) -> None:
        self._state = state

    @property
    def design(self) -> Design:
        return design_of(self._state.library.palette)

    def apply(self, what: str, edit: Callable[[Palette], Palette]) -> None:
        self._state.current.commit()
        self._state.library.edit(what, edit(self._state.library.palette))

    def add_stop(self, position: float, colour: Colour | None = None) -> None:
        """Add a stop and select it. By default it has the colour that the gradient has there."""
        swatch = Swatch(colour or as_typed(Curve(self.design).colours_at(np.array([position]))[0]))
        self.apply("add a stop", lambda palette: with_stop_added(palette, swatch, position))
        self._state.selected.select([swatch])
        self._state.selected.take_colour()

    def add_stop_in_widest_gap(self) -> None:
        bounds = np.clip([0, *self.design.positions, 1], 0, 1)
        widest = int(np.diff(bounds).argmax())
        self.add_stop(round(float(bounds[widest : widest + 2].mean()), 3))

    def take_text(self, text: str) -> list[str]:
        """Replace the gradient with one in CSS, or its colours with a list. Return what the user should know."""
        if "gradient(" in text.lower():
            design, notes = read_gradient(text)
            self.apply("paste a gradient", lambda palette: with_design(palette, design))
            return notes
        items = typed_items(text)
        if len(items) < 2:
            raise ValueError("a gradient needs two colours or more, with commas between them")
        colours = [item.readings[0].colour for item in items]
        self.apply("change the colours", lambda palette: with_colours(palette, colours))
        return [f"{item.text} was read as {describe(item.readings)}" for item in items if item.readings[1:]][:1]

    def make_steps(self, count: int) -> None:
        """Make a new palette of evenly spaced colours, in the chosen gamut."""
        state = self._state
        state.current.commit()
        state.current_settings.change(blend_steps=count)
        steps = Curve(self.design, state.settings.chosen_gamut).steps(count)
        state.library.add_palette(Palette(f"{state.library.palette.name} steps", number_swatches(steps, "gradient")))
