"""The open picture, the region of it under study, and what has been worked out about that."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage

from app.files import pictures
from app.state.app_state import AppState
from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress
from colourmodels.images.colour_counts import ColourCounts, count_colours
from colourmodels.images.operations import run
from colourmodels.images.picture import Picture, Region
from colourmodels.images.seeing import FromScreen
from colourmodels.profiles.display import SRGB_DISPLAY, Display
from widgets.drawing.display import display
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
        self.loader = state.new_worker()
        self.counter = state.new_worker()
        self.follower = state.new_worker()
        self._followed: dict[str, Colour] = {}
        """The edits of an SVG's palette that the picture shows."""
        self.follower.failed.connect(lambda cause: state.notify(f"The picture was not redrawn: {cause}.", "picture"))
        state.library.changed.connect(self._follow_swatches)
        self.loader.failed.connect(lambda cause: state.notify(f"Not opened: {cause}.", "picture"))

    def open(self, sources: Sequence[Path | QImage]) -> None:
        """Open the first of the sources that can be read, and switch to the Image workspace."""
        self._state.notify("", "picture")
        self.loader.start(partial(_load_first_readable, sources), lambda found: self._show_opened(len(sources), *found))
        self._state.current_settings.change(workspace="image")

    def open_screenshot(self, source: Path | QImage) -> None:
        """Open a picture of the screen, whose numbers mean what the display's profile says."""
        self._state.notify("", "picture")
        self.loader.start(partial(_load_screenshot, source, display()), self.show)

    def _show_opened(self, given: int, loaded: pictures.Loaded, refusals: list[str]) -> None:
        self.show(loaded)
        lines = [f"Not opened: {refusal}." for refusal in refusals]
        if given > len(refusals) + 1:
            lines.append(f"One picture is open at a time, so only {loaded.name} was opened.")
        self._state.notify("\n".join(lines), "picture")

    def show(self, loaded: pictures.Loaded | None) -> None:
        self.loaded = loaded
        self._followed = {}
        self.follower.cancel()
        self.study(None)
        self._follow_swatches()

    def _follow_swatches(self) -> None:
        """Redraw an SVG in the colours that its palette has, which may not have been saved yet."""
        library = self._state.library
        loaded = self.loaded
        if loaded is None or loaded.path is None or loaded.drawing is None or library.in_gesture:
            return
        from app.files.artwork.following import edits_of, load_edited

        palette = library.find_opened_from(loaded.path)
        edits = edits_of(palette) if palette else {}
        if edits != self._followed:
            self._followed = edits
            self.follower.start(partial(load_edited, loaded.path, edits), self._show_redrawn)

    def _show_redrawn(self, loaded: pictures.Loaded) -> None:
        fits = self.loaded is not None and self.loaded.picture.whole == loaded.picture.whole
        self.loaded = loaded
        self.study(self.region if fits else None)

    def study(self, region: Region | None) -> None:
        self.region = region
        self.counts = None
        self.subject = subject = self.loaded.picture.part(region) if self.loaded else None
        self._state.show_specks(None)
        if subject is None:
            self.counter.cancel()
        else:
            self.counter.start(lambda progress: count_colours(subject, progress), self._take_counts)
        self.changed.emit()

    def _take_counts(self, counts: ColourCounts) -> None:
        self.counts = counts
        self._state.show_specks(Specks(counts.srgb, counts.shares) if len(counts.shares) else None)
        self.changed.emit()


def _load(source: Path | QImage, progress: Progress) -> pictures.Loaded:
    if isinstance(source, Path):
        return pictures.load(source, progress)
    return pictures.from_image(source, "Pasted picture", progress)


def _load_screenshot(source: Path | QImage, screen: Display, progress: Progress) -> pictures.Loaded:
    loaded = replace(_load(source, progress), name="Screenshot", path=None)
    if screen is SRGB_DISPLAY:
        return loaded
    pixels = run(loaded.picture, FromScreen(screen), progress=progress).pixels
    note = "its colours were converted from the display's profile, and clipped to sRGB"
    return replace(loaded, picture=Picture(pixels, loaded.picture.opaque), warnings=(note,))


def _load_first_readable(sources: Sequence[Path | QImage], progress: Progress) -> tuple[pictures.Loaded, list[str]]:
    """Return the first picture that loads, and why those before it did not. Raise ValueError if none does."""
    refusals: list[str] = []
    for source in sources:
        try:
            return _load(source, progress), refusals
        except (ValueError, OSError) as error:
            refusals.append(str(error))
    raise ValueError("; ".join(refusals))
