"""Exporting a board: the palette on show with its kept versions, and any others that are ticked."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QKeyEvent, QPixmap
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QWidget

from app.files.artwork import choice_for, colours_for, draw_colourway, open_artwork
from app.files.png import png_bytes
from app.files.writing import write_file
from app.state.app_state import AppState
from app.ui import dialogs
from colourmodels.core.progress import Progress
from colourmodels.ideas.sketches import with_version_kept
from colourmodels.palettes.arrangement import arrange
from colourmodels.palettes.palette import ArtworkChoice, Palette, Swatch
from colourmodels.palettes.versions import choice_for_kept, name_colourway, own_place
from colourmodels.profiles.press import Press
from widgets.board.contents import Board, Colourway, pages_of
from widgets.board.output import board_pdf, board_picture
from widgets.board.painting import PAGE
from widgets.controls.buttons import button, toggle
from widgets.controls.fields import NameField
from widgets.controls.labels import Message, label
from widgets.controls.layouts import PAD, column, row
from widgets.drawing.painting import untinted_icon
from widgets.palette.thumbnail import THUMBNAIL, draw_thumbnail

_PREVIEW_SCALE = 0.5
_PREVIEW_SIDE = 340
# About 300 dots to the inch, at the size that a page gives it.
_PRINTED_SIDE = 1800
_LIST_WIDTH = 250
_KINDS = {"pdf": "PDF", "png": "PNG"}


class _Entry(NamedTuple):
    name: str
    swatches: Sequence[Swatch]
    choice: ArtworkChoice


class _Order(NamedTuple):
    """All that a worker needs to make a board."""

    title: str
    entries: Sequence[_Entry]
    with_artwork: bool
    press: Press | None


def _own_colours(swatches: Sequence[Swatch], mode: str) -> list[Swatch]:
    return [swatch for swatch in arrange(swatches, mode).shown if not swatch.alias]


def _versions_of(palette: Palette, mode: str) -> list[_Entry]:
    """Return the kept versions and then the palette as it is now, unless it is one of them."""
    choice = choice_for(palette)
    now = _Entry(palette.name, _own_colours(palette.swatches, mode), choice)
    versions = [_Entry("", version, choice_for_kept(choice, version)) for version in palette.kept]
    place = own_place(palette)
    versions[place : place + 1] = [now]
    if len(versions) == 1:
        return versions
    return [entry._replace(name=name_colourway(place)) for place, entry in enumerate(versions)]


def _make_board(order: _Order, longest_side: int, progress: Progress) -> Board:
    """Raises ValueError or OSError if the board is too large, or its artwork cannot be opened."""
    board = Board(order.title, [Colourway(entry.name, entry.swatches) for entry in order.entries], order.press)
    pages_of(board)
    if not order.with_artwork:
        return board
    artwork = open_artwork(order.entries[0].choice.source)
    colourways = []
    for place, entry in enumerate(order.entries):
        progress(place / len(order.entries))
        if entry.swatches:
            picture = draw_colourway(artwork, entry.swatches, longest_side, entry.choice)
            used = [] if artwork.areas.is_photograph else colours_for(artwork, entry.swatches, entry.choice)
            colourways.append(Colourway(entry.name, entry.swatches, picture, used))
    return board._replace(colourways=colourways)


def _draw_first_page(order: _Order, scale: float, progress: Progress) -> QImage:
    picture = board_picture(
        _make_board(order, round(_PREVIEW_SIDE * scale), progress), _PREVIEW_SCALE * scale, only_first=True
    )
    picture.setDevicePixelRatio(scale)
    return picture


def _write_board(order: _Order, path: Path, progress: Progress) -> None:
    kind = path.suffix.lower().removeprefix(".")
    if kind not in _KINDS:
        raise ValueError(f"a board is a .pdf or a .png, so it cannot be called {path.name}")
    board = _make_board(order, _PRINTED_SIDE, progress)
    data = board_pdf(board, progress) if kind == "pdf" else png_bytes(board_picture(board, progress=progress))
    progress(1)
    write_file(path, data)


class BoardDialog(QDialog):
    def __init__(self, state: AppState, parent: QWidget) -> None:
        super().__init__(parent)
        self._state = state
        self._entries: list[_Entry] = []
        self.setWindowTitle("Export a board")
        self.title = NameField("Title of the board")
        self.title.entered.connect(self._retitle)
        self.palettes = QListWidget()
        self.palettes.setAccessibleName("Palettes on the board")
        self.palettes.setIconSize(THUMBNAIL)
        self.palettes.setFixedWidth(_LIST_WIDTH)
        self.palettes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.palettes.itemChanged.connect(self._show_preview)
        self.with_artwork = toggle("With the artwork", self._show_preview, "As the Preview page shows it")
        self.preview = label()
        self.preview.setAccessibleName("The board's first page")
        self.preview.setFixedSize((PAGE * _PREVIEW_SCALE).toSize())
        self.message = Message()
        self.inks = label(role="muted")
        self.save = button("Save…", self._ask, "As a PDF or a PNG", "main")
        self.worker = state.new_worker()
        self.worker.failed.connect(self._show_failure)
        self.writer = state.new_exporter()
        self.finished.connect(self.worker.cancel)
        choices = column(self.title, self.palettes, self.with_artwork)
        foot = row(self.inks, None, button("Cancel", self.reject), self.save)
        self.setLayout(column(row(choices, self.preview, gap=PAD), self.message, foot, gap=PAD, pad=PAD))

    def start(self) -> None:
        library = self._state.library
        mode = self._state.settings.palette_mode
        own = _versions_of(library.palette, mode)
        others = (
            palette for palette in library.contents.palettes if palette is not library.palette and palette.swatches
        )
        # All are shown on the same artwork, so that they can be compared.
        shared = ArtworkChoice(own[0].choice.source)
        self._entries = [*own, *(_Entry(other.name, _own_colours(other.swatches, mode), shared) for other in others)]
        self.palettes.clear()
        for place, entry in enumerate(self._entries):
            thumbnail = QPixmap.fromImage(draw_thumbnail(entry.swatches, self.devicePixelRatioF()))
            item = QListWidgetItem(untinted_icon(thumbnail), " ".join(entry.name.split()))
            item.setCheckState(Qt.CheckState.Checked if place < len(own) else Qt.CheckState.Unchecked)
            self.palettes.addItem(item)
        self.title.show_text(library.palette.name)
        self.with_artwork.setChecked(library.palette.theme is None or library.palette.artwork is not None)
        press = self._state.settings.inking_press
        self.inks.setText(f"Inks are for {press.name}." if press else "For inks too, choose a press as the gamut.")
        self.preview.clear()
        self._show_preview()
        self.save.setFocus()
        self.open()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.save.click()
        else:
            super().keyPressEvent(event)

    def _retitle(self, title: str) -> None:
        self.title.show_text(title)
        self._show_preview()

    def _order(self) -> _Order:
        ticked = (
            self.palettes.item(place).checkState() == Qt.CheckState.Checked for place in range(len(self._entries))
        )
        return _Order(
            title=self.title.shown,
            entries=[entry for entry, is_ticked in zip(self._entries, ticked, strict=True) if is_ticked],
            with_artwork=self.with_artwork.isChecked(),
            press=self._state.settings.inking_press,
        )

    def _show_preview(self, *_: object) -> None:
        self.message.say("")
        self.save.setEnabled(True)
        job = partial(_draw_first_page, self._order(), self.devicePixelRatioF())
        self.worker.start(job, lambda picture: self.preview.setPixmap(QPixmap.fromImage(picture)))

    def _show_failure(self, cause: str) -> None:
        self.preview.clear()
        self.save.setEnabled(False)
        self.message.say(f"There is no board: {cause}.")

    def _ask(self) -> None:
        folder = self._state.settings.export_folder
        if path := dialogs.ask_to_save(self, self.windowTitle(), f"{self.title.shown} board", _KINDS, folder):
            self.write(path)

    def write(self, path: Path) -> None:
        library = self._state.library
        if library.palette.kept:
            # What a client has seen must outlast the next idea.
            with suppress(ValueError):
                library.edit("keep", with_version_kept(library.palette))
        self.writer.start(partial(_write_board, self._order(), path), lambda _: self._state.notify_of_export(path.name))
        self.accept()
