"""A tool whose result is a row of colours."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLayout

from app.state.selection import Selection
from app.state.studio import Studio
from app.window.panel import Panel
from colourmodels.arrays import Array, triple
from colourmodels.colour import Colour
from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import button
from widgets.controls.layouts import column, row
from widgets.palette.grid import SwatchGrid


class ResultsTool(Panel):
    """Taking one of its colours leaves the row as it is, so that the others can be tried too."""

    def __init__(self, studio: Studio, name: str, controls: QLayout) -> None:
        super().__init__(studio)
        self.results = SwatchGrid(name, most_rows=4)
        self.results.chosen.connect(self._take)
        self.add = button("Add to palette", lambda: studio.add_to_palette(self.results.swatches))
        self._choices: list[Selection] = []
        self._taken: Selection | None = None
        self._source = studio.selection
        self.setLayout(column(controls, self.results, row(self.add, None)))

    @property
    def source(self) -> Selection:
        """The colour that the row is built on."""
        if self.studio.selection != self._taken:
            self._source = self.studio.selection
        return self._source

    def show_results(self, coordinates: Array, names: Sequence[str]) -> None:
        model, source = self.studio.settings.active, self.source
        self._choices = [source.with_coordinates(model, triple(each)) for each in coordinates]
        colours = (Colour(triple(each), source.alpha) for each in model.to_rgb(coordinates))
        self.results.show_swatches([Swatch(*each) for each in zip(colours, names, strict=True)])

    def _take(self, index: int) -> None:
        self._taken = self._choices[index]
        self.studio.current.choose(self._taken)
