"""Choosing colours for a chart, which stay apart with any colour vision."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMenu

from app.state.swatch_edits import SwatchEdits
from colourmodels import parse
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes.palette import Swatch
from tests.chart_references import as_seen
from tests.driving import click, enter, keys, menu_item, settle


@pytest.fixture
def rest(qtbot, window):
    def wait():
        qtbot.waitUntil(lambda: not window.workspace("palette").chart_search.worker.busy, timeout=30000)
        settle()

    return wait


@pytest.fixture
def page(window, rest):
    keys(window, "Ctrl+3")
    workspace = window.workspace("palette")
    menu_item(workspace.new.menu(), "Chart colours").trigger()
    rest()
    made = workspace.page("chart")
    made.count.setValue(4)
    rest()
    return made


def colours(page):
    return [swatch.colour for swatch in page.state.library.shown]


def lock(page, row):
    QTest.mouseClick(page.stripes.viewport(), Qt.MouseButton.LeftButton, pos=page.stripes.lock_box(row).center())


def test_another_changes_all_but_the_locked_which_keep_their_places(window, page, rest):
    before = colours(page)
    lock(page, 1)
    lock(page, 3)
    keys(window, "N")
    rest()
    assert [a == b for a, b in zip(before, colours(page), strict=True)] == [False, True, False, True]
    page.state.undo()
    assert colours(page) == before
    page.count.setValue(2)
    rest()
    assert set(colours(page)) == {before[1], before[3]}
    assert not page.another.isEnabled()


def test_a_colour_edited_during_a_search_stays_even_in_a_duplicate(page, rest):
    library = page.state.library
    library.duplicate_palette()
    before = colours(page)
    page.another.click()
    library.recolour("edit", {library.shown[2].id}, parse("navy"))
    rest()
    assert colours(page)[2] == parse("navy")
    assert colours(page)[0] != before[0]


def test_the_rows_show_each_vision(page):
    for vision, shown in page.visions.rows.items():
        assert shown[0].name() == as_seen(to_hex(colours(page)[0]), vision).convert("srgb").to_string(hex=True)


def test_a_locked_colour_on_its_own_background_is_warned_of(page, rest):
    state = page.state
    click(page.lock_current)
    enter(page.background.field, state.colour_text())
    rest()
    assert colours(page)[0] == state.selection.colour == state.settings.background_colour
    assert "Colour 1 is hard to tell from the background" in page.detail.text()


def test_a_set_can_be_held_to_a_press(page, rest, qtbot):
    page.state.profiles.choose_gamut("fogra29")
    qtbot.waitUntil(lambda: page.state.settings.press is not None, timeout=30000)
    press = page.state.settings.press
    assert not all(in_gamut(colour, press) for colour in colours(page))
    qtbot.waitUntil(page.hold.isVisible)
    assert f"not print on {press.name}" in page.verdict.text()
    menu_item(page.menu, f"Hold to {press.name}").trigger()
    rest()
    assert all(in_gamut(colour, press) for colour in colours(page))


def test_a_set_is_copied_as_code_and_added_to_another_palette_under_a_new_group(page):
    state = page.state
    chart = state.library.palette
    menu_item(page.copy_menu, "D3").trigger()
    assert QGuiApplication.clipboard().text().startswith("const chartColours = d3.scaleOrdinal([")
    for _ in range(2):
        state.current_settings.change(palette=chart.id)
        menu_item(QMenu.menuInAction(menu_item(page.menu, "Copy into palette")), "My palette").trigger()
    assert [swatch.name for swatch in state.library.shown] == [
        f"{group}-{step}" for group in ("chart", "chart2") for step in "1234"
    ]
    assert colours(page)[4:] == [swatch.colour for swatch in chart.swatches]


def test_an_added_colour_stays_out_of_the_set_and_outlives_a_search(page, rest):
    page.state.library.add([Swatch(parse("hotpink"), "pink-500", group="pink", step="500")], before=0)
    SwatchEdits(page.state.library).rename(page.state.library.shown[2], "Sales")
    page.another.click()
    rest()
    lock(page, 0)
    assert (page.count.value(), len(page.stripes.swatches)) == (4, 4)
    assert page.stripes.spoken_item(0).endswith("locked")
    assert parse("hotpink") in colours(page)
    menu_item(page.copy_menu, "Vega").trigger()
    assert QGuiApplication.clipboard().text().count("#") == 4


def test_deleting_shortens_the_set_until_it_is_a_plain_palette(page):
    page.stripes.deleted.emit([0])
    settle()
    assert page.count.value() == 3
    page.stripes.deleted.emit([0, 1])
    assert page.state.library.palette.chart is None
    assert "plain palette" in page.state.notices["palette"]


def test_a_warning_calls_locked_colours_locked(page):
    library = page.state.library
    for place, code in enumerate(("#0000f0", "#0000f4")):
        library.recolour("edit", {library.shown[place].id}, parse(code))
    settle()
    assert "The locked colours 1 and 2" in page.detail.text()
