"""The active model's view, tied to the current colour and to the tools that draw on it."""

from dataclasses import replace

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent

from app.panels.tools.harmony import harmony_handles
from app.state.app_state import AppState
from app.ui.panel import Panel
from colourmodels.core.colour import in_gamut
from colourmodels.measures.contrast import opaque_background
from widgets.controls.layouts import column
from widgets.views.spec import TextBackground
from widgets.views.view import ColourView


class ActiveView(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.view = view = ColourView(state.settings.view_spec)
        view.edited.connect(
            lambda coordinates: state.current.edit(view.spec.shading.model, coordinates, view.wanted_chroma)
        )
        view.finished.connect(state.current.commit)
        state.scatters_changed.connect(self.refresh_if_shown)
        self._calm = QTimer(self, singleShot=True, interval=150)
        self._calm.timeout.connect(
            lambda: view.show_colour(view.spec, view.coordinates, view.marks.outside, False, view.wanted_chroma)
        )
        self.setLayout(column(view))

    def hideEvent(self, event: QHideEvent) -> None:
        self._calm.stop()

    def refresh(self) -> None:
        settings, selection, view = self.state.settings, self.state.selection, self.view
        spec = settings.view_spec
        if settings.contours and settings.shows_tool("contrast"):
            background = TextBackground(opaque_background(settings.background_colour), selection.alpha)
            spec = replace(spec, shading=replace(spec.shading, background=background))
        view.keep_inside = settings.keep_inside
        outside = not in_gamut(selection.colour, spec.shading.working_gamut)
        # While changes keep coming, a draft; the exact picture follows when they stop.
        hurried = spec == view.spec and self._calm.isActive()
        view.show_colour(
            spec, selection.in_model(spec.shading.model), outside, hurried, selection.wanted_in(spec.shading.model)
        )
        self._calm.start()
        view.mark(handles=harmony_handles(self.state) if settings.shows_tool("harmony") else ())
        # The palette's dots wait for the end of a drag that is moving them.
        if not self.state.library.in_gesture:
            view.show_scatters(self.state.scatters)
