"""The colours nearest to the current one."""

import pytest

from app.ui import dialogs
from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from tests.colourmodels.formats.colour_books import CMYK, RGB, colour_book
from tests.driving import click, enter


@pytest.fixture
def tool(window):
    window.state.current_settings.open_section("nearest", True)
    return window.palette_column.folds["nearest"].body


@pytest.fixture
def open_book(tool, qtbot, monkeypatch, tmp_path):
    def open_book(data):
        (path := tmp_path / "mill.acb").write_bytes(data)
        monkeypatch.setattr(dialogs, "ask_to_open", lambda *_: [path])
        click(tool.open)
        qtbot.waitUntil(lambda: not tool.worker.busy)

    return open_book


def listed(tool):
    return [row.accessibleName() for row in tool.rows if row.isVisible()]


def test_it_follows_the_colour_and_a_click_takes_one_without_changing_the_list(window, tool, qtbot):
    enter(window.readout.field, "#87ae73")
    qtbot.waitUntil(lambda: listed(tool)[:1] == ["sage"])
    before = listed(tool)
    wanted = tool.rows[3].swatch.colour
    click(tool.rows[3])
    assert (window.state.selection.colour, listed(tool)) == (wanted, before)
    assert tool.rows[0].nearness == "ΔE 0.0 · the same"


def test_a_book_is_kept_and_searched_while_the_palette_on_show_stays(window, tool, open_book):
    shown = window.state.library.palette
    open_book(colour_book(RGB, [("1", (255, 0, 0)), ("2", (58, 123, 210))]))
    assert (listed(tool), tool.source.currentText()) == (["MILL 2 C", "MILL 1 C"], "Mill")
    assert window.state.library.palette is shown
    window.state.undo()
    assert tool.source.currentText() == "Everyday names"


def test_it_follows_edits_of_the_palette(window, tool, qtbot):
    tool.source.chosen.emit(window.state.library.palette.id)
    assert (listed(tool), "no opaque colours" in tool.note.text()) == ([], True)
    window.state.library.add([Swatch(parse("#3a7bd0"))])
    qtbot.waitUntil(lambda: listed(tool) == ["#3a7bd0"])
    assert not tool.note.isVisible()


def test_inks_with_no_press_are_called_rough(tool, open_book):
    open_book(colour_book(CMYK, [("1", (0, 255, 255, 255))]))
    assert tool.note.isVisible()
    assert "rough" in tool.note.text()


def test_a_damaged_book_is_explained(tool, open_book):
    open_book(b"8BCB\0")
    assert tool.problem.isVisible()
    assert "cut short" in tool.problem.text()
