"""A gradient's first page: a large preview, over a rail of stops."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.ui.gradients import as_sentences
from app.workspaces.palette.gradient.commands import GradientCommands
from app.workspaces.palette.gradient.options import GradientOptions
from app.workspaces.palette.gradient.output import GradientOutput
from app.workspaces.palette.gradient.remarks import CONTRAST_TIP, describe_contrast, describe_surprises
from app.workspaces.palette.gradient.stop_bar import StopBar
from app.workspaces.palette.page import PalettePart
from colourmodels.design.gradients.design import Blending, Design, Shape
from colourmodels.design.gradients.geometry import linear_angle
from colourmodels.palettes.gradients import (
    is_gradient,
    reverse_stops,
    space_evenly,
    with_blending,
    with_place,
    with_shape,
)
from colourmodels.palettes.palette import Palette
from colourmodels.spaces.channel import percentage
from widgets.controls.buttons import icon_button
from widgets.controls.fields import ColourField, NumberField
from widgets.controls.labels import Message, SteadyLabel, label, set_tip
from widgets.controls.layouts import column, holder, row
from widgets.drawing.display import display
from widgets.gradient.preview import GradientPreview, exact_picture
from widgets.gradient.rail import StopRail
from widgets.handling.colour_data import grabbed_in
from widgets.handling.dragging import DraftTimer

_HINT = "Click the rail to add a stop, or a stop to change it."
_POSITION = percentage("", "Position")
_MIDPOINT = percentage("", "Midpoint")
_LINE_HEIGHT = 30
_ROOM_FOR_CAPTIONS = 520


class GradientPage(PalettePart):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self.commands = commands = GradientCommands(state)
        self._remark: tuple[Palette | None, str, str] = None, "", ""
        """The palette that something was said about, what was said, and its role."""
        self.options = GradientOptions()
        self.options.reshaped.connect(self._reshape)
        self.options.reblended.connect(self._reblend)
        self.options.angle.problem.connect(self._say)
        self.preview = GradientPreview()
        self.preview.reshaped.connect(self._drag_shape)
        self.preview.finished.connect(state.current.commit)
        self.preview.outdated.connect(self._note_draft)
        self.painter = state.new_worker()
        self._drafts = DraftTimer(self, self._draw_exactly, state.pacer)
        self.rail = StopRail()
        self.rail.position_edited.connect(lambda key, value: self._drag_place(key, position=value))
        self.rail.midpoint_edited.connect(lambda key, value: self._drag_place(key, midpoint=value))
        self.rail.finished.connect(state.current.commit)
        self.rail.stop_wanted.connect(lambda position: self._try(partial(commands.add_stop, position)))
        self.rail.dropped_at.connect(self._add_dropped)
        self.rail.dropped_on.connect(self._recolour_with_dropped)
        stop_line = self._make_stop_line()
        self.contrast = SteadyLabel("muted")
        set_tip(self.contrast, CONTRAST_TIP)
        self.message = Message()
        self.text = ColourField(self._take_text)
        self.text.setAccessibleName("CSS gradient or colours")
        self.text.setPlaceholderText("Paste a CSS gradient, or type colours: navy, ivory, crimson")
        self.text.problem.connect(self._say)
        self.output = GradientOutput(state, commands)

        stops = column(self.rail, stop_line, self.bar.message, gap=4)
        picture = column(self.preview, self.contrast, gap=4)
        layout = column(self.options, picture, stops, self.message, row(self.text, self.output), gap=12)
        layout.setStretchFactor(picture, 1)
        self.setLayout(layout)

    def _make_stop_line(self) -> QWidget:
        """Make the line under the rail, which has the selected stop and the commands for all of them."""
        apply = self.commands.apply
        self.bar = StopBar(self.state, self.rail)
        self.bar.setMaximumWidth(216)
        self.bar.colour.problem.connect(self._say)
        self.bar.remarked.connect(lambda text: self._say(text, "muted"))
        self._hint = SteadyLabel("muted")
        self.position = self._make_field("Position", "Where this stop stands")
        self.position.entered.connect(lambda value: self._set_place(position=value))
        self.midpoint = self._make_field("Midpoint", "Where this stop and the next are mixed equally")
        self.midpoint.entered.connect(lambda value: self._set_place(midpoint=value))
        self._captions = [label(name, "muted") for name in ("Position", "Midpoint")]
        self._place = holder(row(self._captions[0], self.position, self._captions[1], self.midpoint))
        self.add = icon_button("add", "Add a stop", partial(self._try, self.commands.add_stop_in_widest_gap))
        self.even = icon_button("even", "Space evenly", partial(apply, "space the stops", space_evenly))
        self.reverse = icon_button("swap", "Reverse", partial(self._try, partial(apply, "reverse", reverse_stops)))
        line = row(self._hint, self.bar, self._place, None, row(self.add, self.even, self.reverse, gap=0))
        for part in (self._hint, self.bar):
            line.setStretchFactor(part, 1000)
        made = holder(line)
        made.setFixedHeight(_LINE_HEIGHT)
        return made

    def _make_field(self, name: str, tip: str) -> NumberField:
        field = NumberField()
        field.setAccessibleName(name)
        field.enable_wheel()
        field.problem.connect(self._say)
        set_tip(field, tip)
        return field

    def resizeEvent(self, event: QResizeEvent) -> None:
        for caption in self._captions:
            caption.setVisible(self.width() >= _ROOM_FOR_CAPTIONS)
        self.refresh()

    def _say(self, text: str, role: str = "error") -> None:
        """Say something that holds until the palette changes."""
        self._remark = self.state.library.palette, text, role
        self._show_message()

    def _show_message(self) -> None:
        palette = self.state.library.palette
        # A line that came or went would move the rail from under the hand.
        if self.state.library.in_gesture or not is_gradient(palette):
            return
        about, text, role = self._remark
        if about is palette and text:
            self.message.say(text, role)
        else:
            self.message.say(describe_surprises(self.commands.design), "muted")

    def _try(self, command: Callable[[], None]) -> None:
        try:
            command()
        except ValueError as error:
            self._say(f"Nothing was changed: {error}.")

    def _take_text(self, text: str) -> None:
        if text.strip():
            notes = self.commands.take_text(text)
            self.text.show_text("")
            self._say(as_sentences(notes), "muted")

    def _add_dropped(self, data: QMimeData, position: float) -> None:
        self._try(lambda: self.commands.add_stop(position, grabbed_in(data)))

    def _recolour_with_dropped(self, data: QMimeData, row: int) -> None:
        self._try(lambda: self.state.library.recolour("set swatch", {self.rail.swatches[row].id}, grabbed_in(data)))

    def _reshape(self, shape: Shape) -> None:
        self.commands.apply("change the shape", partial(with_shape, shape=shape))

    def _reblend(self, blending: Blending) -> None:
        self.commands.apply("change the blend", partial(with_blending, blending=blending))

    def _set_place(self, **changes: float) -> None:
        if swatch := self.state.selected.in_hand:
            self.commands.apply("move a stop", lambda palette: with_place(palette, swatch.id, **changes))

    def _drag_place(self, swatch_id: str, **changes: float) -> None:
        if is_gradient(self.state.library.palette):
            with self.state.pacer.move(self):
                self.state.library.preview_edit(lambda palette: with_place(palette, swatch_id, **changes))
                self._show_stops(self.commands.design)

    def _drag_shape(self, shape: Shape) -> None:
        if is_gradient(self.state.library.palette):
            with self.state.pacer.move(self):
                self.state.library.preview_edit(partial(with_shape, shape=shape))
                self.preview.show_design(self.commands.design)

    def _note_draft(self) -> None:
        self.painter.cancel()
        if not self._drafts.note_change():
            self._draw_exactly()

    def _draw_exactly(self) -> None:
        preview = self.preview
        if preview.design and preview.exact is None and not self.painter.busy and self.isVisible():
            job = partial(exact_picture, preview.design, *preview.pixel_size, display())
            self.painter.start(job, preview.show_exact)

    def _show_stops(self, design: Design) -> None:
        self.bar.refresh()
        self.rail.show_design(design)

    def _show_place(self, design: Design) -> None:
        selected = self.state.selected
        rows = [row for row, swatch in enumerate(self.state.library.shown) if {swatch.id} == selected.ids]
        self._hint.setVisible(self.bar.isHidden())
        self._place.setVisible(bool(rows))
        if rows:
            place = design.places[rows[0]]
            self.position.show_value(place.position, _POSITION, 1)
            self.midpoint.show_value(place.midpoint, _MIDPOINT, 1)
            self.midpoint.setEnabled(rows[0] < len(design.places) - 1)

    def refresh(self) -> None:
        palette = self.state.library.palette
        if not is_gradient(palette):
            return
        design = self.commands.design
        self._show_stops(design)
        self._show_place(design)
        self._hint.show_text(_HINT)
        self.preview.show_design(design)
        if not self._drafts.isActive():
            # The page may have been hidden when its picture was due.
            self._draw_exactly()
        angle = linear_angle(design.shape, self.preview.width(), self.preview.height())
        self.options.show_choices(design.shape, design.blending, angle)
        self.contrast.show_text(describe_contrast(design))
        self._show_message()
