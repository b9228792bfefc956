"""The Pick workspace: one model, one large view."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent

from app.panels.active_view import ActiveView, edit_in_view, show_selection
from app.panels.view_options import ViewOptions
from app.state.app_state import AppState
from app.state.settings import COMMON_MODELS, SOLID, Settings
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple
from colourmodels.spaces import models
from widgets.controls.buttons import OverflowSegments
from widgets.controls.labels import SteadyLabel
from widgets.controls.layouts import PAD, column, row
from widgets.drawing.channel_text import channel_text
from widgets.handling.dragging import DraftTimer
from widgets.views.scatter import Specks
from widgets.views.spec import Kind, ViewSpec


def describe(spec: ViewSpec, coordinates: Triple) -> str:
    """Say what the view's axes are, and the value of its fixed channel."""
    channels = spec.shading.model.channels
    l, c, _ = (channel.name.lower() for channel in channels)
    at_l, at_c, at_h = (
        f"{channel.symbol} {channel_text(value, channel)}" for channel, value in zip(channels, coordinates, strict=True)
    )
    return {
        Kind.WHEEL: f"{c} across, {l} up, at {at_h}",
        Kind.DISK: f"hue round, {l} outwards, at {at_c}",
        Kind.SLICE: f"hue round, {c} outwards, at {at_l}",
        Kind.STRIP: f"hue across, {c} up, at {at_l}",
    }[spec.kind]


class SolidStage(Panel):
    """The active model's solid, tied to the current colour."""

    def __init__(self, state: AppState) -> None:
        from widgets.solid.turntable import Turntable
        from widgets.solid.view import SolidView

        super().__init__(state)
        self.view = view = SolidView(state.settings.view_spec, Turntable(self))
        view.edited.connect(partial(edit_in_view, state, view))
        view.finished.connect(state.current.commit)
        view.turntable.rested.connect(
            lambda turn, tilt: state.current_settings.change(solid_turn=turn, solid_tilt=tilt)
        )
        state.scatters_changed.connect(self.refresh_if_shown)
        self._draft_timer = DraftTimer(self, self._show_colour, state.pacer)
        self.setLayout(column(view))

    def hideEvent(self, event: QHideEvent) -> None:
        self._draft_timer.stop()

    def refresh(self) -> None:
        settings = self.state.settings
        view = self.view
        view.keep_inside = settings.keep_inside
        view.turntable.show_angles(settings.solid_turn, settings.solid_tilt)
        view.show_scatters(self.state.scatters)
        self._show_colour(draft=self._draft_timer.note_change() and settings.view_spec == view.spec)

    def _show_colour(self, draft: bool = False) -> None:
        show_selection(self.view, self.state.settings.view_spec, self.state.selection, draft)


class PickWorkspace(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.setProperty("role", "stage")
        self.setAccessibleName("Pick workspace")
        change = state.current_settings.change
        self.model_bar = OverflowSegments(
            "Colour model",
            "More",
            {model.key: (model.name, model.summary) for model in models()},
            COMMON_MODELS,
        )
        self.options = ViewOptions(state)
        self._flat = ActiveView(state)
        self.view = self._flat.view
        self.solid: SolidStage | None = None
        self._settings: Settings | None = None
        self.caption = SteadyLabel("muted", Qt.AlignmentFlag.AlignCenter)

        # A long name under More may squeeze the tabs, but not widen a small window.
        self.model_bar.setMinimumWidth(400)
        self.model_bar.chosen.connect(lambda key: change(model=key))
        self.options.views.chosen.connect(lambda key: change(view=key))
        self.options.relative_chosen.connect(lambda on: state.current_settings.set(state.settings.with_sc(on)))
        state.scatters_changed.connect(self.refresh_if_shown)
        options = row(self.options.views, self.options.segments, self.options.strip, None, self.options.chroma)
        self._column = column(row(self.model_bar, None), options, self._flat, self.caption, pad=PAD)
        self.setLayout(self._column)

    def _show_stage(self, solid: bool) -> None:
        if solid and self.solid is None:
            self.solid = SolidStage(self.state)
            self.solid.hide()
            self._column.insertWidget(self._column.indexOf(self._flat), self.solid)
            self.setTabOrder(self.view, self.solid.view)
        if self.solid is not None and self.solid.isHidden() == solid:
            had_keys = self.view.hasFocus() or self.solid.view.hasFocus()
            (self._flat if solid else self.solid).hide()
            (self.solid if solid else self._flat).show()
            if had_keys:
                (self.solid.view if solid else self.view).setFocus()

    def refresh(self) -> None:
        settings = self.state.settings
        selection = self.state.selection
        spec = settings.view_spec
        model = spec.shading.model
        gamut = spec.shading.working_gamut
        solid = settings.view == SOLID
        if settings is not self._settings:
            self._settings = settings
            self.model_bar.show_choice(settings.model)
            self.options.show(settings.view, relative=model is not model.absolute)
            self.options.chroma.setVisible(model.absolute.relative_to is not gamut)
            self._show_stage(solid)
        if solid:
            from widgets.solid.wording import gamuts_text

            caption = gamuts_text(spec.shading) or "drag to turn, or pick on the cut"
        else:
            caption = describe(spec, selection.in_model(model))
        if gamut is not settings.chosen_gamut:
            caption += f" · {model.name} covers sRGB only"
        elif gamut.key != "srgb" and not settings.press and not solid:
            caption += " · dashes mark sRGB"
        if not solid and any(isinstance(scatter, Specks) for scatter in self.state.scatters):
            caption += " · specks are the picture"
        self.caption.show_text(caption[0].upper() + caption[1:])
