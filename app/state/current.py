"""The selection that every control shares, and its history."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from app.state.selection import Selection
from colourmodels.arrays import Triple
from colourmodels.colour import Colour
from colourmodels.spaces.base import Model


class CurrentColour(QObject):
    """Edits show at once, and become one undo step when `commit` ends the gesture."""

    changed = Signal()
    committed = Signal()

    def __init__(self, selection: Selection, history: QUndoStack) -> None:
        super().__init__()
        self.selection = selection
        self._history = history
        self._committed = self._before = selection

    @property
    def previous(self) -> Selection:
        """The colour before the gesture under way, or before the last one."""
        return self._before if self.selection == self._committed else self._committed

    def show(self, selection: Selection) -> None:
        if selection != self.selection:
            self.selection = selection
            self.changed.emit()

    def edit(self, model: Model, coordinates: Triple) -> None:
        # A press that moves nothing must not make another model the source.
        if coordinates != self.selection.in_model(model):
            self.show(self.selection.with_coordinates(model, coordinates))

    def commit(self) -> None:
        if self.selection != self._committed:
            self._history.push(_Change(self, (self._committed, self._before), (self.selection, self._committed)))
            self.committed.emit()

    def choose(self, selection: Selection) -> None:
        """A whole gesture in one."""
        self.commit()
        self.show(selection)
        self.commit()

    def choose_colour(self, colour: Colour) -> None:
        if colour != self.selection.colour:
            self.choose(self.selection.with_colour(colour))

    def restore(self, selection: Selection, before: Selection) -> None:
        shown = self.selection, self.previous
        self.selection = self._committed = selection
        self._before = before
        if shown != (selection, before):
            self.changed.emit()


class _Change(QUndoCommand):
    def __init__(
        self, current: CurrentColour, old: tuple[Selection, Selection], new: tuple[Selection, Selection]
    ) -> None:
        super().__init__("colour change")
        self._current, self._old, self._new = current, old, new

    def undo(self) -> None:
        self._current.restore(*self._old)

    def redo(self) -> None:
        self._current.restore(*self._new)
