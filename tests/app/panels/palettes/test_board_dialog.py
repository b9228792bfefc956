"""From an empty start to a board of three colourways on the user's own poster."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import Qt

from app.ui import dialogs
from app.workspaces.palette.artwork_page import ArtworkPage
from colourmodels.core.gamut_mapping import to_bytes
from tests.driving import click, keys

POSTER = Path(__file__).parents[4] / "docs/samples/poster.svg"
POSTERS_OWN_BLUE = (0x2F, 0x6F, 0xA8)


@pytest.fixture
def dialog(window, qtbot, tmp_path):
    keys(window, "Ctrl+3")
    workspace = window.workspace("palette")
    workspace.ideas.start("warm earthy bakery")
    for key in ("Ctrl+K", "Space", "Ctrl+K", "Space"):
        keys(window, key)
    click(workspace.page_choice.buttons["preview"])
    workspace.findChild(ArtworkPage).open([Path(shutil.copy(POSTER, tmp_path))])
    qtbot.waitUntil(lambda: window.state.library.palette.artwork is not None, timeout=30_000)
    click(workspace.board)
    return window.palette_actions.board_dialog


def save(window, dialog, path, qtbot, monkeypatch):
    monkeypatch.setattr(dialogs, "ask_to_save", lambda *_: path)
    dialog.save.click()
    qtbot.waitUntil(lambda: not window.state.exporting, timeout=60_000)


def test_the_board_shows_the_poster_in_each_of_three_palettes(window, dialog, qtbot, monkeypatch, tmp_path):
    palette = window.state.library.palette
    save(window, dialog, tmp_path / "board.png", qtbot, monkeypatch)
    assert window.state.library.palette.kept == (*palette.kept, palette.swatches)
    pages = np.array_split(np.asarray(Image.open(tmp_path / "board.png").convert("RGB")), 4)
    for page, swatches in zip(pages[1:], (*palette.kept, palette.swatches), strict=True):
        poster = page[300:1500:4, 140:1060:4].reshape(-1, 3)
        assert all((poster == to_bytes(swatch.colour)).all(axis=1).any() for swatch in swatches)
        assert not (poster == POSTERS_OWN_BLUE).all(axis=1).any()


def test_a_board_with_nothing_ticked_or_whose_artwork_has_gone_says_so(window, dialog, qtbot, tmp_path):
    for place in range(3):
        dialog.palettes.item(place).setCheckState(Qt.CheckState.Unchecked)
    qtbot.waitUntil(lambda: "at least one colour" in dialog.message.text(), timeout=30_000)
    assert not dialog.save.isEnabled()
    (tmp_path / "poster.svg").unlink()
    dialog.palettes.item(0).setCheckState(Qt.CheckState.Checked)
    qtbot.waitUntil(lambda: "poster.svg" in dialog.message.text(), timeout=30_000)


def test_a_name_that_is_no_pdf_or_png_is_refused_and_the_file_is_left(window, dialog, qtbot, monkeypatch, tmp_path):
    save(window, dialog, tmp_path / "poster.svg", qtbot, monkeypatch)
    assert "a board is a .pdf or a .png" in window.state.notices["export"]
    assert (tmp_path / "poster.svg").read_bytes() == POSTER.read_bytes()
