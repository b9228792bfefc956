"""A versioned JSON file that survives crashes, damage, other windows and newer releases."""

import json
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QLockFile

from app.files.writing import write_file
from app.storage.migrations import from_version_1

VERSION = 2
LOCK_PATIENCE_MS = 5000
_Value = TypeVar("_Value")


class NewerError(Exception):
    pass


class VersionedFile(Generic[_Value]):
    """Read and write it while holding `locked`. Whatever the user should hear of is left in `notices`."""

    def __init__(
        self, path: Path, encode: Callable[[_Value], dict[str, Any]], decode: Callable[[dict[str, Any]], _Value]
    ) -> None:
        self.path = path
        self.notices: list[str] = []
        self.recovered = False
        """Whether the last read had to fall back on the backup, which may be behind."""
        self._encode = encode
        self._decode = decode
        self._lock_path = path.with_suffix(".lock")
        self._known: tuple[bytes, _Value] | None = None
        self._version_1: bytes | None = None
        """The file's contents, for as long as they are of version 1."""
        self.older_path = path.with_suffix(".v1.json")
        """Where version 1 carries on once it finds a newer file."""

    @property
    def _backup(self) -> Path:
        return self.path.with_suffix(".backup.json")

    @contextmanager
    def locked(self) -> Iterator[None]:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        # Qt takes over a lock whose owner has died.
        lock = QLockFile(str(self._lock_path))
        if not lock.tryLock(LOCK_PATIENCE_MS):
            busy = lock.error() == QLockFile.LockError.LockFailedError
            raise OSError(f"another window holds {self._lock_path}" if busy else f"cannot write in {self.path.parent}")
        try:
            yield
        finally:
            lock.unlock()

    def read(self) -> _Value | None:
        """None if nothing is stored. An OSError means that the file is there but must be left alone."""
        self.recovered = False
        try:
            value = self._parse(self.path)
        except NewerError:
            newer = self.path
            self.path = self.path.with_suffix(f".v{VERSION}.json")
            self.notices.append(
                f"{newer} is from a newer Huewright and is left untouched. This one uses {self.path.name}."
            )
            return self.read()
        except ValueError as error:
            aside = self._set_aside(self.path)
            value = self._restore()
            outcome = "There was no good copy to restore." if value is None else "The last good copy was restored."
            self.notices.append(f"{self.path.name} was damaged ({error}) and is kept as {aside}. {outcome}")
            return value
        return self._restore() if value is None else value

    def write(self, value: _Value) -> None:
        data = json.dumps({"version": VERSION, **self._encode(value)}, separators=(",", ":")).encode()
        if self.recovered or self._known is None or data != self._known[0] or not self.path.exists():
            if self._version_1 is not None:
                self._leave_for_version_1(self._version_1)
            write_file(self.path, data)
            self._version_1 = None
            write_file(self._backup, data)
        self._known = data, value

    def _leave_for_version_1(self, data: bytes) -> None:
        write_file(self.older_path, data)

    def _decoded(self, data: bytes) -> tuple[int, _Value]:
        try:
            record = json.loads(data)
            if record["version"] > VERSION:
                raise NewerError
            return record["version"], self._decode(from_version_1(record) if record["version"] == 1 else record)
        except (KeyError, TypeError, AttributeError, OverflowError, RecursionError) as error:
            raise ValueError(f"an entry is missing or of the wrong kind: {error}") from error

    def _parse(self, path: Path) -> _Value | None:
        try:
            data = path.read_bytes()
        except FileNotFoundError:
            return None
        if self._known is None or data != self._known[0]:
            version, value = self._decoded(data)
            self._known = (data, value)
            self._version_1 = data if version == 1 else None
        return self._known[1]

    def _restore(self) -> _Value | None:
        self.recovered = True
        try:
            value = self._parse(self._backup)
        except (ValueError, NewerError):
            self._set_aside(self._backup)
            return None
        if value is not None:
            write_file(self.path, self._backup.read_bytes())
        return value

    @staticmethod
    def _set_aside(path: Path) -> Path:
        stamp = time.strftime("%Y%m%d-%H%M%S")
        number = 1
        while (aside := path.with_suffix(f".damaged-{stamp}-{number}.json")).exists():
            number += 1
        return path.rename(aside)
