"""A tool whose result is a row of colours."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import count

from PySide6.QtWidgets import QLayout

from app.state.app_state import AppState
from app.state.selection import Selection
from app.ui.panel import Panel
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.palettes.identifiers import hue_word
from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import button
from widgets.controls.layouts import column, row
from widgets.palette.grid import SwatchGrid


class ResultsTool(Panel):
    """Taking one of its colours leaves the row as it is, so that the others can be tried too."""

    def __init__(self, state: AppState, name: str, controls: QLayout) -> None:
        super().__init__(state)
        self.results = SwatchGrid(name, most_rows=4)
        self.results.chosen.connect(self._take)
        self.add = button("Add to palette", lambda: state.add_to_palette(self.results.swatches))
        self._choices: list[Selection] = []
        self._taken: Selection | None = None
        self._base = state.selection
        self.setLayout(column(controls, self.results, row(self.add, None)))

    @property
    def base(self) -> Selection:
        """The colour that the row is built on."""
        if self.state.selection != self._taken:
            self._base = self.state.selection
        return self._base

    def show_results(self, coordinates: Array, names: Sequence[str], is_scale: bool = False) -> None:
        """A scale's `names` are its steps, and it is called after its hue."""
        model, base = self.state.settings.active, self.base
        self._choices = [base.with_coordinates(model, triple(each)) for each in coordinates]
        colours = [Colour(triple(each), base.alpha) for each in model.to_rgb(coordinates)]
        swatches = [Swatch(*each) for each in zip(colours, names, strict=True)]
        if is_scale:
            word, taken = hue_word([base.shown]), {each.group for each in self.state.library.palette.swatches}
            group = next(each for n in count(1) if (each := word + str(n) * (n > 1)) not in taken)
            swatches = [replace(each, name=f"{group}-{each.name}", group=group, step=each.name) for each in swatches]
        self.results.show_swatches(swatches)

    def _take(self, index: int) -> None:
        self._taken = self._choices[index]
        self.state.current.choose(self._taken)
