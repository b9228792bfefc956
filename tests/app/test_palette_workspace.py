"""The Palette workspace, driven by mouse and keys."""

import pytest
from coloraide import Color
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMenu

from app.ui import dialogs
from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes.aliases import shown_in
from tests.browser import computed_colours, needs_chromium
from tests.driving import LEFT, click, drag, enter, keys, settle, slide


@pytest.fixture
def workspace(window):
    enter(window.readout.field, "#0b5fff")
    keys(window, "Ctrl+3")
    click(window.workspace("palette").start)
    return window.workspace("palette")


def codes(window, mode="light"):
    return {each.name: to_hex(each.colour) for each in shown_in(window.state.library.palette.swatches, mode)}


def select(workspace, name, modifier=Qt.KeyboardModifier.NoModifier):
    table = workspace.page("colours").table
    index = table.items.index([each.name for each in table.swatches].index(name))
    table.scrollTo(index)
    QTest.mouseClick(table.viewport(), LEFT, modifier, table.visualRect(index).center())
    settle()


def choose(menu, *texts):
    menu.aboutToShow.emit()
    for text in texts:
        action = next(each for each in menu.actions() if each.text() == text)
        # Not action.menu(), after which PySide6 6.8 forgets the menu's actions.
        menu = QMenu.menuInAction(action)
    action.trigger()
    settle()


def opened(window, qtbot, path, text):
    path.write_text(text)
    keys(window, "Ctrl+3")
    window.opener.open([path])
    qtbot.waitUntil(lambda: window.state.library.palette.link is not None)
    return window.workspace("palette")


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
            assert {name: Color(each).to_string(hex=True) for name, each in found.items()} == codes(window, mode)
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


@pytest.mark.parametrize("name", ["primary-600", "success-300"])
@pytest.mark.parametrize("control", ["slider", "curve"])
def test_a_drag_edits_the_selected_swatch_in_one_undo_step(window, workspace, name, control):
    select(workspace, name)
    before = codes(window)
    steps = window.state.history.index()
    if control == "slider":
        slide(window.inspector.sliders.group.rows[2].slider, 0.4, 0.5, 0.6, 0.55)
    else:
        curve = workspace.page("colours").curves.curves[2]
        drag(curve, *(curve.point(curve.in_hand) - QPointF(0, up) for up in (0, 5, 12, 20)))
    moved = {each for each, code in codes(window).items() if code != before[each] and each[-1].isdecimal()}
    assert moved == {name} if name == "success-300" else len(moved) > 5
    assert window.state.selected.in_hand.colour == window.state.selection.colour
    assert window.state.history.index() == steps + 1
    window.state.undo()
    assert codes(window) == before
    assert to_hex(window.state.selection.colour) == before[name]


def test_selecting_changes_nothing_and_nor_does_picking_elsewhere(window, workspace):
    before = window.state.library.palette
    for name in ("danger-200", "text", "neutral-500"):
        select(workspace, name)
        assert window.state.colour_text() == codes(window)[name]
    keys(window, "Ctrl+1")
    enter(window.readout.field, "red")
    keys(window, "Ctrl+3")
    assert window.state.library.palette == before


def test_a_hand_edit_is_marked_until_it_is_reset(window, workspace):
    page = workspace.page("colours")
    before = codes(window)
    select(workspace, "primary-200")
    enter(window.readout.field, "pink")
    assert page.reset.isVisible()
    click(page.reset)
    assert (codes(window), page.reset.isVisible()) == (before, False)


def test_a_click_on_a_strip_chooses_that_model(window, workspace):
    window.state.current_settings.change(row_tool="recipe")
    strip = workspace.page("colours").recipe.strips[3]
    shown = list(map(to_hex, strip.colours))
    click(strip)
    assert window.state.library.palette.recipes[0].model == "oklch"
    assert list(codes(window).values())[:11] == shown


def test_several_swatches_are_copied_and_a_row_is_renamed(window, workspace):
    select(workspace, "primary-600")
    select(workspace, "danger-700", Qt.KeyboardModifier.ControlModifier)
    choose(workspace.page("colours").menu, "Copy 2 colours")
    assert all(code in QGuiApplication.clipboard().text() for code in ("#0b5fff", codes(window)["danger-700"]))
    select(workspace, "primary-600")
    enter(workspace.page("colours").group, "brand")
    assert codes(window)["brand-solid"] == "#0b5fff"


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
    assert [each.colour == parse("#d62728") for each in window.state.library.shown] == [True, False, False]


def test_the_contrast_page_leads_with_the_worst_pair(window, qtbot, tmp_path):
    sheet = ":root{--background:#fff;--foreground:#777;--tag:#fff;--on-tag:#ccc}"
    workspace = opened(window, qtbot, tmp_path / "a.css", sheet)
    window.state.current_settings.change(palette_page="contrast")
    failing = workspace.page("contrast").failing
    qtbot.waitUntil(lambda: failing.list.count() == 2)
    assert failing.list.isVisible()
    assert failing.list.item(0).text() == "on-tag on tag is 1.6, and needs 4.5"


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


def test_a_hand_edit_that_a_key_displaces_is_not_dropped_in_silence(window, workspace):
    select(workspace, "primary-300")
    enter(window.readout.field, "#aabbee")
    select(workspace, "primary-600")
    enter(window.readout.field, "#ffb000")
    assert "hand edit of primary-300 was dropped" in window.notices.text.text()


def test_a_colour_typed_for_a_second_system_can_be_taken_back_from_the_first(window, workspace, monkeypatch):
    first = window.state.library.palette
    monkeypatch.setattr(dialogs, "choose", lambda *given: given[-1][0])
    enter(window.readout.field, "#7c3aed")
    workspace.commands.new_system()
    assert first in window.state.library.contents.palettes
    assert codes(window)["primary-solid"] == "#7c3aed"


def test_a_deleted_step_leaves_a_gap_and_a_dark_theme_is_measured_on_its_own_background(window, workspace):
    table = workspace.page("colours").table
    select(workspace, "success-500")
    QTest.keyClick(table, Qt.Key.Key_Delete)
    lefts = {table.rows.rect(at).left() for at, each in enumerate(table.swatches) if each.step == "700"}
    assert len(lefts) == 1
    window.state.current_settings.change(palette_mode="dark")
    assert workspace.background.field.text() == codes(window, "dark")["background"]
