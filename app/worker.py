"""Slow work, off the GUI thread."""

import threading
from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from colourmodels.core.progress import Progress

_Result = TypeVar("_Result")


class _Superseded(Exception):
    """Raised inside a job to stop it, once it has been cancelled or replaced."""


class Worker(QObject):
    """Runs one job at a time on a thread. A new job supersedes the last, whose result is then never delivered.

    A job is handed a function to report its progress to, which is also where it is stopped.
    """

    progressed = Signal(float)
    busy_changed = Signal(bool)
    failed = Signal(str)
    _reported = Signal(int, object)

    def __init__(self) -> None:
        super().__init__()
        self.busy = False
        self._ticket = 0
        self._thread: threading.Thread | None = None
        self._reported.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(self, job: Callable[[Progress], _Result], done: Callable[[_Result], object]) -> None:
        """Run `job` on a thread, and then pass its result to `done` on the GUI thread.

        A ValueError, OSError or MemoryError from the job is reported by `failed`.
        """
        self._ticket += 1
        self._thread = threading.Thread(target=self._run, args=(self._ticket, self._thread, job, done))
        self._set_busy(True)
        self._thread.start()

    def cancel(self) -> None:
        self._ticket += 1
        self._set_busy(False)

    def close(self) -> None:
        """Cancel the job, and wait for its thread to end."""
        self.cancel()
        if self._thread is not None:
            self._thread.join()

    def _set_busy(self, busy: bool) -> None:
        if busy != self.busy:
            self.busy = busy
            self.busy_changed.emit(busy)

    def _run(
        self,
        ticket: int,
        previous: threading.Thread | None,
        job: Callable[[Progress], Any],
        done: Callable[[Any], object],
    ) -> None:
        last_percent = -1

        def progress(fraction: float) -> None:
            nonlocal last_percent
            if ticket != self._ticket:
                raise _Superseded
            if int(fraction * 100) != last_percent:
                last_percent = int(fraction * 100)
                self._reported.emit(ticket, lambda: self.progressed.emit(fraction))

        if previous is not None:
            # Two jobs at once would need twice the memory.
            previous.join()
        try:
            progress(0)
            result = job(progress)
        except _Superseded:
            return
        except Exception as error:
            self._reported.emit(ticket, lambda error=error: self._fail(error))
        else:
            self._reported.emit(ticket, lambda: self._finish(done, result))

    def _deliver(self, ticket: int, call: Callable[[], None]) -> None:
        if ticket == self._ticket:
            call()

    def _finish(self, done: Callable[[Any], object], result: object) -> None:
        self._set_busy(False)
        done(result)

    def _fail(self, error: Exception) -> None:
        self._set_busy(False)
        if isinstance(error, MemoryError):
            self.failed.emit("there is not enough memory")
        elif isinstance(error, ValueError | OSError):
            self.failed.emit(str(error))
        else:
            raise error
