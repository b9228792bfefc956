"""The palette that the picture, or its region, comes down to."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from app.state.app_state import AppState
from app.state.settings import MOST_EXTRACTED
from app.state.undoable import Undoable
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.page import Page
from colourmodels.core.progress import Progress
from colourmodels.images.colour_counts import ColourCounts
from colourmodels.images.edge_blends import without_edge_blends
from colourmodels.images.extraction import Extracted, extract_from, with_locked, with_shares
from colourmodels.images.picture import Picture, Region, average
from colourmodels.palettes.palette import Palette, Swatch
from widgets.controls.buttons import button, icon_button
from widgets.controls.fields import whole_number
from widgets.controls.labels import set_tip
from widgets.controls.layouts import column, row
from widgets.image.canvas import Pin
from widgets.image.shares import ShareRow


class ColoursPage(Page):
    busy_text = "Finding colours"

    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document)
        self.extracted: Sequence[Extracted] = ()
        self.row = ShareRow(MOST_EXTRACTED)
        self.row.chosen.connect(self.choose)
        self._in_hand = 0
        self._locked: list[Extracted] = []
        self._locked_in: object = None
        self._picture_number = 0
        self._edited = Undoable[tuple[int, tuple[Extracted, ...]]]((0, ()), state.history)
        """The edited colours after the number of their picture, since an undo step outlives the picture."""
        self._edited.changed.connect(self._follow_edit)
        self.lock = icon_button("unlock", "Lock", lambda: self.toggle_lock(self._in_hand))
        self.lock.setCheckable(True)
        self.count = whole_number("Number of colours", 1, MOST_EXTRACTED, " colours")
        self.count.setValue(state.settings.extracted)
        self.count.valueChanged.connect(lambda count: state.current_settings.change(extracted=count))
        self.add = icon_button(
            "add", "Add to palette", partial(self._when_found, lambda: state.add_to_palette(self._swatches()))
        )
        self.keep = button("New palette", partial(self._when_found, self._keep_as_palette), role="main")
        self._waiting: Callable[[], None] | None = None
        self.setLayout(column(self.row, row(self.count, self.lock, None, self.add, self.keep)))

    def _swatches(self) -> tuple[Swatch, ...]:
        return tuple(Swatch(entry.colour) for entry in self.extracted)

    def _when_found(self, action: Callable[[], None]) -> None:
        """Run `action` once there are colours. The click may itself have entered a new number of them."""
        self._waiting = None if self.extracted else action
        if self.extracted:
            action()

    def _keep_as_palette(self) -> None:
        self.state.library.add_palette(
            Palette(Path(self.document.loaded.name).stem if self.document.loaded else "", self._swatches())
        )
        self.state.show_palette_column(True)

    def marks(self) -> tuple[Sequence[Region], Sequence[Pin]]:
        numbered = enumerate(self.extracted, 1)
        pins = [
            Pin(*entry.place, colour=entry.colour, text=str(number), movable=True, locked=entry.locked)
            for number, entry in numbered
        ]
        return super().marks()[0], pins

    def choose(self, index: int) -> None:
        if index < len(self.extracted):
            self._in_hand = index
            self.state.current.choose_colour(self.extracted[index].colour)
            self._edited.commit()
            self._show(self.extracted)

    def _follow_edit(self) -> None:
        picture, palette = self._edited.value
        if picture == self._picture_number:
            self._locked = [entry for entry in palette if entry.locked]
            self._show(palette)

    def _change(self, index: int, **fields: Any) -> None:
        palette = [replace(entry, **fields) if at == index else entry for at, entry in enumerate(self.extracted)]
        self._in_hand = index
        counts = self.document.counts
        self._edited.show(
            (self._picture_number, tuple(with_shares(palette, counts) if palette and counts else palette))
        )

    def toggle_lock(self, index: int) -> None:
        if index < len(self.extracted):
            self._change(index, locked=not self.extracted[index].locked)
            self._edited.commit()

    def move_pin(self, index: int, x: int, y: int, pixel: Picture | None = None) -> None:
        """Move a pin to a pixel, take its colour, and lock it there. `pixel` is what a sharper drawing has there."""
        if self.document.loaded:
            colour = average(pixel or self.document.loaded.picture.part(Region(x, y, 1, 1)))
            self._change(index, colour=replace(colour, alpha=1.0), place=(x, y), locked=True)

    def _show(self, extracted: Sequence[Extracted]) -> None:
        self.extracted = extracted
        if self._in_hand >= len(extracted):
            self._in_hand = 0
        self.row.show_palette(extracted, self.state.settings.press, self._in_hand)
        self.lock.setAccessibleName(f"Lock colour {self._in_hand + 1}")
        self.lock.setChecked(bool(extracted) and extracted[self._in_hand].locked)
        self.lock.picture = "lock" if self.lock.isChecked() else "unlock"
        set_tip(self.lock, f"Lock colour {self._in_hand + 1}, so that it stays when the number or the region changes")
        self.lock.setEnabled(bool(extracted))
        for control in (self.add, self.keep):
            control.setEnabled(bool(extracted) or self.worker.busy)
        self.changed.emit()

    def _take_extracted(self, count: int, extracted: Sequence[Extracted]) -> None:
        left, top, _, _ = self.document.region or (0, 0, 0, 0)
        palette = [replace(entry, place=(left + entry.place[0], top + entry.place[1])) for entry in extracted]
        if self._locked and self.document.counts:
            palette = with_shares(with_locked(palette, self._locked, count)[:MOST_EXTRACTED], self.document.counts)
        value = self._picture_number, tuple(palette)
        self._edited.restore(value, value)
        self._show(palette)
        if self._waiting:
            self._when_found(self._waiting)

    def refresh(self) -> None:
        subject = self.document.subject
        counts = self.document.counts
        count = self.state.settings.extracted
        if self.document.loaded is not self._locked_in:
            self._locked = []
            self._locked_in = self.document.loaded
            self._picture_number += 1
        self.row.show_palette(self.extracted, self.state.settings.press, self._in_hand)
        if self.is_new(subject, counts, count):
            self.worker.cancel()
            self._waiting = None
            if subject and counts:
                self.worker.start(
                    partial(_extract_palette, counts, subject, count), partial(self._take_extracted, count)
                )
            self._show(())


def _extract_palette(counts: ColourCounts, picture: Picture, count: int, progress: Progress) -> list[Extracted]:
    return without_edge_blends(extract_from(counts, picture, count, progress), counts)
