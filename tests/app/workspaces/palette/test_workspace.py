"""The Palette workspace: a bar for the whole palette, over one of three pages."""

import re

import pytest
from coloraide import Color
from PySide6.QtWidgets import QToolButton

from app.storage.records import Geometries, SavedState, decode_saved_state, encode_saved_state
from app.ui import dialogs
from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from tests.app.workspaces.palette.editing import choose, codes, opened
from tests.browser import computed_colours, needs_chromium
from tests.driving import click, enter, keys, settle
from widgets.controls.empty_page import EmptyPage


@needs_chromium
def test_from_a_brand_colour_to_css_that_a_browser_shows_and_then_a_rebrand(
    window, workspace, qtbot, monkeypatch, tmp_path
):
    sheet = tmp_path / "brand.css"
    monkeypatch.setattr(dialogs, "ask_to_save", lambda *_: sheet)
    click(workspace.export)
    click(window.palette_actions.export_dialog.save)
    qtbot.waitUntil(lambda: window.state.library.palette.last_export is not None)
    assert "--primary-600: #0b5fff;" in sheet.read_text()

    window.activateWindow()
    click(workspace.page("colours").bar.edit)
    enter(window.readout.field, "#e8590c")
    keys(window, "Ctrl+S")
    qtbot.waitUntil(lambda: "#e8590c" in sheet.read_text())
    for prefers_dark in (False, True):
        for theme, found in computed_colours(sheet, codes(window), prefers_dark).items():
            mode = theme or ("dark" if prefers_dark else "light")
            assert {name: Color(value).to_string(hex=True) for name, value in found.items()} == codes(window, mode)
            assert (Color(found["background"]).luminance() < 0.1) == (mode == "dark")
            assert Color(found["text"]).contrast(found["surface"]) >= 4.5
            assert Color(found["primary-on-solid"]).contrast(found["primary-solid"]) >= 4.5


def test_exporting_again_asks_before_replacing_another_programs_changes(
    window, workspace, qtbot, monkeypatch, tmp_path
):
    sheet = tmp_path / "brand.css"
    asked = []
    window.palette_actions.export_to(sheet)
    qtbot.waitUntil(lambda: window.state.library.palette.last_export is not None)
    sheet.write_text("theirs")
    monkeypatch.setattr(dialogs, "choose", lambda *words: asked.append(words))
    keys(window, "Ctrl+S")
    qtbot.waitUntil(lambda: bool(asked))
    assert sheet.read_text() == "theirs"


def test_a_reassigned_role_shows_at_once_what_fails_and_is_saved_as_an_alias(window, qtbot, huewright, tmp_path):
    path = tmp_path / "theme.css"
    huewright("system", "primary=#0b5fff", "-o", path)
    text = path.read_text()
    workspace = opened(window, qtbot, path, text)
    window.state.current_settings.change(palette_page="preview")
    page = workspace.page("preview")
    assert page.summary.text().startswith("All")
    page.roles.pressed.emit(page.roles.model().index(4, 0))
    choose(page.role_bar.menu, "Use a step", "neutral", "neutral-300")
    assert re.match(r"text-muted on \w+ is 1\.\d, and needs 4\.5", page.remarks.words.text())
    window.palette_actions.save()
    qtbot.waitUntil(lambda: path.read_text() != text)
    assert path.read_text() == text.replace("--text-muted: var(--neutral-600)", "--text-muted: var(--neutral-300)")


def test_a_clash_is_fixed_with_one_click(window, qtbot, tmp_path):
    workspace = opened(window, qtbot, tmp_path / "a.css", ":root{--stop:#d62728;--sea:#1f77b4;--go:#4c8c1c}")
    window.state.current_settings.change(palette_page="contrast")
    page = workspace.page("contrast")
    qtbot.waitUntil(lambda: page.summary.text().startswith("1 pair") and not page.worker.busy)
    click(page.lines[0].fix)
    qtbot.waitUntil(lambda: page.summary.text().startswith("No two"))
    assert [swatch.colour == parse("#d62728") for swatch in window.state.library.shown] == [True, False, False]


def test_every_page_fits_the_smallest_window(window, themed):
    themed.commands.flip_high_contrast()
    for page in ("colours", "contrast", "preview"):
        window.state.current_settings.change(palette_page=page, row_tool="recipe", palette_column_in=("palette",))
        window.resize(1024, 640)
        settle()
        assert window.size().toTuple() == (1024, 640)


def test_a_brief_notice_moves_nothing(window, workspace):
    before = workspace.geometry()
    window.state.notify("Saved.", "test", brief=True)
    settle()
    assert (workspace.geometry(), window.notices.isVisible()) == (before, True)


def test_swatches_show_hex_until_contrast_is_asked_for(window, workspace):
    table = workspace.page("colours").table
    key = window.state.selected.in_hand
    assert (table.figure_on(key, 80)[0], workspace.background.isVisible()) == ("#0b5fff", False)
    workspace.page_choice.choose("contrast")
    click(workspace.figures.buttons["apca"])
    workspace.page_choice.choose("colours")
    assert table.figure_on(key, 80)[0] == "#0b5fff"
    click(workspace.figures.buttons["wcag"])
    assert table.figure_on(key, 80)[0] == f"{Color('#0b5fff').contrast('white'):.1f}"
    assert workspace.background.isVisible()


def test_settings_that_a_release_stored_show_hex(window, workspace):
    record = encode_saved_state(SavedState(window.state.selection, window.state.settings, Geometries()))
    del record["settings"]["contrast_on_swatches"]
    assert record["settings"]["palette_figures"] == "wcag"
    window.state.current_settings.set(decode_saved_state(record).settings)
    assert workspace.figures.current == "hex"


def test_the_first_theme_leaves_a_small_window_its_size(window):
    window.resize(1024, 640)
    keys(window, "Ctrl+3")
    click(window.workspace("palette").start)
    assert window.size().toTuple() == (1024, 640)


def test_nothing_is_cut_off_or_covered_at_512_pixels(window, themed, qtbot, tmp_path):
    workspace = themed
    workspace.commands.flip_high_contrast()
    window.palette_actions.export_to(tmp_path / "brand.css")
    qtbot.waitUntil(workspace.file_bar.isVisible)
    window.state.library.rename_palette("A palette with a very long name indeed")
    workspace.setFixedWidth(512)
    for page, tool in (("colours", "curves"), ("colours", "recipe"), ("contrast", "curves"), ("preview", "curves")):
        window.state.current_settings.change(palette_page=page, row_tool=tool, contrast_on_swatches=True)
        settle()
        assert workspace.layout().minimumSize().width() <= 512, page


@pytest.mark.parametrize(("page", "count"), [("colours", 0), ("contrast", 1)])
def test_an_empty_page_offers_a_step_that_fills_it(window, page, count):
    colours = ("#f4e9d8", "#c8643c", "#d9a441", "#87986a", "#4a2f25")[:count]
    window.state.library.add([Swatch(parse(code)) for code in colours])
    window.state.current_settings.change(workspace="palette", palette_page=page)
    settle()
    workspace = window.workspace("palette")
    assert any(found.isVisible() for found in workspace.findChildren(EmptyPage))
    steps = workspace.findChildren(QToolButton)
    [first] = [step for step in steps if step.isVisible() and step.property("role") == "main"]
    click(first)
    assert not any(found.isVisible() for found in workspace.findChildren(EmptyPage))
    assert workspace.page(page if count else "ideas").isVisible()
