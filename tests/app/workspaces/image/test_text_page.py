import numpy as np
import pytest
from coloraide import Color
from PIL import Image
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication

from app.panels.tools.contrast import ContrastTool
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes.palette import Swatch
from tests.app.workspaces.image.canvases import SCENE, pixels_of
from tests.driving import click, drag, press, release, settle
from tests.screenshots import SHOP


@pytest.fixture
def shop(tool):
    return tool("text", np.array(Image.open(SHOP)))


def pair_in_hand(window):
    return to_hex(window.state.selection.colour), to_hex(window.state.settings.background_colour)


def choose_row(qtbot, page, row):
    place = page.list.visualItemRect(page.list.item(row)).center()
    qtbot.mouseClick(page.list.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(place))


def test_failures_are_listed_by_pair_and_outlined(shop):
    workspace, page = shop
    assert page.summary.text() == "Found 22 lines of text, and 13 fail WCAG AA."
    assert page.list.item(1).text() == "2.7:1; Lc −57; fails at any size; #ffffff on #e8833a · 3 lines"
    canvas = workspace.panes.canvases[0]
    shown = pixels_of(canvas.grab().toImage()).astype(int)

    def is_red_in(top, bottom):
        rows = shown[int(canvas.position_of(0, top).y()) : int(canvas.position_of(0, bottom).y())]
        return bool((rows[..., 0] - rows[..., 1] > 120).any())

    assert is_red_in(455, 490)
    assert not is_red_in(5, 55)


def test_a_click_on_a_row_leads_to_a_colour_that_passes(shop, window, qtbot):
    _, page = shop
    choose_row(qtbot, page, 0)
    settle()
    assert pair_in_hand(window) == ("#c4b8a8", "#fffaf2")
    tool = window.findChild(ContrastTool)
    assert tool.isVisible()
    click(tool.fixes[4.5])
    assert 4.5 <= Color(pair_in_hand(window)[0]).contrast("#fffaf2") < 4.7


def test_white_text_is_mended_by_darkening_its_button(shop, window, qtbot):
    choose_row(qtbot, shop[1], 1)
    settle()
    tool = window.findChild(ContrastTool)
    click(tool.fills[4.5])
    text, fill = pair_in_hand(window)
    assert text == "#ffffff"
    assert 4.5 <= Color(fill).contrast(text) < 4.7
    assert Color(fill).get("hsl.h") == pytest.approx(Color("#e8833a").get("hsl.h"), abs=3)
    choose_row(qtbot, shop[1], 0)
    settle()
    assert not tool.fills[4.5].isVisible()


def test_a_click_on_a_line_takes_its_true_colours_and_marks_its_fellows(shop, window, rest):
    workspace, page = shop
    canvas = workspace.panes.canvases[0]
    for step in (press, release):
        step(canvas.viewport(), canvas.position_of(150, 337))
    rest(workspace)
    assert pair_in_hand(window) == ("#9a9088", "#ffffff")
    assert sum(outline.is_chosen for outline in page.outlines()) == 6


def test_a_box_measures_what_was_missed_and_adds_it_once(tool, window, rest):
    pixels = np.full((200, 300, 3), 250, np.uint8)
    pixels[90:110, 140:160] = 150, 160, 170
    workspace, page = tool("text", pixels)
    assert page.summary.text() == "No text was found."
    canvas = workspace.panes.canvases[0]
    for _ in range(2):
        drag(canvas.viewport(), canvas.position_of(120, 70), canvas.position_of(180, 130))
        rest(workspace)
    assert pair_in_hand(window) == ("#96a0aa", "#fafafa")
    assert len(page.texts) == 1
    drag(canvas.viewport(), canvas.position_of(10, 10), canvas.position_of(60, 60))
    rest(workspace)
    assert "all one colour" in page.message.text()


def test_a_swatch_that_is_being_edited_is_not_overwritten(shop, window, qtbot):
    state = window.state
    state.add_to_palette([Swatch(state.selection.colour)])
    before = state.library.palette.swatches
    state.selected.select(list(before))
    state.selected.edit()
    choose_row(qtbot, shop[1], 0)
    assert pair_in_hand(window)[0] == "#c4b8a8"
    assert state.library.palette.swatches == before


def test_the_report_is_copied_and_goes_with_its_picture(shop, open_picture):
    _, page = shop
    click(page.copy)
    assert "#d2553f on #fbe3df" in QGuiApplication.clipboard().text()
    open_picture(SCENE)
    assert not page.outlines()
    assert page.list.count() == 0
