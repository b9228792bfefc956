"""The open picture, the region of it under study, and what has been worked out about that."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage

from app.files import pictures
from app.state.app_state import AppState
from colourmodels.core.progress import Progress
from colourmodels.images.colour_counts import ColourCounts, count_colours
from colourmodels.images.picture import Picture, Region
from widgets.views.scatter import Specks


class PictureDocument(QObject):
    changed = Signal()

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._state = state
        self.loaded: pictures.Loaded | None = None
        self.region: Region | None = None
        self.subject: Picture | None = None
        """The region, or the whole picture. It is a new object whenever either changes."""
        self.counts: ColourCounts | None = None
        self.loader, self.counter = state.new_worker(), state.new_worker()
        self.loader.failed.connect(lambda cause: state.notify(f"Nothing was opened: {cause}.", "picture"))

    def open(self, source: Path | QImage) -> None:
        def job(progress: Progress) -> pictures.Loaded:
            return (
                pictures.load(source, progress)
                if isinstance(source, Path)
                else pictures.from_image(source, "Pasted picture", progress)
            )

        self._state.notify("", "picture")
        self.loader.start(job, self.show)
        self._state.current_settings.change(workspace="image")

    def show(self, loaded: pictures.Loaded | None) -> None:
        self.loaded = loaded
        self.study(None)

    def study(self, region: Region | None) -> None:
        self.region, self.counts = region, None
        self.subject = subject = self.loaded.picture.part(region) if self.loaded else None
        self._state.show_specks(None)
        if subject is None:
            self.counter.cancel()
        else:
            self.counter.start(lambda progress: count_colours(subject, progress), self._counted)
        self.changed.emit()

    def _counted(self, counts: ColourCounts) -> None:
        self.counts = counts
        self._state.show_specks(Specks(counts.srgb, counts.shares) if len(counts.shares) else None)
        self.changed.emit()
