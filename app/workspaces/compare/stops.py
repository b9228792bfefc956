"""The colours of the gradient in Blend, one of which follows the current colour."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from app.state.app_state import AppState
from app.state.selection import Selection
from app.state.undoable import Undoable
from colourmodels.core.colour import Colour, from_bytes


class Stops(QObject):
    """The gradient's colours. The selected one follows the current colour, unless that was taken from a strip."""

    changed = Signal()

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._state = state
        # The selected stop's place, and the colours of the others.
        self._rest: Undoable[tuple[int, tuple[Colour, ...]]] = Undoable(
            (0, (from_bytes(0xFF, 0xD0, 0x1A),)), state.history
        )
        self._rest.changed.connect(self.changed)
        self._held = state.selection
        self._taken: set[Selection] = set()

    @property
    def selected(self) -> int:
        return self._rest.value[0]

    @property
    def is_taken(self) -> bool:
        """Whether the current colour came from a strip, and so is not the selected stop's."""
        return self._state.selection in self._taken

    @property
    def colours(self) -> tuple[Colour, ...]:
        selected, others = self._rest.value
        return (*others[:selected], (self._held if self.is_taken else self._state.selection).colour, *others[selected:])

    def take(self, selection: Selection) -> None:
        if not self.is_taken:
            self._held = self._state.selection
            self._taken = set()
        # All are remembered, so that undoing one does not move the stop to the one before.
        self._taken.add(selection)
        self._state.current.show(selection)

    def select(self, index: int) -> None:
        self._change("select stop", self.colours, index)

    def replace(self, index: int, colour: Colour) -> None:
        self._change("edit stop", (*self.colours[:index], colour, *self.colours[index + 1 :]), self.selected)

    def insert(self, index: int, colour: Colour) -> None:
        self._change("add stop", (*self.colours[:index], colour, *self.colours[index:]), index)

    def remove(self, index: int) -> None:
        left = self.colours[:index] + self.colours[index + 1 :]
        selected = self.selected - 1 if index < self.selected else self.selected
        self._change("remove stop", left, min(selected, len(left) - 1))

    def reverse(self) -> None:
        self._change("reverse stops", self.colours[::-1], len(self.colours) - 1 - self.selected)

    def _change(self, what: str, colours: Sequence[Colour], selected: int) -> None:
        """Set the stops and the current colour in one undo step, since they only make sense together."""
        current = self._state.current
        rest = (selected, (*colours[:selected], *colours[selected + 1 :]))
        current.commit()
        if self.is_taken:
            # Or undoing this change would put the taken colour in the stop's place.
            current.choose(self._held)
        self._taken = set()
        if rest != self._rest.value or colours[selected] != current.value.colour:
            self._state.history.beginMacro(what)
            self._rest.choose(rest)
            current.choose_colour(colours[selected])
            self._state.history.endMacro()
        self.changed.emit()
