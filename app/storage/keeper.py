"""Keeping a window's work on disk as it changes."""

from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer

from app.state.collection import Collection, merge
from app.state.studio import Studio
from app.storage.document import Document
from app.storage.records import Place, decode_collection, decode_place, encode_collection, encode_place
from app.worker import Worker

_RETRY_MS = 15000


class Keeper(QObject):
    """Each save reads the file and merges, so windows that are open at once lose nothing of each other's."""

    def __init__(self, studio: Studio, folder: Path) -> None:
        super().__init__()
        self.geometry = ""
        self._studio = studio
        self._palettes = Document(folder / "palettes.json", encode_collection, decode_collection)
        self._place = Document(folder / "state.json", encode_place, decode_place)
        self._base = studio.shelf.collection
        self._failure = ""
        self._worker = Worker()
        self._worker.failed.connect(self._failed)
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self._save_in_background)
        self._watcher = QFileSystemWatcher(self)
        self._watcher.fileChanged.connect(self.save_soon)
        self._load()
        for signal in (studio.shelf.changed, studio.preferences.changed, studio.history.indexChanged):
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
                self._studio.notify(f"Your saved palettes or settings could not be read: {error}", "storage")
        self._tell()

    def _read(self) -> None:
        self._base = self._palettes.read() or self._base
        self._studio.shelf.set(self._base)
        if place := self._place.read():
            self._studio.preferences.set(place.settings)
            self._studio.current.restore(place.selection, place.selection)
            self.geometry = place.geometry

    def save_soon(self) -> None:
        if not self._soon.isActive() or self._soon.remainingTime() > 300:
            self._soon.start(300)

    def _snapshot(self) -> tuple[Collection, Place]:
        return self._studio.shelf.collection, Place(self._studio.selection, self._studio.settings, self.geometry)

    def _save(self, ours: Collection, place: Place) -> Collection:
        with self._palettes.locked():
            theirs = self._palettes.read()
            # What a missing file or an old backup lacks was not deleted by anyone.
            base = Collection() if self._palettes.recovered else self._base
            merged = ours if theirs is None else merge(base, ours, theirs)
            self._palettes.write(merged)
            self._base = ours
            self._place.read()
            self._place.write(place)
        return merged

    def _save_in_background(self) -> None:
        if self._worker.busy:
            self.save_soon()
            return
        ours, place = self._snapshot()
        self._worker.start(lambda _: self._save(ours, place), lambda merged: self._saved(ours, merged))

    def _saved(self, ours: Collection, merged: Collection) -> None:
        self._base = merged
        self._studio.shelf.set(merge(ours, self._studio.shelf.collection, merged))
        if self._failure:
            self._failure = ""
            self._studio.notify("", "saving")
        self._tell()

    def _failed(self, cause: str) -> None:
        if cause != self._failure:
            self._failure = cause
            self._studio.notify(f"Your changes are not being saved: {cause}. Huewright will keep trying.", "saving")
        self._tell()
        if not self._soon.isActive():
            self._soon.start(_RETRY_MS)

    def _tell(self) -> None:
        for document in (self._palettes, self._place):
            while document.notices:
                self._studio.notify(document.notices.pop(0), document.path.name)
        # An atomic write replaces the file, which ends the watch on it.
        if self._palettes.path.exists():
            self._watcher.addPath(str(self._palettes.path))

    def save_now(self) -> str:
        """Returns why palette changes could not be saved, or nothing if none is at risk."""
        self._soon.stop()
        self._worker.close()
        ours, place = self._snapshot()
        try:
            self._save(ours, place)
        except OSError as error:
            return str(error) if ours.palettes != self._base.palettes else ""
        return ""

    def close(self) -> None:
        self._soon.blockSignals(True)
        self._worker.close()
