"""A model's sliders and the alpha slider, tied to the current colour."""

from functools import partial

from app.state.app_state import AppState
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple
from colourmodels.design.fitting import reduce_chroma
from colourmodels.spaces.base import Model
from colourmodels.spaces.channel import percentage
from colourmodels.spaces.rgb import RGB
from widgets.controls.channels import ChannelGroup, ChannelRow
from widgets.controls.layouts import column
from widgets.display import display, shows
from widgets.views.spec import CHROMA
from widgets.views.track import alpha_track

_ALPHA = percentage("A", "Alpha")


class ModelSliders(Panel):
    def __init__(self, state: AppState, key: str | None = None) -> None:
        """With no `key`, the sliders follow the active model."""
        super().__init__(state)
        self._key = key
        self.group = ChannelGroup()
        self.group.slid.connect(self._slide)
        self.group.typed.connect(lambda coordinates: state.current.edit(self.model, coordinates))
        self.group.finished.connect(state.current.commit)
        self.setLayout(column(self.group))

    @property
    def model(self) -> Model:
        settings = self.state.settings
        return RGB if self._key == RGB.key else settings.form_of(self._key or settings.model)

    def _slide(self, coordinates: Triple, channel: int) -> None:
        # A slider may not move its siblings, so only chroma can be held at the gamut's edge.
        shading = self.state.settings.shading(self.model)
        if channel == CHROMA and self.model is not RGB and self.state.settings.keep_inside:
            chroma = reduce_chroma(self.model, coordinates, shading.working_gamut)[CHROMA]
            coordinates = coordinates[0], chroma, coordinates[2]
        self.state.current.edit(self.model, coordinates)

    def refresh(self) -> None:
        self.group.show_colour(self.state.settings.shading(self.model), self.state.selection.in_model(self.model))


class AlphaSlider(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.row = ChannelRow()
        for edit in (self.row.slid, self.row.typed):
            edit.connect(lambda alpha: state.current.show(state.selection.with_alpha(alpha)))
        self.row.finished.connect(state.current.commit)
        self.setLayout(column(self.row))

    def refresh(self) -> None:
        code = display().codes(
            self.state.selection.colour if shows(self.state.selection.colour) else self.state.selection.shown
        )
        self.row.show_value("", _ALPHA, self.state.selection.alpha, 1)
        self.row.slider.show_track(code, partial(alpha_track, code), None)
