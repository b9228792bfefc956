"""The grid of compared views and the plots under it, tied to the current colour."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent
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
        self._calm, self._measuring = (QTimer(self, singleShot=True, interval=ms) for ms in (150, 100))
        self._calm.timeout.connect(self._show_colour)
        studio.scatters_changed.connect(self.refresh_if_shown)
        self._measuring.timeout.connect(self._measure)

    def _edit(self, view: ColourView, coordinates: Triple) -> None:
        self.studio.current.edit(view.spec.shading.model, coordinates)

    def _hover(self, source: ColourView, coordinates: Triple | None) -> None:
        selection = self.studio.selection
        if coordinates is not None:
            selection = selection.with_coordinates(source.spec.shading.model, coordinates)
        for view, caption, spec in zip(self.grid.views, self.grid.captions, self._specs, strict=False):
            there = selection.in_model(spec.shading.model)
            view.mark(ghost=None if coordinates is None or view is source else there)
            caption.show_text(caption.name, coordinates_text(spec.shading.model, there), caption.lines)

    def refresh(self) -> None:
        """Panels follow every change. While changes keep coming they are drafts, and the measurements lag."""
        specs = self.studio.settings.compared_specs
        hurried = specs == self._specs and self._calm.isActive()
        self._specs = specs
        self.grid.show_panels(specs)
        self.plots.setVisible(self.studio.settings.plots)
        self._show_colour(draft=hurried)
        self._calm.start()
        if not hurried:
            self._measure()
        elif not self._measuring.isActive():
            self._measuring.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._calm.stop()
        self._measuring.stop()

    @property
    def settled(self) -> bool:
        return self.plots.settled and not (self._calm.isActive() or self._measuring.isActive())

    def _show_colour(self, draft: bool = False) -> None:
        selection = self.studio.selection
        for view, caption, spec in zip(self.grid.views, self.grid.captions, self._specs, strict=False):
            model = spec.shading.model
            coordinates = selection.in_model(model)
            view.show_scatters(self.studio.scatters)
            view.keep_inside = self.studio.settings.keep_inside
            view.show_colour(spec, coordinates, not in_gamut(selection.colour, spec.shading.working_gamut), draft)
            caption.show_text(title(model), coordinates_text(model, coordinates), caption.lines)

    def _measure(self) -> None:
        settings, selection, specs = self.studio.settings, self.studio.selection, self._specs
        rings = [(spec.shading.model, selection.in_model(spec.shading.model)) for spec in specs]
        profiles = measure_rings(rings, specs[0].shading.gamut)
        for caption, profile in zip(self.grid.captions, profiles, strict=False):
            caption.show_text(caption.name, caption.detail, findings(profile))
        if settings.plots:
            turned = Orientation.aligned(settings.active) if settings.aligned else Orientation()
            curves = [
                (each, spec.orientation, ring[1][2]) for each, spec, ring in zip(profiles, specs, rings, strict=True)
            ]
            self.plots.set_colours([caption.key for caption in self.grid.captions])
            self.plots.show_rings(curves, turned.place(selection.in_model(settings.active)[2]))
