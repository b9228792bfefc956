"""Everything that comes into the window: files, drops and the clipboard."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData, QObject, Signal
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.state.settings import COMPACT
from app.ui import dialogs
from app.ui.entered_text import EnteredText
from colourmodels.core.colour import InkColour
from colourmodels.core.text import quoted
from colourmodels.palettes.palette import Palette
from colourmodels.profiles.catalogue import SUFFIXES, load_gamut
from colourmodels.profiles.press import Press
from widgets.handling.colour_data import is_only_text, may_hold_colours, swatches_in


class Opener(QObject):
    refused = Signal(str)
    """Pasted or dropped data held no colour. It carries the reason."""
    pictures_given = Signal(object)
    """There are pictures to open. It carries a list of paths, or of one QImage."""

    def __init__(self, state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._state = state
        self._window = window
        self._waiting: list[Path] = []
        self._told: list[str] = []
        self.worker = state.new_worker()
        self._profile_reader = state.new_worker()
        self.worker.failed.connect(lambda cause: self._tell(_not_opened(cause)))

    def ask(self) -> None:
        from app.files.palettes import READABLE_SUFFIXES
        from app.files.pictures import PICTURE_PATTERNS

        patterns = " ".join(f"*.{suffix.lstrip('.')}" for suffix in READABLE_SUFFIXES)
        self.open(dialogs.ask_to_open(self._window, "Open", f"Palettes and pictures ({patterns} {PICTURE_PATTERNS})"))

    def ask_for_folder(self) -> None:
        if folder := dialogs.ask_for_folder(self._window, "Open a project's folder"):
            self.open([folder])

    def open(self, paths: Sequence[Path], refusals: Sequence[str] = ()) -> None:
        """Open all that can be opened, and name the rest. `refusals` are for what came with them but was no file."""
        from app.files.pictures import is_picture

        # What went wrong last time is no longer news.
        if paths:
            for topic in ("opening", "picture", "export"):
                self._state.notify("", topic)
        profiles = [path.absolute() for path in paths if path.suffix.lower() in SUFFIXES]
        if profiles[1:]:
            self._profile_reader.start(lambda _: _find_last_gamut(profiles), lambda found: self._take_gamut(*found))
        elif profiles:
            self._state.profiles.choose_gamut(str(profiles[0]))
        paths = [path for path in paths if path.suffix.lower() not in SUFFIXES]
        pictures = [path for path in paths if is_picture(path)]
        # An SVG is both: its written colours make a palette, and it can be looked at.
        self._waiting += [path for path in paths if path not in pictures or path.suffix.lower() == ".svg"]
        if not self.worker.busy:
            self._told = []
        if refusals:
            self._note("\n".join(map(_not_opened, refusals)))
        if not self.worker.busy:
            self._open_next()
        if pictures:
            self.pictures_given.emit(pictures)

    def _take_gamut(self, profile: Path | None, lines: list[str]) -> None:
        if profile:
            self._state.profiles.choose_gamut(str(profile))
        self._note("\n".join(lines))

    def _open_next(self) -> None:
        if self._waiting:
            path = self._waiting.pop(0)
            press = self._state.settings.inking_press
            self.worker.start(lambda _: _read_palette(path, press), partial(self._take_result, path))

    def _take_result(self, path: Path, result: tuple[Palette, list[str]] | str) -> None:
        if not isinstance(result, str):
            self._add_palette(path, *result)
            return
        if dialogs.choose(self._window, f"{path.name} has no colours of its own.", [f"{result}."], ["Open the folder"]):
            self._waiting.insert(0, path.absolute().parent)
        self._open_next()

    def _add_palette(self, path: Path, palette: Palette, warnings: list[str]) -> None:
        self._state.current.commit()
        self._state.library.open(palette)
        if palette.theme and self._state.settings.workspace != COMPACT:
            self._state.current_settings.change(workspace="palette", palette_page="preview")
        self._state.reveal_palette()
        lines = [f"{path.name}: {warning}." for warning in warnings]
        if any(isinstance(swatch.colour, InkColour) and not swatch.colour.press for swatch in palette.swatches):
            lines.append("To see inks as they print, choose their press as the gamut.")
        self._tell("\n".join(lines))

    def _note(self, text: str) -> None:
        self._told.append(text)
        self._state.notify("\n".join(filter(None, self._told)), "opening")

    def _tell(self, text: str) -> None:
        self._note(text)
        self._open_next()

    @staticmethod
    def accepts(data: QMimeData) -> bool:
        return may_hold_colours(data) or data.hasImage() or any(url.isLocalFile() for url in data.urls())

    def paste(self) -> None:
        self.take(QGuiApplication.clipboard().mimeData() or QMimeData())

    def take(self, data: QMimeData) -> None:
        """Take pasted or dropped data. Files and pictures are opened, and several colours go into a palette."""
        if paths := [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]:
            elsewhere = [url.toDisplayString() for url in data.urls() if not url.isLocalFile()]
            self.open(paths, [f"{quoted(address)} is not a file on this computer" for address in elsewhere])
            return
        if data.hasImage() and not data.hasColor():
            self.pictures_given.emit([QImage(data.imageData())])
            return
        try:
            if is_only_text(data):
                EnteredText.of(self._state).take(data.text())
                return
            swatches = swatches_in(data)
        except ValueError as error:
            self.refused.emit(f"Nothing was taken: {error}")
            return
        if len(swatches) > 1:
            self._state.add_to_palette(swatches)
        else:
            self._state.current.revise_colour(swatches[0].colour)
            self._state.note_recent()


def _not_opened(cause: str) -> str:
    return f"Not opened: {cause.rstrip('.')}."


def _find_last_gamut(profiles: Sequence[Path]) -> tuple[Path | None, list[str]]:
    """Return the last of the profiles that can be a gamut, and a line about each of the others."""
    usable = []
    lines = []
    for profile in profiles:
        try:
            load_gamut(str(profile))
            usable.append(profile)
        except (ValueError, OSError) as error:
            lines.append(_not_opened(str(error)))
    if usable[1:]:
        lines.append(f"There is one gamut at a time, so only {usable[-1].name} was opened.")
    return (usable[-1] if usable else None), lines


def _read_palette(path: Path, press: Press | None) -> tuple[Palette, list[str]] | str:
    """Return the file's palette and warnings, or the reason why it must be opened with its folder."""
    from app.files.palettes import NeedsItsFolderError, load_for_editing

    try:
        return load_for_editing(path, press)
    except NeedsItsFolderError as error:
        return error.advice
