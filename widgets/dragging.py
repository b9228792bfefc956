"""Pointer and key handling that several widgets share."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QPointF, Qt, QTimer
from PySide6.QtGui import QKeyEvent

ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


class MoveMerger(QObject):
    """Passes on only the last of the mouse moves that are queued, so that a slow frame never builds a backlog."""

    def __init__(self, parent: QObject, deliver: Callable[[QPointF], None]) -> None:
        super().__init__(parent)
        self._deliver = deliver
        self._pending: QPointF | None = None
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self.flush)

    def add(self, position: QPointF) -> None:
        self._pending = position
        if not self._timer.isActive():
            self._timer.start()

    def flush(self) -> None:
        position, self._pending = self._pending, None
        if position is not None:
            self._deliver(position)


def stride(event: QKeyEvent) -> float:
    """How many ordinary steps a key press makes: ten with Shift, a tenth with Ctrl."""
    if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
        return 10
    return 0.1 if event.modifiers() & Qt.KeyboardModifier.ControlModifier else 1
