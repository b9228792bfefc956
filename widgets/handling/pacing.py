"""Shares out the time of a drag: what is under the hand paints at once, and all that follows it takes turns."""

import contextlib
import time
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QEvent, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

FRAME_BUDGET = 0.006
"""The seconds that followers share after each move, at a display scale of 1. A sharper screen has more to paint."""
OVERDUE = 0.07
"""A follower that has waited for this many seconds runs whether there is time or not."""
_PAUSE_MS = 2
_LEAST_COST = 1e-5


class _Waiting(NamedTuple):
    job: Callable[[], object]
    since: float
    """When the oldest change that it has not shown was made."""


def _paint_now() -> None:
    for kind in (QEvent.Type.LayoutRequest, QEvent.Type.UpdateRequest):
        QCoreApplication.sendPostedEvents(None, kind)


class Pacer(QObject):
    """Runs followers: jobs that bring one part of the window up to date.

    Outside a drag a follower runs at once. In a drag it waits its turn, longest wait first, and runs once for however
    many moves it has missed. Its cost includes its painting, so it is learned by timing both.
    """

    caught_up = Signal(float)
    """Some followers have been painted. It carries how many seconds the slowest of them was behind."""
    finished = Signal()
    """A drag has ended, and every follower has run."""

    def __init__(self, clock: Callable[[], float] = time.perf_counter) -> None:
        super().__init__()
        self.is_dragging = False
        self._clock = clock
        self._waiting: dict[Hashable, _Waiting] = {}
        self._costs: dict[Hashable, float] = {}
        self._cause: float | None = None
        """The time of the move whose consequences are being worked out, if any are."""
        self._budget = FRAME_BUDGET
        self._credit = 0.0
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._use_pause)

    @property
    def is_idle(self) -> bool:
        return not self._waiting

    @contextlib.contextmanager
    def _caused_at(self, moment: float | None) -> Iterator[None]:
        outer = self._cause
        self._cause = moment
        try:
            yield
        finally:
            self._cause = outer

    @contextlib.contextmanager
    def move(self, hand: QWidget) -> Iterator[None]:
        """Wrap one move of a drag on `hand`. The body changes the state, and updates what is under the hand."""
        self.is_dragging = True
        self._budget = FRAME_BUDGET * (1 + hand.devicePixelRatioF()) / 2
        with self._caused_at(self._clock()):
            yield
        _paint_now()
        # A follower that overran is paid for by the next frames, but time left over is not saved up.
        self._credit = min(self._credit, 0) + self._budget
        self._run_frame()

    def follow(self, job: Callable[[], object], key: Hashable = None) -> None:
        """Run `job` now or in its turn. It replaces a waiting job that has the same `key`, by default itself."""
        key = job if key is None else key
        if self._cause is None:
            self._waiting.pop(key, None)
            job()
        else:
            since = min(self._waiting[key].since, self._cause) if key in self._waiting else self._cause
            self._waiting[key] = _Waiting(job, since)

    def finish(self) -> None:
        """End the drag, if there is one, and bring everything up to date."""
        with self._caused_at(None):
            while self._waiting:
                self._waiting.pop(self._longest_waiting()).job()
            if self.is_dragging:
                self.is_dragging = False
                self.finished.emit()
        self._credit = 0
        self._pause.stop()

    def _longest_waiting(self) -> Hashable:
        return min(self._waiting, key=lambda key: self._waiting[key].since)

    def _use_pause(self) -> None:
        """Give followers the time in which the hand is still."""
        self._credit = self._budget
        self._run_frame()

    def _run_frame(self) -> None:
        start = oldest = self._clock()
        expected: dict[Hashable, float] = {}
        while self._waiting:
            key = self._longest_waiting()
            job, since = self._waiting[key]
            # One that has never been timed is taken to fill a frame, so that it is timed alone.
            cost = self._costs.get(key, self._budget)
            spent = sum(expected.values())
            fits = spent + cost <= self._credit if expected else self._credit > 0
            if not fits and start + spent + cost - since < OVERDUE:
                break
            del self._waiting[key]
            expected[key] = cost
            oldest = min(oldest, since)
            # The followers that it sets off are as far behind as it was.
            with self._caused_at(since):
                job()
        if expected:
            _paint_now()
            end = self._clock()
            self._learn_costs(expected, end - start)
            self._credit -= end - start
            self.caught_up.emit(end - oldest)
        if self._waiting:
            self._pause.start()

    def _learn_costs(self, expected: dict[Hashable, float], taken: float) -> None:
        """Share the time that some followers took together among them, in proportion to what was expected."""
        scale = max(taken, _LEAST_COST) / sum(expected.values())
        for key, cost in expected.items():
            self._costs[key] = cost * scale
