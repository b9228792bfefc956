"""Choosing colours for a chart, which stay apart with any colour vision."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QWidget

from app.state.app_state import AppState
from app.ui.background_entry import BackgroundEntry
from app.ui.colour_menu import offer_colour_menus
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import SRGB
from colourmodels.design.distinct import CHART_SIZES, ChartSet, assess, chart_set, closest_text
from colourmodels.design.separation import CHART_VISIONS, as_drawn
from colourmodels.measures.vision import VISIONS
from colourmodels.palettes.numbering import number_swatches
from widgets.charts.sample import SampleChart
from widgets.charts.set_view import SetView, qcolours
from widgets.controls.buttons import Segments, button
from widgets.controls.fields import whole_number
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, row
from widgets.reader.spoken import announce

# Under this CIEDE2000, small marks of two colours are easily taken for each other.
_CONFUSABLE = 10


def _describe_verdict(found: ChartSet) -> str:
    if found.is_apart:
        return "Every pair stays clearly apart, in all four visions."
    if found.closest.difference >= _CONFUSABLE:
        return "Every pair can be told apart, but some are closer than they should be."
    return "Two of these colours are easily confused."


class ChartSetDialog(QDialog):
    """Searches for chart colours. Locked ones keep their places, and each search fills the rest."""

    def __init__(self, state: AppState, parent: QWidget) -> None:
        super().__init__(parent)
        self._state = state
        self._seed = 0
        self.colours: list[Colour] = []
        self._locked: dict[int, Colour] = {}
        self.setWindowTitle("Chart colours")
        self.count = whole_number("Number of colours", CHART_SIZES[0], CHART_SIZES[-1], " colours")
        self.count.setValue(7)
        self.count.valueChanged.connect(self._search)
        self.lock_current = button("Lock current colour", self._lock_current, "Put it in the set, and keep it there")
        offer_colour_menus(self, state)
        self.background = BackgroundEntry("Background", state)
        self.background.field.setFixedWidth(self.fontMetrics().horizontalAdvance("#dddddddd") + 32)
        self.background.entered.connect(self._set_background)
        self.view = SetView(CHART_SIZES[-1])
        self.chart = SampleChart()
        self.view.toggled.connect(self._toggle)
        self.vision = Segments("Vision for the sample charts", {key: VISIONS[key] for key in CHART_VISIONS})
        self.vision.chosen.connect(self._draw)
        self.verdict = label("Choosing colours…", "heading")
        self.detail = label(role="muted", wrap=True)
        # Room for a warning, so that the charts do not jump from one set to the next.
        self.detail.setMinimumHeight(3 * self.fontMetrics().lineSpacing() + 2)
        self.detail.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.another = button("Another", self._search_again, "Choose again all that is not locked (N)")
        self.add = button("Add to palette", self._add)
        self.worker = state.new_worker()
        self.worker.failed.connect(self._show_failure)
        self.finished.connect(self.worker.cancel)
        layout = column(
            row(self.count, self.another, self.lock_current, None, self.background),
            self.background.message,
            self.view,
            row(label("Click a colour to lock it.", "muted"), None, self.vision),
            self.chart,
            column(self.verdict, self.detail, gap=2),
            row(None, button("Close", self.reject), self.add),
            gap=12,
            pad=PAD,
        )
        layout.setStretchFactor(self.chart, 1)
        self.setLayout(layout)
        self.resize(760, 560)

    def start(self) -> None:
        self.background.show_colour(self._state.settings.background_colour)
        self._search()
        self.open()
        self.another.setFocus()

    def _set_background(self, colour: Colour) -> None:
        self._state.use_as_background(colour)
        self.background.show_colour(colour)
        self._search()

    def _search_again(self) -> None:
        self._seed += 1
        self._search()

    def _toggle(self, index: int) -> None:
        if self._locked.pop(index, None) is None and len(self._locked) < CHART_SIZES[-1]:
            self._locked[index] = self.colours[index]
        if self.worker.busy:
            self._search()
        self._draw()

    def _lock_current(self) -> None:
        self._locked[min(set(range(CHART_SIZES[-1])) - set(self._locked))] = self._state.selection.colour
        self._search()

    def _search(self) -> None:
        self._enable_controls()
        count = self.count.value()
        seed = self._seed
        background = self._state.settings.background_colour
        # A lock beyond the end of a smaller set moves to its last free place.
        for index in sorted((place for place in self._locked if place >= count), reverse=True):
            self._locked[max(set(range(count)) - set(self._locked))] = self._locked.pop(index)
        kept = [self._locked[index] for index in sorted(self._locked)]
        self.add.setEnabled(False)
        gamut = self._state.settings.press or SRGB
        self.worker.start(
            lambda progress: chart_set(count, kept, background, seed, progress, gamut).colours[len(kept) :], self._show
        )

    def _show(self, fresh: Sequence[Colour]) -> None:
        others = iter(fresh)
        self.colours = [self._locked.get(index) or next(others) for index in range(len(fresh) + len(self._locked))]
        numbers = [str(index + 1) for index in range(len(self.colours))]
        found = assess(self.colours, self._locked, self._state.settings.background_colour, numbers)
        # A set that falls short has a warning about that same pair.
        closest = [closest_text(found.closest)] if found.is_apart else []
        self.verdict.setText(_describe_verdict(found))
        self.detail.setText(" ".join((*closest, *(f"{warning}." for warning in found.warnings))))
        announce(self, self.verdict.text())
        self.add.setEnabled(True)
        self._draw()

    def _show_failure(self, cause: str) -> None:
        self.verdict.setText(f"No colours were chosen: {cause}.")
        self.detail.clear()
        announce(self, self.verdict.text())

    def _enable_controls(self) -> None:
        with QSignalBlocker(self.count):
            self.count.setMinimum(max(CHART_SIZES[0], len(self._locked)))
        self.another.setEnabled(len(self._locked) < self.count.value())
        has_room = len(self._locked) < CHART_SIZES[-1]
        self.lock_current.setEnabled(has_room and self._state.selection.colour not in self._locked.values())

    def _draw(self) -> None:
        background = self._state.settings.background_colour
        vision = self.vision.current
        srgb = as_drawn(self.colours, background)
        self.view.show_colours(srgb, [index in self._locked for index in range(len(srgb))])
        self.chart.show_colours(qcolours(srgb, vision), qcolours(as_drawn([background], None), vision)[0])
        self._enable_controls()

    def _add(self) -> None:
        library = self._state.library
        library.add(number_swatches(self.colours, "chart", library.palette.swatches))
        self.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_N:
            self.another.click()
        else:
            super().keyPressEvent(event)
