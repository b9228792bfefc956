"""The palette as handles on the active model's view, with the controls that move them together."""

from dataclasses import replace
from functools import partial

from PySide6.QtGui import QHideEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.workspaces.palette.page import PalettePart
from colourmodels.core.arrays import Triple, triple
from colourmodels.design.harmonies import HARMONIES
from colourmodels.ideas.handles import Handles, Shift
from colourmodels.ideas.sketches import brief_of
from colourmodels.palettes.looseness import is_sketch
from widgets.controls.amount import Amount
from widgets.controls.buttons import Choice
from widgets.controls.layouts import column, row
from widgets.drawing.painting import qcolour
from widgets.handling.dragging import DraftTimer
from widgets.ideas.handle_view import HandleView, Pin
from widgets.views.spec import Kind

_FREE = "free"
_SCHEMES = {_FREE: "Free hues", "linked": "Linked hues", **{key: key.capitalize() for key in HARMONIES}}
_VIEWS = {kind.value: kind.capitalize() for kind in (Kind.WHEEL, Kind.DISK, Kind.SLICE)}
_PERCENT = 100


class HandlePane(PalettePart):
    """A scheme and the sliders' amounts hold for as long as nothing else changes the colours."""

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._scheme = _FREE
        self._shift = Shift()
        self._handles = self._read_handles()
        self._unshifted = self._handles
        self._drag_start: Handles | None = None
        self._lead = 0
        self.view = view = HandleView(state.settings.view_spec)
        view.taken.connect(self._take)
        view.edited.connect(self._drag)
        view.finished.connect(self._finish)
        self.kind = Choice("View", _VIEWS)
        self.kind.chosen.connect(lambda key: state.current_settings.change(view=key))
        self.scheme = Choice("Hue scheme", _SCHEMES, "With any but Free hues, turning one handle turns the others")
        self.scheme.chosen.connect(self._choose_scheme)
        self.scheme.setMinimumWidth(90)
        self.amounts = {
            "turn": Amount("Turn", range(-180, 181), "°", "Turn every hue that is not locked"),
            "lighten": Amount("Lighten", range(-60, 61), "%", "Lighten or darken every colour that is not locked"),
            "strengthen": Amount("Chroma", range(-100, 101), "%", "Mute or strengthen every colour that is not locked"),
        }
        for field, amount in self.amounts.items():
            amount.edited.connect(partial(self._shift_all, field))
            amount.finished.connect(self._finish)
        self._draft_timer = DraftTimer(self, self._show_picture, state.pacer)
        layout = column(view, row(self.kind, self.scheme, gap=4), *self.amounts.values(), None, gap=4)
        layout.setStretchFactor(view, 1000)
        self.setLayout(layout)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view.setMaximumHeight(self.width())

    def hideEvent(self, event: QHideEvent) -> None:
        self._draft_timer.stop()

    def _read_handles(self) -> Handles:
        shading = self.state.settings.view_spec.shading
        palette = self.state.library.palette
        return Handles.of(palette.swatches, brief_of(palette).locked, shading.model, shading.working_gamut)

    def _take(self, place: int) -> None:
        self.state.selected.select([self._handles.swatches[place]])
        self.state.selected.take_colour()
        self.refresh()

    def _move(self, hand: QWidget, moved: Handles) -> None:
        """Take one move of a drag. The handles move at once, and the palette follows in its turn."""
        with self.state.pacer.move(hand):
            self._handles = moved
            self._show_pins()
            self.state.library.preview_edit(lambda palette: replace(palette, swatches=moved.swatches))

    def _drag(self, to: Triple) -> None:
        if to == triple(self._handles.coordinates[self._lead]):
            return
        # From the drag's start, so that chroma given up at a narrow hue comes back at a wide one.
        self._drag_start = self._drag_start or self._handles
        self._unshifted = self._drag_start.dragged(self._lead, to, linked=self._scheme != _FREE)
        self._shift = Shift()
        self._move(self.view, self._unshifted)

    def _shift_all(self, field: str, value: int) -> None:
        self._shift = self._shift._replace(**{field: value if field == "turn" else value / _PERCENT})
        self.amounts[field].show_value(value)
        self._move(self.amounts[field], self._unshifted.shifted(self._shift))

    def _finish(self) -> None:
        self._drag_start = None
        self.state.current.commit()

    def _choose_scheme(self, key: str) -> None:
        self._finish()
        self._scheme = key
        if key in HARMONIES:
            self._handles = self._unshifted = self._handles.in_scheme(self._lead, HARMONIES[key])
            self._shift = Shift()
            self.state.library.set_swatches("choose a hue scheme", self._handles.swatches)
        self.refresh()

    def _follow_palette(self) -> None:
        """Start afresh if anything else has changed the colours, the locks or the model."""
        shading = self.state.settings.view_spec.shading
        palette = self.state.library.palette
        held = self._handles
        if (held.swatches, held.model) != (palette.swatches, shading.model):
            self._scheme = _FREE
        # Swatches that are equal may still have other ids.
        before = held.swatches, [swatch.id for swatch in held.swatches], held.locked, held.model, held.gamut
        ids = [swatch.id for swatch in palette.swatches]
        if before != (palette.swatches, ids, brief_of(palette).locked, shading.model, shading.working_gamut):
            self._handles = self._unshifted = self._read_handles()
            self._shift = Shift()
            self._drag_start = None

    def _choose_lead(self) -> int:
        """Return the place of the swatch in hand. Without one, the most colourful that is not locked leads."""
        swatches = self._handles.swatches
        in_hand = self.state.selected.in_hand
        if in_hand and in_hand.id in (ids := [swatch.id for swatch in swatches]):
            return ids.index(in_hand.id)
        unlocked_first = sorted(self._handles.by_vividness(), key=lambda at: swatches[at].id in self._handles.locked)
        return unlocked_first[0]

    def _show_pins(self) -> None:
        handles = self._handles
        fills = (qcolour(swatch.colour, opaque=True) for swatch in handles.swatches)
        self.view.show_pins(list(map(Pin, map(triple, handles.coordinates), fills)), self._lead, self._scheme != _FREE)

    def _show_picture(self, draft: bool = False) -> None:
        self.view.show_colour(self.state.settings.view_spec, triple(self._handles.coordinates[self._lead]), draft=draft)

    def refresh(self) -> None:
        if not is_sketch(self.state.library.palette):
            return
        settings = self.state.settings
        self._follow_palette()
        if self._drag_start is None:
            self._lead = self._choose_lead()
        self.view.keep_inside = settings.keep_inside
        self._show_picture(self._draft_timer.note_change() and settings.view_spec == self.view.spec)
        self._show_pins()
        self.kind.show_choice(settings.view if settings.view in _VIEWS else Kind.WHEEL.value)
        self.scheme.show_choice(self._scheme)
        for field, value in self._shift._asdict().items():
            self.amounts[field].show_value(round(value if field == "turn" else value * _PERCENT))
