"""The open picture, the region of it under study, and what has been worked out about that."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage

from app.image import files
from app.state.studio import Studio
from colourmodels.images.census import Census, take_census
from colourmodels.images.picture import Picture, Region
from colourmodels.progress import Progress
from widgets.views.scatter import Cloud


class PictureDocument(QObject):
    changed = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio = studio
        self.loaded: files.Loaded | None = None
        self.region: Region | None = None
        self.subject: Picture | None = None
        """The region, or the whole picture. It is a new object whenever either changes."""
        self.census: Census | None = None
        self.loader, self.counter = studio.new_worker(), studio.new_worker()
        self.loader.failed.connect(lambda cause: studio.notify(f"Nothing was opened: {cause}.", "picture"))

    def open(self, source: Path | QImage) -> None:
        def job(progress: Progress) -> files.Loaded:
            return (
                files.load(source, progress)
                if isinstance(source, Path)
                else files.from_image(source, "Pasted picture", progress)
            )

        self._studio.notify("", "picture")
        self.loader.start(job, self.show)
        self._studio.preferences.change(workspace="image")

    def show(self, loaded: files.Loaded | None) -> None:
        self.loaded = loaded
        self.study(None)

    def study(self, region: Region | None) -> None:
        self.region, self.census = region, None
        self.subject = subject = self.loaded.picture.part(region) if self.loaded else None
        self._studio.show_cloud(None)
        if subject is None:
            self.counter.cancel()
        else:
            self.counter.start(lambda progress: take_census(subject, progress), self._counted)
        self.changed.emit()

    def _counted(self, census: Census) -> None:
        self.census = census
        self._studio.show_cloud(Cloud(census.srgb, census.shares) if len(census.shares) else None)
        self.changed.emit()
