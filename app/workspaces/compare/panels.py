"""The grid of compared views and the plots under it, tied to the current colour."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QSizePolicy

from app.state.app_state import AppState
from app.state.settings import MOST_COMPARED
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple
from colourmodels.core.colour import in_gamut
from colourmodels.measures.hue_sweeps import measure_hue_sweeps
from widgets.compare.grid import PanelGrid
from widgets.compare.plots import HueSweepPlots
from widgets.compare.wording import coordinates_text, findings, title
from widgets.controls.layouts import column
from widgets.views.spec import Orientation, ViewSpec
from widgets.views.view import ColourView


class ComparedPanels(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._specs: list[ViewSpec] = []
        self.grid, self.plots = PanelGrid(state.settings.view_spec, MOST_COMPARED), HueSweepPlots()
        for view in self.grid.views:
            view.edited.connect(partial(self._edit, view))
            view.finished.connect(state.current.commit)
            view.hovered.connect(partial(self._hover, view))
        layout = column(self.grid, self.plots)
        layout.setStretch(0, 7)
        layout.setStretch(1, 2)
        self.plots.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plots.setMaximumHeight(260)
        self.setLayout(layout)
        self._calm, self._measuring = (QTimer(self, singleShot=True, interval=ms) for ms in (150, 100))
        self._calm.timeout.connect(self._show_colour)
        state.scatters_changed.connect(self.refresh_if_shown)
        self._measuring.timeout.connect(self._measure)

    def _edit(self, view: ColourView, coordinates: Triple) -> None:
        self.state.current.edit(view.spec.shading.model, coordinates)

    def _hover(self, source: ColourView, coordinates: Triple | None) -> None:
        selection = self.state.selection
        if coordinates is not None:
            selection = selection.with_coordinates(source.spec.shading.model, coordinates)
        for view, caption, spec in zip(self.grid.views, self.grid.captions, self._specs, strict=False):
            there = selection.in_model(spec.shading.model)
            view.mark(ghost=None if coordinates is None or view is source else there)
            caption.show_text(caption.name, coordinates_text(spec.shading.model, there), caption.lines)

    def refresh(self) -> None:
        """Panels follow every change. While changes keep coming they are drafts, and the measurements lag."""
        specs = self.state.settings.compared_specs
        hurried = specs == self._specs and self._calm.isActive()
        self._specs = specs
        self.grid.show_panels(specs)
        self.plots.setVisible(self.state.settings.plots)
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
        selection = self.state.selection
        for view, caption, spec in zip(self.grid.views, self.grid.captions, self._specs, strict=False):
            model = spec.shading.model
            coordinates = selection.in_model(model)
            view.show_scatters(self.state.scatters)
            view.keep_inside = self.state.settings.keep_inside
            view.show_colour(spec, coordinates, not in_gamut(selection.colour, spec.shading.working_gamut), draft)
            caption.show_text(title(model), coordinates_text(model, coordinates), caption.lines)

    def _measure(self) -> None:
        settings, selection, specs = self.state.settings, self.state.selection, self._specs
        starts = [(spec.shading.model, selection.in_model(spec.shading.model)) for spec in specs]
        sweeps = measure_hue_sweeps(starts, specs[0].shading.gamut)
        for caption, sweep in zip(self.grid.captions, sweeps, strict=False):
            caption.show_text(caption.name, caption.detail, findings(sweep))
        if settings.plots:
            turned = Orientation.aligned(settings.active) if settings.aligned else Orientation()
            curves = [
                (each, spec.orientation, start[1][2]) for each, spec, start in zip(sweeps, specs, starts, strict=True)
            ]
            self.plots.set_colours([caption.key for caption in self.grid.captions])
            self.plots.show_sweeps(curves, turned.place(selection.in_model(settings.active)[2]))
