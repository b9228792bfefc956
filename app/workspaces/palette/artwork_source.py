"""The artwork that is open in Preview."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from app.files.artwork import DRAWINGS, Artwork, open_artwork, stamp_of
from app.state.app_state import AppState
from colourmodels.core.progress import Progress

_Key = tuple[str, object]


def _key_of(source: str) -> _Key:
    return source, None if source in DRAWINGS else stamp_of(Path(source))


def _open_or_explain(source: str, progress: Progress) -> tuple[Artwork, str]:
    try:
        return open_artwork(source, progress), ""
    except (ValueError, OSError) as error:
        return open_artwork(next(iter(DRAWINGS)), progress), f"Our poster stands in for your artwork: {error}."


class ArtworkSource(QObject):
    """Opens artwork on a worker, and again whenever its file has changed."""

    changed = Signal()

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self.artwork: Artwork | None = None
        self.problem = ""
        """Why the artwork is not the one that was wanted, if it is not."""
        self._key: _Key | None = None
        self._ours: dict[str, Artwork] = {}
        self.loader = state.new_worker()
        self.chooser = state.new_worker()

    def want(self, source: str) -> None:
        if (key := _key_of(source)) == self._key:
            return
        self._key = key
        self.loader.cancel()
        self.artwork = self._ours.get(source)
        self.problem = ""
        if self.artwork is None:
            self.loader.start(partial(_open_or_explain, source), lambda found: self._take(source, *found))

    def _take(self, source: str, artwork: Artwork, problem: str) -> None:
        self.artwork = artwork
        self.problem = problem
        if source in DRAWINGS:
            self._ours[source] = artwork
        self.changed.emit()

    def try_file(self, path: Path, opened: Callable[[str], object]) -> None:
        """Open a file that the user has given, and only if that works pass its source to `opened`."""
        source = str(path.absolute())
        key = _key_of(source)

        def take(artwork: Artwork) -> None:
            self.loader.cancel()
            self._key = key
            self.artwork = artwork
            self.problem = ""
            opened(source)
            self.changed.emit()

        self.chooser.start(partial(open_artwork, source), take)
