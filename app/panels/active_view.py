"""The active model's view, tied to the current colour and to the tools that draw on it."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QHideEvent

from app.panels.tools.harmony import harmony_handles
from app.state.app_state import AppState
from app.state.selection import Selection
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple
from colourmodels.core.colour import in_gamut
from colourmodels.measures.contrast import opaque_background
from widgets.controls.layouts import column
from widgets.handling.dragging import DraftTimer
from widgets.views.spec import TextBackground, ViewSpec
from widgets.views.view import ColourView

if TYPE_CHECKING:
    from widgets.solid.view import SolidView


def show_selection(view: "ColourView | SolidView", spec: ViewSpec, selection: Selection, draft: bool) -> None:
    model = spec.shading.model
    outside = not in_gamut(selection.colour, spec.shading.working_gamut)
    view.show_colour(
        spec, selection.in_model(model), outside, draft, selection.wanted_in(model), selection.srgb_in(model)
    )


def edit_in_view(state: AppState, view: "ColourView | SolidView", coordinates: Triple) -> None:
    """Take one move of a drag on a view. Its marker moves at once, and the picture behind it follows in turn."""
    spec = view.spec
    model = spec.shading.model
    with state.pacer.move(view):
        state.current.edit(model, coordinates, view.wanted_chroma)
        selection = state.selection
        if isinstance(view, ColourView):
            outside = not in_gamut(selection.colour, spec.shading.working_gamut)
            view.mark(coordinates=selection.in_model(model), outside=outside, srgb=selection.srgb_in(model))
        else:
            # A solid's marker lies on its cut, so the two cannot be parted.
            show_selection(view, spec, selection, draft=True)


class ActiveView(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.view = view = ColourView(state.settings.view_spec)
        view.edited.connect(partial(edit_in_view, state, view))
        view.finished.connect(state.current.commit)
        state.scatters_changed.connect(self.refresh_if_shown)
        self._draft_timer = DraftTimer(self, lambda: self._show_colour(view.spec), state.pacer)
        self.setLayout(column(view))

    def hideEvent(self, event: QHideEvent) -> None:
        self._draft_timer.stop()

    def _show_colour(self, spec: ViewSpec, draft: bool = False) -> None:
        show_selection(self.view, spec, self.state.selection, draft)

    def refresh(self) -> None:
        settings = self.state.settings
        selection = self.state.selection
        view = self.view
        spec = settings.view_spec
        if settings.contours and settings.shows_tool("contrast"):
            background = TextBackground(opaque_background(settings.background_colour), selection.alpha)
            spec = replace(spec, shading=replace(spec.shading, background=background))
        view.keep_inside = settings.keep_inside
        self._show_colour(spec, self._draft_timer.note_change() and spec == view.spec)
        view.mark(handles=harmony_handles(self.state) if settings.shows_tool("harmony") else ())
        view.show_scatters(self.state.scatters)
