"""The Image workspace: the picture, over one of several pages of controls."""

from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QPointF
from PySide6.QtGui import QGuiApplication, QImage, QShowEvent
from PySide6.QtWidgets import QFrame, QSizePolicy

from app.desktop.capture import Capture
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
from app.workspaces.image.tabs import Tabs
from app.workspaces.image.text_page import TextPage
from app.workspaces.image.vision_page import VisionPage
from colourmodels.core.colour import Colour
from colourmodels.images.picture import Picture, average
from widgets.controls.activity import Activity
from widgets.controls.buttons import button, icon_button
from widgets.controls.empty_page import EmptyPage
from widgets.controls.labels import Message, SteadyLabel, set_tip
from widgets.controls.layouts import PAD, column, holder, row, tab_after
from widgets.image.canvas import HELP, ZOOM_STEP
from widgets.image.emblem import Emblem


class _Listing(NamedTuple):
    name: str
    purpose: str
    """It is the tab's tip, and the heading while there is no picture."""
    build: Callable[[AppState, PictureDocument], Page]


# Each tab's pages. A tab with several becomes a menu.
_JOBS = {
    "Colours": {"colours": _Listing("Colours", "Take colours from a picture", ColoursPage)},
    "Recolour": {"recolour": _Listing("Recolour", "Try a picture in other colours", RecolourPage)},
    "Check": {
        "text": _Listing("Text contrast", "Find the text that is hard to read", TextPage),
        "vision": _Listing("Colour vision", "See a picture as colour-blind people do", VisionPage),
        "print": _Listing("Print", "See how a picture will print", PrintPage),
    },
    "Analyse": {
        "channels": _Listing("Channels", "See a picture's lightness, saturation or hue", ChannelsPage),
        "statistics": _Listing("Statistics", "Measure the hues in a picture", StatisticsPage),
        "isolate": _Listing("Isolate", "Find shapes and edges by their colour", IsolatePage),
        "lighting": _Listing("Lighting", "Follow a colour through changing light", LightingPage),
    },
}
_CAPTURE_TIP = "Take a picture of a region of the screen (Shift+I)"
_PAGES = {key: listing for pages in _JOBS.values() for key, listing in pages.items()}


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
        self.tabs = Tabs(
            {job: {key: (page.name, page.purpose) for key, page in pages.items()} for job, pages in _JOBS.items()}
        )
        self.tabs.chosen.connect(self._show_page)
        self.whole = button("Whole picture", lambda: document.study(None), "Stop studying the region", "flat")
        self.open = icon_button("open", "Open another picture", self._ask)
        self.capture = icon_button("capture", "Capture the screen", self._capture, _CAPTURE_TIP)
        self.shut = icon_button("close", "Close the picture", lambda: document.show(None))
        self.panes = Panes(state)
        self.panes.sampled.connect(self._sample)
        self.panes.region_chosen.connect(lambda region: self.page.take_region(region))
        self.panes.pixel_chosen.connect(lambda x, y: self.page.take_click(x, y))
        self.panes.view_changed.connect(self._show_status)
        canvas = self.panes.canvases[0]
        self.zoom_out = icon_button("zoom-out", "Zoom out", lambda: canvas.zoom_by(1 / ZOOM_STEP), "Zoom out (−)")
        self.zoom_in = icon_button("zoom-in", "Zoom in", lambda: canvas.zoom_by(ZOOM_STEP), "Zoom in (+)")
        self.fit = icon_button("fit", "Fit", canvas.fit, "Show all of the picture (0)")
        self.status = SteadyLabel("muted")
        self.activity = Activity()
        self.warnings = Message()
        self.activity.cancelled.connect(self._cancel)
        self._footer = holder(row(self.status, self.activity, self.whole, self.zoom_out, self.zoom_in, self.fit, gap=2))
        self._footer.setFixedHeight(28)
        # A progress bar that comes and goes must not widen the window.
        self._footer.setMinimumWidth(1)

        self._stage = row(self.panes)
        self._stage.setStretch(0, 1)
        self._request: EmptyPage | None = None
        self._body = column(self._stage, gap=12)
        self._body.setStretch(0, 4)
        self._full = holder(self._body)
        self.paste = button("Paste", self._paste, "Open the picture that is on the clipboard")
        self.empty = EmptyPage(
            "",
            "Drop a photograph, a screenshot or an SVG here.",
            button("Open a picture…", self._ask, f"It can be a {KIND_NAMES}", "main"),
            self.paste,
            button("Capture the screen", self._capture, _CAPTURE_TIP),
            picture=Emblem(),
        )
        top = row(self.tabs, None, self.open, self.capture, self.shut, gap=2)
        layout = column(top, self.empty, self._full, self.warnings, self._footer, pad=PAD)
        layout.setStretchFactor(self.empty, 1)
        layout.setStretchFactor(self._full, 1)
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
        canvas.pin_chosen.connect(colours.choose)
        canvas.pin_moved.connect(
            lambda index, x, y: colours.move_pin(index, x, y, canvas.pixel_at(QPointF(x + 0.5, y + 0.5)))
        )
        canvas.pin_double_clicked.connect(colours.toggle_lock)

    @property
    def page(self) -> Page:
        return self.pages[self.tabs.current]

    @property
    def is_idle(self) -> bool:
        return self.panes.is_idle and not any(worker.busy for worker in (*self._watched, self.document.follower))

    def _ask(self) -> None:
        if paths := dialogs.ask_to_open(self, "Open a picture", f"Pictures ({PICTURE_PATTERNS})"):
            self.document.open(paths)

    def _paste(self) -> None:
        data = QGuiApplication.clipboard().mimeData()
        if data and (paths := [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]):
            self.document.open(paths)
        elif data and data.hasImage():
            self.document.open([QImage(data.imageData())])
        else:
            self.state.notify("There is no picture on the clipboard.", "picture", brief=True)

    @cached_property
    def screen_capture(self) -> Capture:
        capture = Capture(self.window(), self.state.new_worker())
        capture.taken.connect(self.document.open_screenshot)
        capture.failed.connect(lambda cause: self.state.notify(f"The screen was not captured: {cause}.", "picture"))
        return capture

    def _capture(self) -> None:
        self.screen_capture.start()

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
            page = self.pages[key] = _PAGES[key].build(self.state, self.document)
            self._body.addWidget(page, page.stretch)
            tab_after(self.panes, page)
            page.changed.connect(self.refresh)
            page.sight_wanted.connect(self.panes.canvases[0].reveal)
            for worker, text in page.workers().items():
                self._watch(worker, text)
        if any(built.isAncestorOf(self.focusWidget()) for built in self.pages.values() if self.focusWidget()):
            self.panes.canvases[0].setFocus()
        for other_key, other in self.pages.items():
            if other_key != key:
                other.setVisible(False)
        self.pages[key].setVisible(True)
        self.refresh()

    def _sample(self, part: Picture) -> None:
        if self.page.takes_colours:
            self._sampler.start(partial(average, part), self._take)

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
        self.empty.heading.setText(_PAGES[self.tabs.current].purpose)
        self.empty.setVisible(loaded is None)
        for control in (self.open, self.capture, self.shut, self.zoom_out, self.zoom_in, self.fit):
            control.setVisible(loaded is not None)
        self.whole.setVisible(region is not None)
        self._show_request(self.page.request)
        self.panes.show_panes(self.page.panes(loaded.picture) if loaded else (), loaded.drawing if loaded else None)
        regions, pins = self.page.marks()
        outlines = self.page.outlines()
        for canvas in self.panes.canvases:
            canvas.show_marks(regions, pins, outlines)
        notes = loaded.warnings if loaded else ()
        self.warnings.say(" ".join(f"{note[0].upper()}{note[1:]}." for note in notes), "")
        self._show_status()

    def _show_request(self, request: EmptyPage | None) -> None:
        """Put what the page is waiting for beside the picture, where its result will be."""
        if request is self._request:
            return
        if self._request:
            if self._request.isAncestorOf(self.focusWidget()):
                self.panes.canvases[0].setFocus()
            self._request.hide()
            self._stage.removeWidget(self._request)
        self._request = request
        if request:
            request.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            self._stage.addWidget(request, 1)
            request.show()
            tab_after(self.panes, request)

    def _show_status(self) -> None:
        facts = []
        if loaded := self.document.loaded:
            canvas = self.panes.canvases[0]
            facts = [loaded.name, f"{loaded.picture.whole.width:,} × {loaded.picture.whole.height:,}"]
            if region := self.document.region:
                facts.append(f"region {region.width:,} × {region.height:,}")
            if not canvas.fitted:
                facts.append(f"{canvas.zoom / canvas.devicePixelRatioF():.0%}")
            elif not region:
                facts.append(self.page.hint)
        self.status.show_text(" · ".join(facts))
        set_tip(self.status, f"{self.status.text}\n\n{HELP}" if loaded else "")
