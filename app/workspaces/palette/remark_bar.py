"""The line over the preview, which says one thing at a time and offers one click to change it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QSizePolicy, QWidget

from widgets.controls.buttons import button
from widgets.controls.labels import label, set_tip
from widgets.controls.layouts import row


class Note(NamedTuple):
    words: str
    offer: str = ""
    accept: Callable[[], object] | None = None
    role: str = ""
    """The style sheet's rule for the words."""


class RemarkBar(QWidget):
    """Its height never depends on what it says, so the preview does not jump."""

    def __init__(self) -> None:
        super().__init__()
        self.notes: Sequence[Note] = ()
        self._place = 0
        self.words = label(wrap=True)
        self.words.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.offer = button("", self._accept)
        self.next = button("", self._show_next, "Show the next remark", "flat")
        layout = row(self.words, self.offer, self.next)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.fit_lines(2)

    def fit_lines(self, count: int) -> None:
        self.setFixedHeight(count * self.fontMetrics().lineSpacing() + 4)

    def show_notes(self, notes: Sequence[Note]) -> None:
        """Show the same place among the notes if there are as many as before, so that an offer can be taken back."""
        if len(notes) != len(self.notes):
            self._place = 0
        self.notes = notes
        self._show()

    def _show(self) -> None:
        note = self.notes[self._place]
        self.words.setText(note.words)
        set_tip(self.words, note.words)
        if self.words.property("role") != note.role:
            self.words.setProperty("role", note.role)
            self.words.style().polish(self.words)
        self.offer.setText(note.offer)
        self.offer.setAccessibleName(note.offer)
        self.offer.setAccessibleDescription(note.words)
        self.offer.setVisible(bool(note.offer))
        count = f"{self._place + 1} of {len(self.notes)}"
        self.next.setText(f"{count} ›")
        self.next.setAccessibleName(f"Next remark. This is {count}: {note.words}")
        self.next.setVisible(len(self.notes) > 1)

    def _show_next(self) -> None:
        self._place = (self._place + 1) % len(self.notes)
        self._show()

    def _accept(self) -> None:
        if accept := self.notes[self._place].accept:
            accept()
