"""The colours of the gradient in Blend."""

from PySide6.QtCore import QObject, Signal

from app.state.app_state import AppState
from app.state.undoable import Undoable
from colourmodels.core.colour import Colour, from_bytes

_FIRST_END = from_bytes(0xFF, 0xD0, 0x1A)


class Stops(QObject):
    """The gradient's own colours. The selected one is `Editable`, and follows the sliders only after `edit`."""

    changed = Signal()

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._state = state
        self._place = 0
        self._colours: Undoable[tuple[Colour, ...]] = Undoable((), state.history)
        self._colours.changed.connect(self.changed)

    @property
    def colours(self) -> tuple[Colour, ...]:
        """The stops, or before `begin` those that the gradient would start with."""
        return self._colours.value or (self._state.selection.colour, _FIRST_END)

    @property
    def selected(self) -> int:
        return min(self._place, len(self.colours) - 1)

    @property
    def being_edited(self) -> bool:
        return self._state.editing.target is self

    def begin(self) -> None:
        """Start the gradient from the current colour, unless it has been started already."""
        if not self._colours.value:
            self._colours.restore(self.colours, self.colours)

    def edit(self, index: int) -> None:
        self._state.editing.stop()
        self._place = index
        self._state.editing.start(self)

    def replace(self, index: int, colour: Colour) -> None:
        self._state.current.commit()
        self._colours.choose(self._with_stop(index, colour))

    def insert(self, index: int, colour: Colour) -> None:
        self._rearrange((*self.colours[:index], colour, *self.colours[index:]), index)

    def remove(self, index: int) -> None:
        selected = self.selected - 1 if index < self.selected else self.selected
        self._rearrange(self.colours[:index] + self.colours[index + 1 :], selected)

    def _with_stop(self, index: int, colour: Colour) -> tuple[Colour, ...]:
        return (*self.colours[:index], colour, *self.colours[index + 1 :])

    def _rearrange(self, colours: tuple[Colour, ...], selected: int) -> None:
        self._state.editing.stop()
        self._state.current.commit()
        self._place = selected
        self._colours.choose(colours)

    @property
    def label(self) -> str:
        return f"stop {self._place + 1}"

    @property
    def colour(self) -> Colour | None:
        return self.colours[self._place] if self._place < len(self.colours) else None

    @property
    def in_gesture(self) -> bool:
        return self._colours.in_gesture

    def preview(self, colour: Colour) -> None:
        self._colours.show(self._with_stop(self._place, colour))

    def commit(self) -> bool:
        changed = self.in_gesture
        self._colours.commit()
        return changed
