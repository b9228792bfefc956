"""A versioned JSON file that survives crashes, damage, other windows and newer releases."""

import json
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QLockFile, QStandardPaths

from app.files.writing import write_atomically

VERSION = 1
_Value = TypeVar("_Value")


def data_folder() -> Path:
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)) / "huewright"


class _Newer(Exception):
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
        self._encode, self._decode = encode, decode
        self._lock_path = path.with_suffix(".lock")
        self._known: tuple[bytes, _Value] | None = None

    @property
    def _backup(self) -> Path:
        return self.path.with_suffix(".backup.json")

    @contextmanager
    def locked(self) -> Iterator[None]:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        # Qt takes over a lock whose owner has died.
        lock = QLockFile(str(self._lock_path))
        if not lock.tryLock(5000):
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
        except _Newer:
            newer, self.path = self.path, self.path.with_suffix(f".v{VERSION}.json")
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
            write_atomically(self.path, data)
            write_atomically(self._backup, data)
        self._known = data, value

    def _parse(self, path: Path) -> _Value | None:
        try:
            data = path.read_bytes()
        except FileNotFoundError:
            return None
        if self._known is None or data != self._known[0]:
            try:
                record = json.loads(data)
                if record["version"] > VERSION:
                    raise _Newer
                self._known = data, self._decode(record)
            except (KeyError, TypeError, AttributeError, OverflowError, RecursionError) as error:
                raise ValueError(f"an entry is missing or of the wrong kind: {error}") from error
        return self._known[1]

    def _restore(self) -> _Value | None:
        self.recovered = True
        try:
            value = self._parse(self._backup)
        except (ValueError, _Newer):
            self._set_aside(self._backup)
            return None
        if value is not None:
            write_atomically(self.path, self._backup.read_bytes())
        return value

    @staticmethod
    def _set_aside(path: Path) -> Path:
        stamp, number = time.strftime("%Y%m%d-%H%M%S"), 1
        while (aside := path.with_suffix(f".damaged-{stamp}-{number}.json")).exists():
            number += 1
        return path.rename(aside)
