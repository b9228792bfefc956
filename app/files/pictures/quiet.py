"""Keeping the codecs' own complaints, which they print themselves, from adding lines to ours."""

import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_STANDARD_ERROR = 2


class _Muting:
    """A context that discards standard error. The first thread in mutes it, and the last one out restores it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._users = 0
        self._saved: int | None = None

    @contextmanager
    def __call__(self) -> Iterator[None]:
        with self._lock:
            self._users += 1
            # In a program that started without standard error, its number may belong to some other file.
            if self._users == 1 and sys.__stderr__ is not None:
                with suppress(OSError), open(os.devnull, "wb") as nowhere:
                    self._saved = os.dup(_STANDARD_ERROR)
                    os.dup2(nowhere.fileno(), _STANDARD_ERROR)
        try:
            yield
        finally:
            with self._lock:
                self._users -= 1
                if not self._users and self._saved is not None:
                    os.dup2(self._saved, _STANDARD_ERROR)
                    os.close(self._saved)
                    self._saved = None


mute_standard_error = _Muting()
