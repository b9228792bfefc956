"""Keeping a window's work on disk as it changes."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer

from app.state.app_state import AppState
from app.state.library_contents import LibraryContents, merge
from app.storage.library_file import LibraryFile
from app.storage.records import Geometries, SavedState, decode_saved_state, encode_saved_state
from app.storage.versioned_file import VersionedFile
from app.worker import Worker

_SOON_MS = 300
_RETRY_MS = 15000


class Autosave(QObject):
    """Each save reads the file and merges, so windows that are open at once lose nothing of each other's."""

    def __init__(self, state: AppState, folder: Path) -> None:
        super().__init__()
        self.stored_geometries = Geometries()
        self.geometries: Callable[[], Geometries] = lambda: self.stored_geometries
        """Where the window is now."""
        self._state = state
        self._palettes = LibraryFile(folder)
        self._saved_state = VersionedFile(folder / "state.json", encode_saved_state, decode_saved_state)
        self._base = state.library.contents
        self._failure = ""
        self._worker = Worker()
        self._worker.failed.connect(self._failed)
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self._save_in_background)
        self._watcher = QFileSystemWatcher(self)
        self._watcher.fileChanged.connect(self.save_soon)
        self._load()
        for signal in (state.library.changed, state.current_settings.changed, state.history.indexChanged):
            signal.connect(self.save_soon)

    @property
    def idle(self) -> bool:
        return not (self._worker.busy or self._soon.isActive())

    def _load(self) -> None:
        try:
            with self._palettes.locked():
                self._read()
        except OSError:
            try:
                # A folder that cannot be written may still be read.
                self._read()
            except OSError as error:
                self._state.notify(f"Your saved palettes or settings could not be read: {error}", "storage")
        self._tell()

    def _read(self) -> None:
        self._base = self._palettes.read() or self._base
        self._state.library.replace_without_undo(self._base)
        if saved_state := self._saved_state.read():
            self._state.profiles.restore(saved_state.settings)
            self._state.current.restore(saved_state.selection, saved_state.selection)
            self.stored_geometries = saved_state.geometries

    def save_soon(self) -> None:
        if not self._soon.isActive() or self._soon.remainingTime() > _SOON_MS:
            self._soon.start(_SOON_MS)

    def _snapshot(self) -> tuple[LibraryContents, SavedState]:
        return self._state.library.contents, SavedState(self._state.selection, self._state.settings, self.geometries())

    def _save(self, ours: LibraryContents, saved_state: SavedState) -> LibraryContents:
        with self._palettes.locked():
            theirs = self._palettes.read()
            # What a missing file or an old backup lacks was not deleted by anyone.
            base = LibraryContents() if self._palettes.recovered else self._base
            merged = ours if theirs is None else merge(base, ours, theirs)
            self._palettes.write(merged)
            self._base = ours
            self._saved_state.read()
            self._saved_state.write(saved_state)
        return merged

    def _save_in_background(self) -> None:
        if self._worker.busy:
            self.save_soon()
            return
        ours, saved_state = self._snapshot()
        self._worker.start(lambda _: self._save(ours, saved_state), lambda merged: self._saved(ours, merged))

    def _saved(self, ours: LibraryContents, merged: LibraryContents) -> None:
        self._base = merged
        self._state.library.replace_without_undo(merge(ours, self._state.library.contents, merged))
        if self._failure:
            self._failure = ""
            self._state.notify("", "saving")
        self._tell()

    def _failed(self, cause: str) -> None:
        if cause != self._failure:
            self._failure = cause
            self._state.notify(f"Your changes are not being saved: {cause}. Huewright will keep trying.", "saving")
        self._tell()
        if not self._soon.isActive():
            self._soon.start(_RETRY_MS)

    def _tell(self) -> None:
        for file in (self._palettes, self._saved_state):
            while file.notices:
                self._state.notify(file.notices.pop(0), file.path.name)
        # An atomic write replaces the file, which ends the watch on it.
        for path in filter(Path.exists, (self._palettes.path, self._palettes.older_path)):
            self._watcher.addPath(str(path))

    def save_now(self) -> str:
        """Returns why palette changes could not be saved, or nothing if none is at risk."""
        self._soon.stop()
        self._worker.close()
        ours, saved_state = self._snapshot()
        try:
            self._save(ours, saved_state)
        except OSError as error:
            return str(error) if ours.palettes != self._base.palettes else ""
        return ""

    def close(self) -> None:
        self._soon.blockSignals(True)
        self._worker.close()
