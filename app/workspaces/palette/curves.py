"""Lightness, chroma and hue along the selected row or column. Dragging a point edits its swatch."""

from functools import partial

from app.state.app_state import AppState
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.page import PalettePart
from colourmodels.core.arrays import Triple, triple
from colourmodels.design.fitting import reduce_chroma
from colourmodels.palettes.palette import Swatch
from colourmodels.systems.editing import coordinates_of
from widgets.controls.layouts import row
from widgets.drawing.painting import qcolour
from widgets.palette.curve import ChannelCurve
from widgets.views.spec import CHROMA

# Of a longer run, only so many around the selected swatch are shown.
_MOST_POINTS = 40


class Curves(PalettePart):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__(state)
        self._commands = commands
        self._run = list[Swatch]()
        self._start: Triple = (0, 0, 0)
        """Where the point in hand was before the gesture, so that chroma given up at the gamut's edge comes back."""
        self._binds_for_now = False
        """Whether the gesture under way started the editing, which must then end with it."""
        self.curves = [ChannelCurve(channel) for channel in range(3)]
        for curve in self.curves:
            curve.grabbed.connect(self._grab)
            curve.edited.connect(partial(self._edit, curve.channel))
            curve.finished.connect(self._finish)
        state.pacer.finished.connect(self._sharpen)
        self.setLayout(row(*self.curves, gap=12))

    def _grab(self, index: int) -> None:
        self.state.selected.select([self._run[index]])
        self.state.selected.take_colour()

    def _edit(self, channel: int, value: float) -> None:
        if not self.state.selected.being_edited:
            self._binds_for_now = True
            self.state.selected.edit()
        model = self._commands.model
        coordinates = list(self._start)
        coordinates[channel] = value
        wanted = coordinates[0], coordinates[1], coordinates[2] % 360
        fitted = reduce_chroma(model, wanted, self._commands.gamut) if self.state.settings.keep_inside else wanted
        with self.state.pacer.move(self):
            self.state.current.edit(model, fitted)
            self.curves[channel].show_dragged(fitted[CHROMA] if channel == CHROMA else value)

    def _sharpen(self) -> None:
        if self.isVisible():
            self.refresh()

    def _finish(self) -> None:
        self.state.current.commit()
        if self._binds_for_now:
            self._binds_for_now = False
            self.state.editing.stop()
        self.refresh()

    def refresh(self) -> None:
        if (swatch := self.state.selected.in_hand) is None:
            return
        commands = self._commands
        run = commands.run_of(swatch, self.state.settings.curves_along)
        place = next((at for at, member in enumerate(run) if member.id == swatch.id), None)
        if place is None:
            return
        first = place - place % _MOST_POINTS
        self._run = run[first : first + _MOST_POINTS]
        coordinates = coordinates_of(commands.model, self._run)
        fills = [qcolour(member.colour, opaque=True) for member in self._run]
        if not self.state.pacer.is_dragging and not self.state.library.in_gesture:
            self._start = triple(coordinates[place - first])
        draft = self.state.pacer.is_dragging
        for curve in self.curves:
            curve.swatch = swatch
            show = partial(curve.show_run, commands.model, commands.gamut, coordinates, fills, place - first, draft)
            self.state.pacer.follow(show, key=curve)
