"""The grid of compared views and the plots under it, tied to the current colour."""

from collections.abc import Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize
from PySide6.QtGui import QHideEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from app.panels.active_view import edit_in_view, show_selection
from app.state.app_state import AppState
from app.state.settings import MOST_COMPARED, SOLID
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple
from colourmodels.measures.hue_sweeps import measure_hue_sweeps
from widgets.compare.grid import ROOMY, PanelGrid, PanelView
from widgets.compare.plots import HueSweepPlots, TurnedSweep
from widgets.compare.wording import coordinates_text, describe_sweep, title
from widgets.controls.layouts import column
from widgets.handling.dragging import DraftTimer
from widgets.views.spec import HUE, ViewSpec

if TYPE_CHECKING:
    from widgets.solid.view import SolidView

_GRID_SHARE = 7
_PLOTS_SHARE = 2


class ComparedPanels(Panel):
    """In a drag, each panel is a follower of its own, so that no frame bears them all."""

    follows_colour = False

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._specs: list[ViewSpec] = []
        self.grid = PanelGrid(state.settings.view_spec, MOST_COMPARED)
        self.plots = HueSweepPlots()
        self._connect(self.grid.flat_views)
        self._column = layout = column(self.grid, self.plots)
        layout.setStretch(0, _GRID_SHARE)
        layout.setStretch(1, _PLOTS_SHARE)
        self.plots.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plots.setMaximumHeight(260)
        self.setLayout(layout)
        self._draft_timer = DraftTimer(self, self._show_panels, state.pacer)
        state.scatters_changed.connect(self.refresh_if_shown)
        state.current.changed.connect(self._follow_colour)

    def _connect(self, views: Sequence[PanelView]) -> None:
        for view in views:
            view.edited.connect(partial(edit_in_view, self.state, view))
            view.finished.connect(self.state.current.commit)
            view.hovered.connect(partial(self._hover, view))

    @cached_property
    def _solids(self) -> list["SolidView"]:
        from widgets.solid.turntable import Turntable
        from widgets.solid.view import SolidView

        turntable = Turntable(self)
        change = self.state.current_settings.change
        turntable.rested.connect(lambda turn, tilt: change(solid_turn=turn, solid_tilt=tilt))
        views = [SolidView(self._specs[0], turntable, self.grid) for _ in range(MOST_COMPARED)]
        for earlier, view in zip([self.grid.flat_views[-1], *views], views, strict=False):
            self.setTabOrder(earlier, view)
        self._connect(views)
        return views

    def _hover(self, source: PanelView, coordinates: Triple | None) -> None:
        selection = self.state.selection
        if coordinates is not None:
            selection = selection.with_coordinates(source.spec.shading.model, coordinates)
        for view, caption, spec in zip(self.grid.views, self.grid.captions, self._specs, strict=False):
            there = selection.in_model(spec.shading.model)
            view.mark(ghost=None if coordinates is None or view is source else there)
            caption.show_text(caption.name, coordinates_text(spec.shading.model, there), caption.lines)

    def refresh(self) -> None:
        settings = self.state.settings
        before = (self._specs, self.grid.views)
        self._specs = settings.compared_specs
        if settings.compare_view == SOLID:
            self._solids[0].turntable.show_angles(settings.solid_turn, settings.solid_tilt)
        self.grid.show_panels(self._specs, self._solids if settings.compare_view == SOLID else self.grid.flat_views)
        if before != (self._specs, self.grid.views):
            self._draft_timer.stop()
        self._fit_plots()
        self._follow_colour()

    def _follow_colour(self) -> None:
        if self.isVisible():
            self._show_panels(draft=self._draft_timer.note_change())
            self.state.pacer.follow(self._measure)

    def _fit_plots(self) -> None:
        """Hide the plots if they would make the panels too small."""
        height = (self.height() - self._column.spacing()) * _GRID_SHARE // (_GRID_SHARE + _PLOTS_SHARE)
        room = self.grid.view_width(QSize(self.width(), height)) >= min(ROOMY, self.grid.view_width(self.size()))
        self.plots.setVisible(self.state.settings.plots and room)

    def resizeEvent(self, event: QResizeEvent) -> None:
        were_hidden = self.plots.isHidden()
        if self._specs:
            self._fit_plots()
            if were_hidden and not self.plots.isHidden():
                self._measure()

    def hideEvent(self, event: QHideEvent) -> None:
        self._draft_timer.stop()

    @property
    def is_idle(self) -> bool:
        return self.state.pacer.is_idle and not self._draft_timer.isActive()

    def _show_panels(self, draft: bool = False) -> None:
        for place in range(len(self._specs)):
            self.state.pacer.follow(partial(self._show_panel, place, draft), key=(self, "panel", place))

    def _show_panel(self, place: int, draft: bool) -> None:
        if place >= len(self._specs):
            return
        selection = self.state.selection
        view = self.grid.views[place]
        caption = self.grid.captions[place]
        model = self._specs[place].shading.model
        view.show_scatters(self.state.scatters)
        view.keep_inside = self.state.settings.keep_inside
        show_selection(view, self._specs[place], selection, draft)
        caption.show_text(title(model), coordinates_text(model, selection.in_model(model)), caption.lines)

    def _measure(self) -> None:
        """Measure the hue sweeps, and have the plots and the captions show them."""
        settings = self.state.settings
        selection = self.state.selection
        specs = self._specs
        starts = [(spec.shading.model, selection.in_model(spec.shading.model)) for spec in specs]
        sweeps = measure_hue_sweeps(starts, specs[0].shading.gamut)
        if not self.plots.isHidden():
            cursor = settings.orientation_of(settings.active).place(selection.in_model(settings.active)[2])
            turned = [
                TurnedSweep(sweep=sweep, orientation=spec.orientation, hue=coordinates[HUE], colour=caption.key)
                for sweep, spec, (_, coordinates), caption in zip(
                    sweeps, specs, starts, self.grid.captions, strict=False
                )
            ]
            self.state.pacer.follow(partial(self.plots.show_sweeps, turned, cursor), key=self.plots)
        for caption, sweep in zip(self.grid.captions, sweeps, strict=False):
            caption.show_text(caption.name, caption.detail, describe_sweep(sweep))
