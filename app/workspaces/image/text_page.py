"""The contrast of every line of text in a screenshot."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QGuiApplication

from app.state.app_state import AppState
from app.worker import Worker
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.page import Page
from colourmodels.core.progress import Progress
from colourmodels.images.picture import Picture, Region
from colourmodels.images.text.finding import find_texts
from colourmodels.images.text.found import FoundText
from colourmodels.images.text.report import group_by_pair, summarise, warn_of_transparency, write_report
from widgets.controls.buttons import icon_button
from widgets.controls.labels import Message, label
from widgets.controls.layouts import column, row
from widgets.image.canvas import Pin
from widgets.image.outlines import Mark, Outline
from widgets.image.text_list import TextList


def _mark_for(text: FoundText) -> Mark:
    if text.fails_when_large:
        return Mark.FAILS
    return Mark.FAILS_IF_SMALL if text.fails else Mark.PASSES


def _holds(box: Region, x: float, y: float) -> bool:
    return box.left <= x < box.left + box.width and box.top <= y < box.top + box.height


def _search(picture: Picture, progress: Progress) -> tuple[list[FoundText], list[str]]:
    return find_texts(picture, progress=progress), warn_of_transparency(picture)


class TextPage(Page):
    busy_text = "Finding text"
    stretch = 3
    takes_colours = False
    hint = "click a line, or box one that was missed"

    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document)
        self.texts: list[FoundText] = []
        self._picture: Picture | None = None
        self._measurer = state.new_worker()
        self.summary = label(role="heading", wrap=True)
        self.copy = icon_button("copy", "Copy the report", self._copy, "Copy every line's figures as text")
        self.message = Message()
        self.list = TextList()
        # The current row follows the focus, which is no choice of the user's; the selection does not.
        self.list.itemSelectionChanged.connect(self._use_chosen)
        self.list.itemClicked.connect(lambda _: self._use_chosen())
        self.list.itemActivated.connect(lambda _: self._show_chosen(zoomed=True))
        for worker in (self.worker, self._measurer):
            worker.failed.connect(lambda cause: self.message.say(f"The picture was not checked: {cause}."))
        heading = row(self.summary, self.copy)
        heading.setStretch(0, 1)
        layout = column(heading, self.message, self.list, gap=4)
        layout.setStretchFactor(self.list, 1)
        self.setLayout(layout)

    def workers(self) -> dict[Worker, str]:
        return super().workers() | {self._measurer: "Measuring"}

    @property
    def chosen(self) -> Sequence[FoundText]:
        """The lines that have the chosen pair of colours."""
        rows = self.list.selectedIndexes()
        return self.list.groups[rows[0].row()] if rows else ()

    def marks(self) -> tuple[Sequence[Region], Sequence[Pin]]:
        return [], []

    def outlines(self) -> Sequence[Outline]:
        boxes = {text.box for text in self.chosen}
        return [Outline(text.box, _mark_for(text), text.box in boxes) for text in self.texts]

    def take_click(self, x: int, y: int) -> None:
        if self._picture is None:
            return
        whole = self._picture.whole
        under = [text for text in self.texts if _holds(text.box.grown(text.box.height // 3, whole), x, y)]
        if under:
            self._choose(min(under, key=lambda text: abs(text.box.top + text.box.height / 2 - y)))

    def take_region(self, region: Region) -> None:
        if self._picture is not None:
            self._measurer.start(partial(find_texts, self._picture, region), self._take_boxed)

    def _take_boxed(self, boxed: list[FoundText]) -> None:
        """Add what a hand-drawn box holds, in place of what had been found just there, and choose its worst."""
        self.message.say("" if boxed else "That box is all one colour. Draw it round the text, with a little room.")
        if not boxed:
            return

        def is_replaced(old: FoundText) -> bool:
            left, top, width, height = old.box
            return any(_holds(new.box, left + width / 2, top + height / 2) for new in boxed)

        self._show([text for text in self.texts if not is_replaced(text)] + boxed)
        self._choose(boxed[0])

    def _choose(self, text: FoundText) -> None:
        with QSignalBlocker(self.list):
            self.list.setCurrentRow(next(place for place, group in enumerate(self.list.groups) if text in group))
        self._use(text)

    def _use_chosen(self) -> None:
        if self.chosen:
            self._use(self.chosen[0])
            self._show_chosen(zoomed=False)

    def _show_chosen(self, zoomed: bool) -> None:
        if self.chosen:
            self.sight_wanted.emit(self.chosen[0].box, zoomed)

    def _use(self, text: FoundText) -> None:
        """Load a pair into the contrast tool, and show that."""
        state = self.state
        state.current.choose_colour(text.colour)
        state.use_as_background(text.ground)
        state.current_settings.open_section("contrast", True)
        state.show_palette_column(True)
        self.changed.emit()

    def _copy(self) -> None:
        if self._picture is not None:
            QGuiApplication.clipboard().setText(write_report(self._picture, self.texts))
            self.copy.flash("Copied")

    def _show(self, texts: list[FoundText]) -> None:
        self.texts = sorted(texts, key=lambda text: text.contrast.ratio)
        with QSignalBlocker(self.list):
            self.list.show_groups(self._picture, group_by_pair(texts))
        self.summary.setText(summarise(texts))
        self.copy.setVisible(bool(texts))
        self.changed.emit()

    def _take_found(self, found: tuple[list[FoundText], list[str]]) -> None:
        texts, warnings = found
        if not texts:
            warnings.append("drag a box round anything to measure it")
        self.message.say(" ".join(f"{warning.capitalize()}." for warning in warnings), "")
        self._show(texts)

    def refresh(self) -> None:
        picture = self.document.loaded.picture if self.document.loaded else None
        if not self.is_new(picture):
            return
        self.worker.cancel()
        self._measurer.cancel()
        self._picture = picture
        self._show([])
        self.summary.setText("")
        self.message.say("")
        if picture is not None:
            self.worker.start(partial(_search, picture), self._take_found)
