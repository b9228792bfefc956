"""The first page of chart colours, which stay apart with any colour vision."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QKeySequence, QShortcut

from app.panels.palettes.actions import PaletteActions
from app.state.app_state import AppState
from app.ui.background_entry import BackgroundEntry
from app.workspaces.palette.charts.page import ChartPage
from app.workspaces.palette.charts.search import ChartSearch
from colourmodels.core.colour import Colour
from colourmodels.design.distinct import CHART_SIZES, ChartSet, assess, closest_text
from colourmodels.design.separation import as_drawn
from colourmodels.palettes import chart_sets
from colourmodels.palettes.chart_rows import CHART_GROUP, find_own_row
from colourmodels.palettes.looseness import is_chart_set
from widgets.charts.sample import SampleChart
from widgets.charts.visions import VisionRows, qcolours
from widgets.controls.buttons import button
from widgets.controls.fields import whole_number
from widgets.controls.layouts import Flow, column, holder, row
from widgets.ideas.stripes import Stripes

# Under this CIEDE2000, small marks of two colours are easily taken for each other.
_CONFUSABLE = 10
_LEAST_STRIPE = 136
_LEAST_CHART = 84


def _describe_verdict(found: ChartSet) -> str:
    if found.is_apart:
        return "Every pair stays clearly apart, in all four visions."
    if found.closest.difference >= _CONFUSABLE:
        return "Every pair can be told apart, but some are close."
    return "Two of these colours are easily confused."


class ChartSetPage(ChartPage):
    def __init__(self, state: AppState, actions: PaletteActions, search: ChartSearch) -> None:
        stripes = Stripes("N gives other colours, and L locks one.")
        super().__init__(state, actions, stripes)
        self.stripes = stripes
        self.search = search
        stripes.setMinimumHeight(_LEAST_STRIPE)
        stripes.lock_flipped.connect(self._flip_lock)
        self.another = button("Another", self._search_again, "Choose again all that is not locked (N)", "main")
        self.count = whole_number("Number of colours", CHART_SIZES[0], CHART_SIZES[-1], " colours")
        self.count.valueChanged.connect(lambda count: search.change(count=count))
        self.lock_current = button("Lock current colour", self._lock_current, "Put it in the set, and keep it there")
        self.background = BackgroundEntry("Background", state)
        self.background.field.setFixedWidth(self.fontMetrics().horizontalAdvance("#dddddddd") + 16)
        self.background.entered.connect(self._set_background)
        self.visions = VisionRows()
        self.chart = SampleChart()
        self.chart.setMinimumHeight(_LEAST_CHART)
        controls = holder(Flow(self.another, self.count, self.lock_current, self.background))
        top = row(controls, column(row(self.copy, self.options), None))
        top.setStretch(0, 1)
        layout = column(
            top,
            self.background.message,
            colours := column(stripes, self.visions, self.lay_out_line(), gap=4),
            self.chart,
            self.lay_out_foot(),
        )
        layout.setStretchFactor(colours, 1)
        layout.setStretchFactor(self.chart, 1)
        self.setLayout(layout)
        QShortcut(QKeySequence("N"), self, self.another.click)
        search.worker.busy_changed.connect(self._show_progress)
        search.worker.failed.connect(self.refresh)

    def _search_again(self) -> None:
        if chart := self.state.library.palette.chart:
            self.search.change(seed=chart.seed + 1)

    def _set_background(self, colour: Colour) -> None:
        self.state.use_as_background(colour)
        self.search.change(background=Colour(colour.srgb, colour.alpha))

    def _flip_lock(self, row: int) -> None:
        self.state.current.commit()
        library = self.state.library
        library.edit(
            "lock or unlock a colour", chart_sets.flip_lock(library.palette, self.stripes.swatches[row].colour)
        )

    def _lock_current(self) -> None:
        self.state.editing.stop()
        library = self.state.library
        colour = self.state.selection.colour
        locked = [swatch.colour for swatch in chart_sets.locked_places(library.palette).values()]
        if colour not in locked:
            library.edit("lock a colour", chart_sets.lock_in(library.palette, colour))
            self.search.change()

    def fill_menu(self) -> None:
        if chart := self.state.library.palette.chart:
            self.offer_options(chart.gamut, CHART_GROUP)

    def hold_to(self, gamut: str) -> None:
        self.search.change(gamut=gamut)

    def _show_progress(self) -> None:
        is_busy = self.search.worker.busy
        self.hint.show_text("Choosing colours…" if is_busy else "Lock the colours that you like.")

    def refresh(self) -> None:
        library = self.state.library
        palette = library.palette
        if (chart := palette.chart) is None or not is_chart_set(palette):
            return
        super().refresh()
        self._show_progress()
        locked = {swatch.id for swatch in chart_sets.locked_places(palette).values()}
        self.stripes.show_locks(locked)
        swatches = find_own_row(palette)
        colours = [swatch.colour for swatch in swatches]
        srgb = as_drawn(colours, chart.background)
        vision = self.state.settings.preview_vision
        self.visions.show_colours(srgb)
        self.chart.show_colours(qcolours(srgb, vision), qcolours(as_drawn([chart.background], None), vision)[0])
        if library.in_gesture:
            return
        with QSignalBlocker(self.count):
            self.count.setMinimum(max(CHART_SIZES[0], len(locked)))
            if not self.search.worker.busy:
                self.count.setValue(len(colours))
                self.background.show_colour(chart.background)
        self.another.setEnabled(len(locked) < len(colours))
        self.lock_current.setEnabled(len(locked) < CHART_SIZES[-1])
        kept = [place for place, swatch in enumerate(swatches) if swatch.id in locked]
        found = assess(colours, kept, chart.background, [str(place + 1) for place in range(len(colours))], "locked")
        # A set that falls short has a warning about that same pair.
        closest = [closest_text(found.closest)] if found.is_apart else []
        printing = self.check_printing(list(chart.unlocked), chart.gamut, "colours")
        lines = [*(f"{warning}." for warning in printing), _describe_verdict(found), *closest, *found.warnings]
        self.show_verdict(lines[0], lines[1:])
