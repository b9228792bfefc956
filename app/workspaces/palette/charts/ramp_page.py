"""A heat-map scale's first page: its key colours, its steps, and how it looks on a map and in a table."""

from functools import partial

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QResizeEvent

from app.panels.palettes.actions import PaletteActions
from app.state.app_state import AppState
from app.workspaces.palette.charts.page import ChartPage
from app.workspaces.palette.charts.ramp_edits import RampEdits
from colourmodels.core.colour import Colour
from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import css_fit_all
from colourmodels.design.ramps.measuring import MOST_EVEN_STEPS
from colourmodels.design.ramps.recipe import MOST_KEYS, STEP_COUNTS, Ramp
from colourmodels.design.ramps.review import review_ramp
from colourmodels.palettes.chart_rows import find_own_row
from colourmodels.palettes.looseness import is_ramp
from colourmodels.palettes.ramps import GROUP, find_waiting_edits, is_edited
from widgets.charts.heat_samples import SampleMap, SampleTable
from widgets.charts.steps import StepBand
from widgets.charts.visions import qcolours
from widgets.compare.stops import StopRow
from widgets.controls.buttons import Segments, button, icon_button
from widgets.controls.fields import whole_number
from widgets.controls.labels import set_tip
from widgets.controls.layouts import PAD, column, row

_KINDS = {"sequential": "Sequential", "diverging": "Diverging"}
_KIND_TIPS = {"sequential": "For values from low to high", "diverging": "For values on each side of a middle"}
_BAND_SHARE = 0.13
_BAND_HEIGHTS = (56, 140)


class RampPage(ChartPage):
    def __init__(self, state: AppState, actions: PaletteActions) -> None:
        band = StepBand()
        super().__init__(state, actions, band)
        self.band = band
        self.edits = edits = RampEdits(state)
        self.kind = Segments("Kind of scale", _KINDS, _KIND_TIPS)
        self.kind.chosen.connect(self._choose_kind)
        self.count = whole_number("Number of steps", STEP_COUNTS[0], STEP_COUNTS[-1], " steps")
        self.count.valueChanged.connect(self._set_count)
        self.reverse = icon_button("swap", "Reverse", edits.reverse)
        self.keys = StopRow("key colour", [self.reverse], edits.set_keys)
        self.keys.selected.connect(self._flip_editing)
        self.keys.entered.connect(edits.set_key)
        self.keys.removed.connect(edits.remove_key)
        self.keys.add.clicked.connect(lambda: edits.add_key())
        set_tip(self.keys.add, "Add a colour for the scale to pass through")
        self.map = SampleMap()
        self.table = SampleTable()
        self.reset = button("Reset steps", edits.reset, "Take back the colours that steps were given by hand")
        samples = row(self.map, self.table, gap=PAD)
        samples.setStretch(0, 4)
        samples.setStretch(1, 3)
        layout = column(
            row(self.kind, self.count, None, self.copy, self.options),
            self.keys,
            column(self.band, self.lay_out_line(), gap=4),
            samples,
            self.lay_out_foot(self.reset),
        )
        layout.setStretchFactor(samples, 1)
        self.setLayout(layout)
        state.editing.changed.connect(self._show_keys)

    def resizeEvent(self, event: QResizeEvent) -> None:
        least, most = _BAND_HEIGHTS
        self.band.setFixedHeight(min(max(round(self.height() * _BAND_SHARE), least), most))

    def _choose_kind(self, key: str) -> None:
        self.edits.set_diverging(key == "diverging")
        # The change may have been refused.
        self.refresh()

    def _set_count(self, count: int) -> None:
        self.edits.change("set the number of steps", count=count)
        self.refresh()

    def _flip_editing(self, place: int) -> None:
        if place == self.edits.edited_place:
            self.state.editing.stop()
        else:
            self.edits.edit_key(place)

    def fill_menu(self) -> None:
        if ramp := self.state.library.palette.ramp:
            self.offer_options(ramp.recipe.gamut, GROUP)

    def hold_to(self, gamut: str) -> None:
        self.edits.change("hold to a gamut", gamut=gamut)

    def _show_keys(self) -> None:
        if ramp := self.state.library.palette.ramp:
            self.keys.counts = range(2, 3) if ramp.recipe.diverging else range(1, MOST_KEYS + 1)
            self.keys.show_stops(ramp.recipe.keys, self.edits.edited_place)
            self.keys.add.setVisible(not ramp.recipe.diverging)

    def refresh(self) -> None:
        palette = self.state.library.palette
        if (ramp := palette.ramp) is None or not is_ramp(palette):
            return
        super().refresh()
        self._show_keys()
        colours = [swatch.colour for swatch in find_own_row(palette)]
        seen = qcolours(css_fit_all(Colours.of(colours)), self.state.settings.preview_vision)
        self.table.is_signed = ramp.recipe.diverging
        # Each takes a turn of its own in a drag.
        for sample in (self.map, self.table):
            self.state.pacer.follow(partial(sample.show_colours, seen), key=sample)
        if self.state.library.in_gesture:
            return
        self.kind.show_choice("diverging" if ramp.recipe.diverging else "sequential")
        with QSignalBlocker(self.count):
            self.count.setValue(ramp.recipe.count)
        self._judge(ramp, colours, is_edited(palette))

    def _judge(self, ramp: Ramp, colours: list[Colour], edited: bool) -> None:
        marked = frozenset(at for at, colour in enumerate(colours) if colour != ramp.colours[at])
        self.band.show_marks(marked, "set by hand")
        self.reset.setVisible(edited)
        review = review_ramp(colours, ramp.recipe.diverging)
        self.hint.show_text("Type or click a key colour above. Double-click a step to change it alone.")
        verdict = "The steps are even, and every reader sees them in order."
        warnings = [*self.check_printing(ramp.colours, ramp.recipe.gamut, "steps"), *review.warnings]
        if warnings:
            verdict = f"{warnings[0]}."
        elif not review.is_even and (edited or len(colours) <= MOST_EVEN_STEPS):
            verdict = "Every reader sees the steps in order, but they are not quite even."
        elif not review.is_even:
            # Among so many steps, rounding to hex codes is a large part of each.
            verdict = "Every reader sees the steps in order."
        details = warnings[1:]
        if edited:
            details.append("Steps were changed by hand, and stay so until you reset them")
        if find_waiting_edits(self.state.library.palette):
            details.append("Some of your changes need more steps to show")
        details += [ramp.summary, "Point here to see which"] if ramp.summary else ramp.notes
        # The figures give way to what matters more.
        figures = [review.describe_steps()]
        if len(details) > 1:
            self.show_verdict(verdict, details, tip=[*ramp.notes, *figures])
        else:
            self.show_verdict(verdict, [*details, *figures])
