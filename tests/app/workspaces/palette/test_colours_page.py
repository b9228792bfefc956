"""The grid of rows and steps, and under it the selected swatch with its row's curves or recipe."""

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from colourmodels.core.gamut_mapping import to_hex
from tests.app.workspaces.palette.editing import choose, codes, edit, select
from tests.driving import click, drag, enter, keys, slide


@pytest.mark.parametrize("name", ["primary-600", "success-300"])
@pytest.mark.parametrize("control", ["slider", "curve"])
def test_a_drag_edits_the_selected_swatch_in_one_undo_step(window, workspace, name, control):
    (edit if control == "slider" else select)(workspace, name)
    before = codes(window)
    steps = window.state.history.index()
    if control == "slider":
        slide(window.inspector.sliders.group.rows[2].slider, 0.4, 0.5, 0.6, 0.55)
    else:
        curve = workspace.page("colours").curves.curves[2]
        drag(curve, *(curve.point(curve.in_hand) - QPointF(0, up) for up in (0, 5, 12, 20)))
    moved = {name for name, code in codes(window).items() if code != before[name] and name[-1].isdecimal()}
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
    edit(workspace, "primary-200")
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
    choose(workspace.page("colours").bar.menu, "Copy 2 colours")
    assert all(code in QGuiApplication.clipboard().text() for code in ("#0b5fff", codes(window)["danger-700"]))
    select(workspace, "primary-600")
    enter(workspace.page("colours").group, "brand")
    assert codes(window)["brand-solid"] == "#0b5fff"


def test_a_hand_edit_that_a_key_displaces_is_not_dropped_in_silence(window, workspace):
    edit(workspace, "primary-300")
    enter(window.readout.field, "#aabbee")
    select(workspace, "primary-600")
    enter(window.readout.field, "#ffb000")
    assert "hand edit of primary-300 was dropped" in window.notices.text.text()


def test_a_deleted_step_leaves_a_gap_and_a_dark_theme_is_measured_on_its_own_background(window, workspace):
    table = workspace.page("colours").table
    select(workspace, "success-500")
    QTest.keyClick(table, Qt.Key.Key_Delete)
    lefts = {table.rows.rect(at).left() for at, swatch in enumerate(table.swatches) if swatch.step == "700"}
    assert len(lefts) == 1
    window.state.current_settings.change(palette_mode="dark", contrast_on_swatches=True)
    assert workspace.background.field.text() == codes(window, "dark")["background"]
