"""A model's sliders and the alpha slider, tied to the current colour."""

from functools import partial

from PySide6.QtGui import QHideEvent

from app.state.app_state import AppState
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple
from colourmodels.design.fitting import nearest_along, reduce_chroma
from colourmodels.spaces.base import Model
from colourmodels.spaces.channel import percentage
from colourmodels.spaces.rgb import RGB
from widgets.controls.channels import ChannelGroup, ChannelRow
from widgets.controls.layouts import column
from widgets.drawing.display import display, screen_shows
from widgets.handling.dragging import DraftTimer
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
        self.group.typed.connect(partial(self._edit, typed=True))
        self.group.finished.connect(state.current.commit)
        self._draft_timer = DraftTimer(self, self._show_colour, state.pacer)
        self.setLayout(column(self.group))

    @property
    def model(self) -> Model:
        settings = self.state.settings
        return RGB if self._key == RGB.key else settings.form_of(self._key or settings.model)

    def _slide(self, coordinates: Triple, channel: int) -> None:
        state = self.state
        with state.pacer.move(self):
            self._edit(coordinates, channel)
            self.group.show_values(state.settings.shading(self.model), state.selection.in_model(self.model))

    def _edit(self, coordinates: Triple, channel: int, typed: bool = False) -> None:
        state = self.state
        model = self.model
        gamut = state.settings.shading(model).working_gamut
        if not state.settings.keep_inside:
            state.current.edit(model, coordinates)
        elif model is RGB:
            state.current.edit(model, coordinates if typed else nearest_along(coordinates, channel, gamut))
        else:
            # A chroma slider stops at the edge. A typed chroma may be waiting for its lightness and hue.
            wanted = coordinates[CHROMA] if channel == CHROMA else state.selection.wanted_in(model)
            fitted = reduce_chroma(model, (coordinates[0], wanted, coordinates[2]), gamut)
            state.current.edit(model, fitted, wanted if typed or channel != CHROMA else None)

    def hideEvent(self, event: QHideEvent) -> None:
        self._draft_timer.stop()

    def refresh(self) -> None:
        self._show_colour(self._draft_timer.note_change())

    def _show_colour(self, draft: bool = False) -> None:
        settings = self.state.settings
        selection = self.state.selection
        model = self.model
        wanted = selection.wanted_in(model) if settings.keep_inside and model is not RGB else None
        self.group.show_colour(settings.shading(model), selection.in_model(model), wanted, draft)


class AlphaSlider(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.row = ChannelRow()
        self.row.slid.connect(self._slide)
        self.row.typed.connect(self._edit)
        self.row.finished.connect(state.current.commit)
        self.setLayout(column(self.row))

    def _slide(self, alpha: float) -> None:
        with self.state.pacer.move(self):
            self._edit(alpha)
            self.refresh()

    def _edit(self, alpha: float) -> None:
        self.state.current.show(self.state.selection.with_alpha(alpha))

    def refresh(self) -> None:
        code = display().codes(
            self.state.selection.colour if screen_shows(self.state.selection.colour) else self.state.selection.shown
        )
        self.row.show_value("", _ALPHA, self.state.selection.alpha, 1)
        self.row.slider.show_track(code, partial(alpha_track, code), None)
