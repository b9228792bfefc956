"""The Palette workspace: a bar for the whole palette, over one of three pages."""

from coloraide import Color

from app.ui import dialogs
from colourmodels import parse
from tests.app.workspaces.palette.editing import choose, codes, opened
from tests.browser import computed_colours, needs_chromium
from tests.driving import click, enter, keys, settle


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
    monkeypatch.setattr(dialogs, "confirm", lambda *words: asked.append(words))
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
    page.roles.clicked.emit(page.roles.model().index(4, 0))
    choose(page.menu, "neutral", "neutral-300")
    page.menu.close()
    assert "text-muted on background is 1.8, and needs 4.5" in page.summary.text()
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


def test_every_page_fits_the_smallest_window(window, workspace):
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


def test_a_colour_typed_for_a_second_system_can_be_taken_back_from_the_first(window, workspace, monkeypatch):
    first = window.state.library.palette
    monkeypatch.setattr(dialogs, "choose", lambda *given: given[-1][0])
    enter(window.readout.field, "#7c3aed")
    workspace.commands.new_system()
    assert first in window.state.library.contents.palettes
    assert codes(window)["primary-solid"] == "#7c3aed"
