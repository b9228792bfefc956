"""The Pick workspace: one model, one large view."""

from PySide6.QtCore import Qt

from app.panels.active_view import ActiveView
from app.panels.view_options import ViewOptions
from app.state.app_state import AppState
from app.state.settings import COMMON_MODELS
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple
from colourmodels.spaces import models
from widgets.controls.buttons import OverflowSegments
from widgets.controls.fields import channel_text
from widgets.controls.labels import SteadyLabel
from widgets.controls.layouts import PAD, column, row
from widgets.views.scatter import Specks
from widgets.views.spec import Kind, ViewSpec


def describe(spec: ViewSpec, coordinates: Triple) -> str:
    """A view's axes in words."""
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


class PickWorkspace(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.setProperty("role", "stage")
        change = state.current_settings.change
        self.model_bar = OverflowSegments(
            "Colour model",
            "More",
            {each.key: (each.name, each.summary) for each in models()},
            COMMON_MODELS,
        )
        self.options = ViewOptions(state)
        stage = ActiveView(state)
        self.view = stage.view
        self.caption = SteadyLabel("muted", Qt.AlignmentFlag.AlignCenter)

        self.model_bar.chosen.connect(lambda key: change(model=key))
        self.options.views.chosen.connect(lambda key: change(view=key))
        self.options.relative_chosen.connect(lambda on: state.current_settings.set(state.settings.with_sc(on)))
        state.scatters_changed.connect(self.refresh_if_shown)
        options = row(self.options.views, self.options.segments, self.options.strip, None, self.options.chroma)
        self.setLayout(column(row(self.model_bar, None), options, stage, self.caption, pad=PAD))

    def refresh(self) -> None:
        settings, selection = self.state.settings, self.state.selection
        spec = settings.view_spec
        model, gamut = spec.shading.model, spec.shading.working_gamut
        self.model_bar.show_choice(settings.model)
        self.options.show(settings.view, relative=model is not model.absolute)
        self.options.chroma.setVisible(model.absolute.relative_to is not gamut)
        caption = describe(spec, selection.in_model(model))
        if gamut is not settings.chosen_gamut:
            caption += f" · {model.name} covers sRGB only"
        elif gamut.key != "srgb" and not settings.press:
            caption += " · dashes mark sRGB"
        caption += " · specks are the picture" * any(isinstance(each, Specks) for each in self.state.scatters)
        self.caption.show_text(caption[0].upper() + caption[1:])
