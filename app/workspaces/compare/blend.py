"""The way from the current colour to a second one, in each compared model."""

from functools import partial

import numpy as np
from PySide6.QtWidgets import QGridLayout, QSizePolicy

from app.state.app_state import AppState
from app.state.selection import Selection
from app.state.settings import MOST_COMPARED
from app.ui.panel import Panel
from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.design.blends import blend
from colourmodels.design.fitting import reduce_chroma
from widgets.compare.blends import blend_track
from widgets.compare.wording import title
from widgets.controls.buttons import Segments, button
from widgets.controls.colour_entry import ColourEntry
from widgets.controls.labels import label, tooltip
from widgets.controls.layouts import GAP, Flow, column
from widgets.controls.slider import GradientSlider


class BlendPanel(Panel):
    """Taking a colour from a strip leaves the strips as they are; any other change of colour moves their start."""

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.start, self.end = state.selection.colour, from_bytes(0xFF, 0xD0, 0x1A)
        self._taken: Selection | None = None
        self._place: tuple[str, float] | None = None
        self.end_entry = ColourEntry("Blend to")
        self.end_entry.entered.connect(self._set_end)
        self.path = Segments("Hue path", {"shorter": "Shorter hue", "longer": "Longer hue"})
        self.path.chosen.connect(lambda key: state.current_settings.change(blend_longer=key == "longer"))
        self.swap = button("Swap ends", self._swap)
        self.names = [label(role="heading") for _ in range(MOST_COMPARED)]
        self.strips = [GradientSlider(thickness=None) for _ in range(MOST_COMPARED)]
        grid = QGridLayout()
        grid.setSpacing(GAP)
        for index, (name, strip) in enumerate(zip(self.names, self.strips, strict=True)):
            grid.addWidget(name, index, 0)
            grid.addWidget(strip, index, 1)
            strip.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
            strip.edited.connect(partial(self._take, index))
            strip.finished.connect(state.current.commit)
        hint = label(
            "Click a strip to take its colour. The pattern marks stretches that are out of gamut.", "muted", True
        )
        layout = column(Flow(self.end_entry, self.swap, self.path), self.end_entry.message, grid, hint)
        layout.setStretchFactor(grid, 1)
        self.setLayout(layout)

    def _set_end(self, colour: Colour) -> None:
        self.end, self._place = colour, None
        self.refresh()

    def _swap(self) -> None:
        start, self.end, self._taken = self.end, self.start, None
        self.state.current.choose_colour(start)
        self.refresh()

    def _take(self, index: int, fraction: float) -> None:
        settings = self.state.settings
        shading = settings.compared_shadings[index]
        coordinates = triple(blend(shading.model, self.start, self.end, np.array(fraction), settings.blend_longer))
        if settings.keep_inside:
            coordinates = reduce_chroma(shading.model, coordinates, shading.working_gamut)
        self._place = shading.model.key, fraction
        self._taken = self.state.selection.with_coordinates(shading.model, coordinates)
        self.state.current.show(self._taken)

    def refresh(self) -> None:
        settings, selection = self.state.settings, self.state.selection
        if selection != self._taken:
            self.start, self._place = selection.colour, None
        self.end_entry.show_colour(self.end)
        self.path.show_choice("longer" if settings.blend_longer else "shorter")
        shadings = settings.compared_shadings
        for index, (name, strip) in enumerate(zip(self.names, self.strips, strict=True)):
            name.setVisible(index < len(shadings))
            strip.setVisible(index < len(shadings))
        for name, strip, shading in zip(self.names, self.strips, shadings, strict=False):
            name.setText(title(shading.model))
            name.setToolTip(tooltip(shading.model.summary))
            strip.setAccessibleName(f"{shading.model.name} blend")
            fraction = self._place[1] if self._place and self._place[0] == shading.model.key else None
            strip.show_value(fraction or 0, 1, 0.01, marked=fraction is not None)
            inputs = shading, self.start, self.end, settings.blend_longer
            strip.show_track(inputs, partial(blend_track, *inputs), shading.overlay)
