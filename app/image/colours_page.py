"""The palette that the picture, or its region, comes down to."""

from collections.abc import Sequence
from pathlib import Path

from app.image.document import PictureDocument
from app.image.page import Page
from app.state.settings import MOST_EXTRACTED
from app.state.studio import Studio
from colourmodels.images.extraction import Extracted, extract_from
from colourmodels.images.picture import Region
from colourmodels.palettes.palette import Palette, Swatch
from widgets.controls.buttons import button
from widgets.controls.fields import whole_number
from widgets.controls.layouts import column, row
from widgets.image.canvas import Pin
from widgets.image.shares import ShareRow
from widgets.look import qcolour


class ColoursPage(Page):
    busy_text = "Finding colours"

    def __init__(self, studio: Studio, document: PictureDocument) -> None:
        super().__init__(studio, document)
        self.extracted: Sequence[Extracted] = ()
        self.row = ShareRow(MOST_EXTRACTED)
        self.row.chosen.connect(studio.current.choose_colour)
        self.count = whole_number("Number of colours", 1, MOST_EXTRACTED, " colours")
        self.count.setValue(studio.settings.extracted)
        self.count.valueChanged.connect(lambda count: studio.preferences.change(extracted=count))
        self.add = button("Add to palette", lambda: studio.add_to_palette(self._swatches()))
        self.keep = button("Keep as a new palette", self._keep)
        self.setLayout(column(self.row, row(self.count, None, self.add, self.keep)))

    def _swatches(self) -> tuple[Swatch, ...]:
        return tuple(Swatch(each.colour) for each in self.extracted)

    def _keep(self) -> None:
        self.studio.shelf.add_palette(
            Palette(Path(self.document.loaded.name).stem if self.document.loaded else "", self._swatches())
        )
        self.studio.show_shelf(True)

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
        subject, census, count = self.document.subject, self.document.census, self.studio.settings.extracted
        if self.is_new(subject, census, count):
            self.worker.cancel()
            self._show(())
            if subject and census:
                self.worker.start(lambda progress: extract_from(census, subject, count, progress), self._show)
