"""The grid of compared views and the plots under it, tied to the current colour."""

from functools import partial

from PySide6.QtWidgets import QSizePolicy

from app.state.settings import MOST_COMPARED
from app.state.studio import Studio
from app.window.panel import Panel
from colourmodels.arrays import Triple
from colourmodels.colour import in_gamut
from colourmodels.rings import measure_rings
from widgets.compare.grid import PanelGrid
from widgets.compare.plots import RingPlots
from widgets.compare.wording import coordinates_text, findings, title
from widgets.controls.layouts import column
from widgets.views.spec import Orientation, ViewSpec
from widgets.views.view import ColourView


class ComparedPanels(Panel):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._specs: list[ViewSpec] = []
        self.grid, self.plots = PanelGrid(studio.settings.view_spec, MOST_COMPARED), RingPlots()
        for view in self.grid.views:
            view.edited.connect(partial(self._edit, view))
            view.finished.connect(studio.current.commit)
            view.hovered.connect(partial(self._hover, view))
        layout = column(self.grid, self.plots)
        layout.setStretch(0, 7)
        layout.setStretch(1, 2)
        self.plots.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plots.setMaximumHeight(260)
        self.setLayout(layout)

    def _edit(self, view: ColourView, coordinates: Triple) -> None:
        self.studio.current.edit(view.spec.shading.model, coordinates)

    def _hover(self, source: ColourView, coordinates: Triple | None) -> None:
        selection = self.studio.selection
        if coordinates is not None:
            selection = selection.with_coordinates(source.spec.shading.model, coordinates)
        for view, caption, spec in zip(self.grid.views, self.grid.captions, self._specs, strict=False):
            there = selection.in_model(spec.shading.model)
            view.show_ghost(None if coordinates is None or view is source else there)
            caption.show_text(caption.name, coordinates_text(spec.shading.model, there), caption.lines)

    def refresh(self) -> None:
        settings, selection = self.studio.settings, self.studio.selection
        self._specs = specs = settings.compared_specs
        rings = [(spec.shading.model, selection.in_model(spec.shading.model)) for spec in specs]
        profiles = measure_rings(rings, specs[0].shading.gamut)
        self.grid.show_panels(specs)
        outside = {gamut: not in_gamut(selection.colour, gamut) for gamut in {s.shading.working_gamut for s in specs}}
        for index, (model, coordinates) in enumerate(rings):
            view = self.grid.views[index]
            view.keep_inside = settings.keep_inside
            view.show_colour(specs[index], coordinates, outside[specs[index].shading.working_gamut])
            self.grid.captions[index].show_text(
                title(model), coordinates_text(model, coordinates), findings(profiles[index])
            )
        self.plots.setVisible(settings.plots)
        if settings.plots:
            turned = Orientation.aligned(settings.active) if settings.aligned else Orientation()
            curves = [
                (profile, spec.orientation, ring[1][2])
                for profile, spec, ring in zip(profiles, specs, rings, strict=True)
            ]
            self.plots.show_rings(curves, turned.place(selection.in_model(settings.active)[2]))
