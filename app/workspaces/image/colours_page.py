"""The palette that the picture, or its region, comes down to."""

from collections.abc import Sequence
from pathlib import Path

from app.state.app_state import AppState
from app.state.settings import MOST_EXTRACTED
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.page import Page
from colourmodels.images.extraction import Extracted, extract_from
from colourmodels.images.picture import Region
from colourmodels.palettes.palette import Palette, Swatch
from widgets.controls.buttons import button
from widgets.controls.fields import whole_number
from widgets.controls.layouts import column, row
from widgets.image.canvas import Pin
from widgets.image.shares import ShareRow
from widgets.painting import qcolour


class ColoursPage(Page):
    busy_text = "Finding colours"

    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document)
        self.extracted: Sequence[Extracted] = ()
        self.row = ShareRow(MOST_EXTRACTED)
        self.row.chosen.connect(state.current.choose_colour)
        self.count = whole_number("Number of colours", 1, MOST_EXTRACTED, " colours")
        self.count.setValue(state.settings.extracted)
        self.count.valueChanged.connect(lambda count: state.current_settings.change(extracted=count))
        self.add = button("Add to palette", lambda: state.add_to_palette(self._swatches()))
        self.keep = button("Keep as a new palette", self._keep)
        self.setLayout(column(self.row, row(self.count, None, self.add, self.keep)))

    def _swatches(self) -> tuple[Swatch, ...]:
        return tuple(Swatch(each.colour) for each in self.extracted)

    def _keep(self) -> None:
        self.state.library.add_palette(
            Palette(Path(self.document.loaded.name).stem if self.document.loaded else "", self._swatches())
        )
        self.state.show_palette_column(True)

    def marks(self) -> tuple[Sequence[Region], Sequence[Pin]]:
        left, top, _, _ = self.document.region or (0, 0, 0, 0)
        numbered = enumerate(self.extracted, 1)
        return super().marks()[0], [
            Pin(left + each.place[0], top + each.place[1], qcolour(each.colour), str(n)) for n, each in numbered
        ]

    def _show(self, extracted: Sequence[Extracted]) -> None:
        self.extracted = extracted
        self.row.show_palette(extracted)
        for control in (self.add, self.keep):
            control.setEnabled(bool(extracted))
        self.changed.emit()

    def refresh(self) -> None:
        subject, counts, count = self.document.subject, self.document.counts, self.state.settings.extracted
        if self.is_new(subject, counts, count):
            self.worker.cancel()
            self._show(())
            if subject and counts:
                self.worker.start(lambda progress: extract_from(counts, subject, count, progress), self._show)
