"""A model's sliders and the alpha slider, tied to the current colour."""

from functools import partial

from app.state.studio import Studio
from app.window.panel import Panel
from colourmodels.arrays import Triple
from colourmodels.fitting import reduce_chroma, to_bytes
from colourmodels.spaces.base import Model, percentage
from colourmodels.spaces.rgb import RGB
from widgets.controls.channels import ChannelGroup, ChannelRow
from widgets.controls.layouts import column
from widgets.views.spec import CHROMA
from widgets.views.track import alpha_track

_ALPHA = percentage("A", "Alpha")


class ModelSliders(Panel):
    def __init__(self, studio: Studio, key: str | None = None) -> None:
        """With no `key`, the sliders follow the active model."""
        super().__init__(studio)
        self._key = key
        self.group = ChannelGroup()
        self.group.slid.connect(self._slide)
        self.group.typed.connect(lambda coordinates: studio.current.edit(self.model, coordinates))
        self.group.finished.connect(studio.current.commit)
        self.setLayout(column(self.group))

    @property
    def model(self) -> Model:
        settings = self.studio.settings
        return RGB if self._key == RGB.key else settings.form_of(self._key or settings.model)

    def _slide(self, coordinates: Triple, channel: int) -> None:
        # A slider may not move its siblings, so only chroma can be held at the gamut's edge.
        shading = self.studio.settings.shading(self.model)
        if channel == CHROMA and self.model is not RGB and self.studio.settings.keep_inside:
            chroma = reduce_chroma(self.model, coordinates, shading.working_gamut)[CHROMA]
            coordinates = coordinates[0], chroma, coordinates[2]
        self.studio.current.edit(self.model, coordinates)

    def refresh(self) -> None:
        self.group.show_colour(self.studio.settings.shading(self.model), self.studio.selection.in_model(self.model))


class AlphaSlider(Panel):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self.row = ChannelRow()
        for edit in (self.row.slid, self.row.typed):
            edit.connect(lambda alpha: studio.current.show(studio.selection.with_alpha(alpha)))
        self.row.finished.connect(studio.current.commit)
        self.setLayout(column(self.row))

    def refresh(self) -> None:
        code = to_bytes(self.studio.selection.shown)
        self.row.show_value("", _ALPHA, self.studio.selection.alpha, 1)
        self.row.slider.show_track(code, partial(alpha_track, code), None)
