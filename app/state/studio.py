"""Everything that one window works on. It is passed to each part; there are no globals."""

from PySide6.QtGui import QUndoStack

from app.state.current import CurrentColour
from app.state.selection import Selection
from app.state.settings import Preferences, Settings
from app.worker import Worker
from colourmodels.colour import from_bytes
from colourmodels.notation.writing import notations

FIRST_COLOUR = from_bytes(0x3A, 0x7B, 0xD5)


class Studio:
    def __init__(self, selection: Selection | None = None, settings: Settings | None = None) -> None:
        self.history = QUndoStack()
        self.history.setUndoLimit(1000)
        self.current = CurrentColour(selection or Selection.of(FIRST_COLOUR), self.history)
        self.preferences = Preferences(settings or Settings())
        self._workers: list[Worker] = []

    def new_worker(self) -> Worker:
        """A worker that `close` will stop."""
        self._workers.append(Worker())
        return self._workers[-1]

    def close(self) -> None:
        for worker in self._workers:
            worker.close()

    @property
    def selection(self) -> Selection:
        return self.current.selection

    @property
    def settings(self) -> Settings:
        return self.preferences.now

    def colour_text(self, key: str = "") -> str:
        """The current colour in a notation, the chosen one by default; its fallback if that cannot hold it."""
        notation = notations()[key or self.settings.notation]
        return notation.write(self.selection.shown if notation.srgb_only else self.selection.colour)

    def undo(self) -> None:
        self.current.commit()
        self.history.undo()

    def redo(self) -> None:
        self.current.commit()
        self.history.redo()
