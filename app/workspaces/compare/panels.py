"""The grid of compared views and the plots under it, tied to the current colour."""

from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, QTimer
from PySide6.QtGui import QHideEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from app.panels.active_view import show_selection
from app.state.app_state import AppState
from app.state.selection import Selection
from app.state.settings import MOST_COMPARED, SOLID, Settings
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple
from colourmodels.measures.hue_sweeps import measure_hue_sweeps
from widgets.compare.grid import ROOMY, PanelGrid, PanelView
from widgets.compare.plots import HueSweepPlots
from widgets.compare.wording import coordinates_text, describe_sweep, title
from widgets.controls.layouts import column
from widgets.handling.dragging import DraftTimer
from widgets.views.spec import ViewSpec

if TYPE_CHECKING:
    from widgets.solid.view import SolidView

_GRID_SHARE = 7
_PLOTS_SHARE = 2


class ComparedPanels(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._specs: list[ViewSpec] = []
        self._settings: Settings | None = None
        self.grid = PanelGrid(state.settings.view_spec, MOST_COMPARED)
        self.plots = HueSweepPlots()
        self._connect(self.grid.flat_views)
        self._column = layout = column(self.grid, self.plots)
        layout.setStretch(0, _GRID_SHARE)
        layout.setStretch(1, _PLOTS_SHARE)
        self.plots.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plots.setMaximumHeight(260)
        self.setLayout(layout)
        self._draft_timer = DraftTimer(self, self._show_colour)
        self._measuring = QTimer(self, interval=15)
        self._steps: Iterator[None] = iter(())
        self._measured: Selection | None = None
        state.scatters_changed.connect(self.refresh_if_shown)
        self._measuring.timeout.connect(self._measure_a_little)

    def _connect(self, views: Sequence[PanelView]) -> None:
        for view in views:
            view.edited.connect(partial(self._edit, view))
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

    def _edit(self, view: PanelView, coordinates: Triple) -> None:
        self.state.current.edit(view.spec.shading.model, coordinates, view.wanted_chroma)

    def _hover(self, source: PanelView, coordinates: Triple | None) -> None:
        selection = self.state.selection
        if coordinates is not None:
            selection = selection.with_coordinates(source.spec.shading.model, coordinates)
        for view, caption, spec in zip(self.grid.views, self.grid.captions, self._specs, strict=False):
            there = selection.in_model(spec.shading.model)
            view.mark(ghost=None if coordinates is None or view is source else there)
            caption.show_text(caption.name, coordinates_text(spec.shading.model, there), caption.lines)

    def refresh(self) -> None:
        """Show the current colour in every panel. While changes keep coming, draw drafts and measure later."""
        settings = self.state.settings
        before = (self._specs, self.grid.views)
        self._specs = settings.compared_specs
        if settings.compare_view == SOLID:
            self._solids[0].turntable.show_angles(settings.solid_turn, settings.solid_tilt)
        self.grid.show_panels(self._specs, self._solids if settings.compare_view == SOLID else self.grid.flat_views)
        hurried = self._draft_timer.note_change() and before == (self._specs, self.grid.views)
        if settings is not self._settings:
            self._settings = settings
            self._measured = None
            self._fit_plots()
        self._show_colour(draft=hurried)
        if not hurried:
            self._steps = self._measure()
            for _ in self._steps:
                pass
        elif not self._measuring.isActive():
            self._measuring.start()

    def _fit_plots(self) -> None:
        """Hide the plots if they would make the panels too small."""
        height = (self.height() - self._column.spacing()) * _GRID_SHARE // (_GRID_SHARE + _PLOTS_SHARE)
        room = self.grid.view_width(QSize(self.width(), height)) >= min(ROOMY, self.grid.view_width(self.size()))
        self.plots.setVisible(self.state.settings.plots and room)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._specs:
            self._fit_plots()
            self._measured = None
            self._measuring.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._draft_timer.stop()
        self._measuring.stop()

    @property
    def is_idle(self) -> bool:
        return self.plots.is_idle and not (self._draft_timer.isActive() or self._measuring.isActive())

    def _show_colour(self, draft: bool = False) -> None:
        selection = self.state.selection
        scatters = self.state.scatters
        for view, caption, spec in zip(self.grid.views, self.grid.captions, self._specs, strict=False):
            model = spec.shading.model
            view.show_scatters(scatters)
            view.keep_inside = self.state.settings.keep_inside
            show_selection(view, spec, selection, draft)
            caption.show_text(title(model), coordinates_text(model, selection.in_model(model)), caption.lines)

    def _measure_a_little(self) -> None:
        for _ in self._steps:
            return
        if self._measured is self.state.selection:
            self._measuring.stop()
        else:
            self._steps = self._measure()

    def _measure(self) -> Iterator[None]:
        """Measure the hue sweeps and show them, yielding often so that no frame of a drag bears it all."""
        settings = self.state.settings
        selection = self.state.selection
        specs = self._specs
        self._measured = selection
        starts = [(spec.shading.model, selection.in_model(spec.shading.model)) for spec in specs]
        sweeps = measure_hue_sweeps(starts, specs[0].shading.gamut)
        if not self.plots.isHidden():
            turned = settings.orientation_of(settings.active)
            curves = [
                (measured, spec.orientation, start[1][2])
                for measured, spec, start in zip(sweeps, specs, starts, strict=True)
            ]
            self.plots.set_colours([caption.key for caption in self.grid.captions])
            self.plots.show_sweeps(curves, turned.place(selection.in_model(settings.active)[2]))
        for caption, sweep in zip(self.grid.captions, sweeps, strict=False):
            yield
            caption.show_text(caption.name, caption.detail, describe_sweep(sweep))
