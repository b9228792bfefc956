"""What happens on an error that nothing expected: it is logged and shown, and the program goes on."""

import contextlib
import sys
import time
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal

from app import __version__
from app.state.app_state import AppState

_LARGEST_LOG = 1 << 20


class ErrorReporter(QObject):
    """Logs unexpected errors and tells the user of them. Install its `report` as `sys.excepthook`."""

    happened = Signal(str)

    def __init__(self, state: AppState, log: Path) -> None:
        super().__init__(state)
        self._log = log
        self._last = ""
        # Queued, because the error may have come in the middle of painting.
        self.happened.connect(lambda text: state.notify(text, "error"), Qt.ConnectionType.QueuedConnection)

    def report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        details = "".join(traceback.format_exception(kind, error, trace))
        if details == self._last:
            # An error in painting comes back with every frame.
            return
        self._last = details
        print(details, file=sys.stderr)
        where = "It could not be logged."
        with contextlib.suppress(OSError):
            self._log.parent.mkdir(parents=True, exist_ok=True)
            if self._log.exists() and self._log.stat().st_size > _LARGEST_LOG:
                self._log.replace(self._log.with_suffix(".old.log"))
            with self._log.open("a", encoding="utf-8", errors="replace") as log:
                log.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')} Huewright {__version__}\n{details}\n")
            where = f"The details are in {self._log}."
        self.happened.emit(f"Something unexpected went wrong ({kind.__name__}: {str(error)[:200]}). {where}")
