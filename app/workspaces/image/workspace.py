"""The Image workspace: the picture, over one of several pages of controls."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame

from app.files.pictures import KIND_NAMES, PICTURE_PATTERNS
from app.state.app_state import AppState
from app.ui import dialogs
from app.worker import Worker
from app.workspaces.image.channels_page import ChannelsPage
from app.workspaces.image.colours_page import ColoursPage
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.isolate_page import IsolatePage
from app.workspaces.image.lighting_page import LightingPage
from app.workspaces.image.page import Page
from app.workspaces.image.panes import Panes
from app.workspaces.image.print_page import PrintPage
from app.workspaces.image.recolour_page import RecolourPage
from app.workspaces.image.statistics_page import StatisticsPage
from colourmodels.core.colour import Colour
from colourmodels.images.picture import Region, average
from widgets.controls.activity import Activity
from widgets.controls.buttons import OverflowSegments, button, menu_button
from widgets.controls.labels import Message, SteadyLabel, label, set_tip
from widgets.controls.layouts import PAD, column, holder, row, tab_after
from widgets.image.canvas import HELP

_PAGES: dict[str, tuple[str, str, Callable[[AppState, PictureDocument], Page]]] = {
    "colours": ("Colours", "The picture's palette", ColoursPage),
    "channels": ("Channels", "A channel of two models, side by side", ChannelsPage),
    "statistics": ("Statistics", "Hue means and histograms", StatisticsPage),
    "print": ("Print", "A soft proof on the chosen press", PrintPage),
    "recolour": ("Recolour", "Turn hues, scale saturation and shift lightness in any model", RecolourPage),
    "isolate": ("Isolate", "Morphology and edges", IsolatePage),
    "lighting": ("Lighting", "Check a colour across photographs taken in changing light", LightingPage),
}
_TABS = ("colours", "channels", "statistics")


class ImageWorkspace(QFrame):
    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__()
        self.setProperty("role", "stage")
        self.setAccessibleName("Image workspace")
        self.state = state
        self.document = document
        self.pages: dict[str, Page] = {}
        self._watched: dict[Worker, str] = {}
        self._sampler = state.new_worker()
        self.tabs = OverflowSegments("Page", "Tools", {key: page[:2] for key, page in _PAGES.items()}, _TABS)
        self.tabs.chosen.connect(self._show_page)
        self.whole = button("Whole picture", lambda: document.study(None), "Stop studying the region", "flat")
        self.fit = button("Fit", lambda: self.panes.canvases[0].fit(), "Show all of the picture (0)", "flat")
        self.panes = Panes(state)
        self.panes.region_chosen.connect(self._sample)
        self.status = SteadyLabel("muted")
        self.activity = Activity()
        self.warnings = Message()
        self.activity.cancelled.connect(self._cancel)
        footer = holder(row(self.status, self.activity, self.whole, self.fit, gap=4))
        footer.setFixedHeight(28)

        self.file, menu = menu_button("Picture")
        menu.addAction("Open…", self._ask)
        menu.addAction("Close", lambda: document.show(None))
        self._body = column(row(self.tabs, None, self.file), self.panes)
        self._body.setStretch(1, 4)
        self._full = holder(self._body)
        self._empty = self._build_invitation()
        layout = column(self._empty, self._full, self.warnings, footer, gap=4, pad=PAD)
        layout.setContentsMargins(PAD, PAD, PAD, 4)
        self.setLayout(layout)

        for worker, text in (
            (document.loader, "Opening"),
            (document.counter, "Counting colours"),
            (self._sampler, "Averaging"),
            (self.panes.refiner, "Refining"),
        ):
            self._watch(worker, text)
        document.changed.connect(self.refresh)
        state.current_settings.changed.connect(self.refresh)
        self._show_page("colours")
        colours = self.page
        assert isinstance(colours, ColoursPage)
        canvas = self.panes.canvases[0]
        canvas.pin_chosen.connect(colours.choose)
        canvas.pin_moved.connect(colours.move_pin)
        canvas.pin_double_clicked.connect(colours.toggle_lock)

    def _build_invitation(self) -> QFrame:
        lines = (
            label("Take colours from a picture", "heading"),
            label(f"Drop one here, paste one, or open a {KIND_NAMES}.", "muted", True),
        )
        for line in lines:
            line.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        return holder(column(None, *lines, row(None, button("Open a picture…", self._ask), None), None, gap=12))

    @property
    def page(self) -> Page:
        return self.pages[self.tabs.current]

    @property
    def is_idle(self) -> bool:
        return self.panes.is_idle and not any(worker.busy for worker in self._watched)

    def _ask(self) -> None:
        if paths := dialogs.ask_to_open(self, "Open a picture", f"Pictures ({PICTURE_PATTERNS})"):
            self.document.open(paths)

    def _watch(self, worker: Worker, text: str) -> None:
        self._watched[worker] = text
        worker.busy_changed.connect(self._show_activity)
        worker.progressed.connect(self.activity.show_progress)
        self._show_activity()

    def _show_activity(self) -> None:
        self.activity.show_work(next((text for worker, text in self._watched.items() if worker.busy), ""))

    def _cancel(self) -> None:
        for worker in self._watched:
            worker.cancel()

    def _show_page(self, key: str) -> None:
        if key not in self.pages:
            page = self.pages[key] = _PAGES[key][2](self.state, self.document)
            self._body.addWidget(page, page.stretch)
            tab_after(self.panes, page)
            page.changed.connect(self.refresh)
            for worker, text in page.workers().items():
                self._watch(worker, text)
        if any(built.isAncestorOf(self.focusWidget()) for built in self.pages.values() if self.focusWidget()):
            self.panes.canvases[0].setFocus()
        for other_key, other in self.pages.items():
            if other_key != key:
                other.setVisible(False)
        self.pages[key].setVisible(True)
        self.refresh()

    def _sample(self, region: Region) -> None:
        if self.document.loaded:
            self._sampler.start(partial(average, self.document.loaded.picture.part(region)), self._take)
            if region[2:] != (1, 1):
                self.page.take_region(region)

    def _take(self, colour: Colour) -> None:
        self.state.current.choose_colour(colour)
        self.page.take_sample(colour)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        loaded = self.document.loaded
        region = self.document.region
        opened = loaded is not None and self._full.isHidden()
        self._full.setVisible(loaded is not None)
        if opened:
            self.panes.canvases[0].show()
            self.panes.canvases[0].setFocus()
        self._empty.setVisible(loaded is None)
        self.fit.setVisible(loaded is not None)
        self.whole.setVisible(region is not None)
        self.panes.show_panes(self.page.panes(loaded.picture) if loaded else ())
        regions, pins = self.page.marks()
        for canvas in self.panes.canvases:
            canvas.picture = loaded.picture if loaded else None
            canvas.show_marks(regions, pins)
        facts = [loaded.name, "{2:,} × {3:,}".format(*loaded.picture.whole)] if loaded else []
        if region:
            facts.append(f"region {region.width:,} × {region.height:,}")
        if loaded:
            facts.append("click for a colour, or drag a region")
        notes = loaded.warnings if loaded else ()
        self.warnings.say(" ".join(f"{note[0].upper()}{note[1:]}." for note in notes), "")
        self.status.show_text(" · ".join(facts))
        set_tip(self.status, f"{self.status.text}\n\n{HELP}" if loaded else "")
