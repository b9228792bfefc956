"""A value whose changes join the window's history."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

_Value = TypeVar("_Value")


class Undoable(QObject, Generic[_Value]):
    """Edits show at once, and become one undo step when `commit` ends the gesture."""

    changed = Signal()
    edited = Signal()
    """The value has changed, other than by undo, redo or `restore`."""
    committed = Signal()

    def __init__(self, value: _Value, history: QUndoStack) -> None:
        super().__init__()
        self.value = value
        self._history = history
        self._committed = self._before = value
        self.recorded_elsewhere: Callable[[], bool] = lambda: False
        """Called as a gesture ends. It returns True if the gesture edited something that has its own undo step."""

    @property
    def previous(self) -> _Value:
        """The value before the gesture under way, or before the last one."""
        return self._before if self.value == self._committed else self._committed

    @property
    def in_gesture(self) -> bool:
        return self.value != self._committed

    def show(self, value: _Value) -> None:
        """Change the value as part of a gesture, which `commit` ends."""
        if value != self.value:
            self.value = value
            self.edited.emit()
            self.changed.emit()

    def commit(self) -> None:
        if self.recorded_elsewhere():
            self._before = self._committed
            self._committed = self.value
        elif self.value != self._committed:
            self._history.push(_Change(self, (self._committed, self._before), (self.value, self._committed)))
            self.committed.emit()

    def choose(self, value: _Value) -> None:
        """Change the value as an undo step of its own."""
        self.commit()
        self.show(value)
        self.commit()

    def restore(self, value: _Value, before: _Value) -> None:
        """Set the value and the previous one, without an undo step."""
        shown = self.value, self.previous
        self.value = self._committed = value
        self._before = before
        if shown != (value, before):
            self.changed.emit()


class _Change(QUndoCommand, Generic[_Value]):
    def __init__(self, owner: Undoable[_Value], old: tuple[_Value, _Value], new: tuple[_Value, _Value]) -> None:
        super().__init__()
        self._owner = owner
        self._old = old
        self._new = new

    def undo(self) -> None:
        self._owner.restore(*self._old)

    def redo(self) -> None:
        self._owner.restore(*self._new)
