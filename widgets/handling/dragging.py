"""Pointer and key handling that several widgets share."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QPointF, Qt, QTimer
from PySide6.QtGui import QInputEvent, QWheelEvent

from widgets.handling.pacing import Pacer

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
        position = self._pending
        self._pending = None
        if position is not None:
            self._deliver(position)


class WheelSteps(QObject):
    """A mouse wheel's turns as steps. A pause ends the gesture, so that a spin is one step to undo."""

    def __init__(self, parent: QObject, step: Callable[[float], None], finish: Callable[[], None]) -> None:
        super().__init__(parent)
        self._step = step
        self._turned = 0
        self._pause = QTimer(self, singleShot=True, interval=400)
        self._pause.timeout.connect(finish)

    def take(self, event: QWheelEvent) -> None:
        # A trackpad sends small parts of a notch, and some systems turn the wheel sideways under Shift.
        self._turned += event.angleDelta().y() or event.angleDelta().x()
        if notches := int(self._turned / 120):
            self._turned -= notches * 120
            self._step(notches * stride(event))
            self._pause.start()
        event.accept()


def stride(event: QInputEvent) -> float:
    """Return how many ordinary steps a key press or a notch makes: ten with Shift, a tenth with Ctrl."""
    if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
        return 10
    return 0.1 if event.modifiers() & Qt.KeyboardModifier.ControlModifier else 1


class DraftTimer(QTimer):
    """Tells a run of changes, which get drafts, from a single one, and calls `rest` when the run has ended."""

    def __init__(self, parent: QObject, rest: Callable[[], None], pacer: Pacer | None = None) -> None:
        """Each of the `pacer`'s drags is a run, from its first move to its release."""
        super().__init__(parent, singleShot=True, interval=150)
        self._rest = rest
        self._pacer = pacer
        self.timeout.connect(rest)
        if pacer is not None:
            pacer.finished.connect(self._end_run)

    def _end_run(self) -> None:
        if self.isActive():
            self.stop()
            self._rest()

    def note_change(self) -> bool:
        """Note a change. True if it is part of a drag, or came soon after another."""
        hurried = self.isActive() or (self._pacer is not None and self._pacer.is_dragging)
        self.start()
        return hurried
