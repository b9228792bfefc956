"""The grid of rows and steps, and under it the selected swatch with its row's curves or recipe."""

import pytest
from coloraide import Color
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from colourmodels.core.gamut_mapping import to_hex
from tests.app.workspaces.palette.editing import choose, codes, edit, select
from tests.driving import click, drag, enter, keys, settle, slide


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


def test_a_themes_roles_line_up_and_show_their_contrasts_in_place_of_curves(window, themed):
    themed.page_choice.choose("colours")
    settle()
    page = themed.page("colours")
    select(themed, "danger-solid-hover")
    QTest.keyClick(page.table, Qt.Key.Key_Delete)
    rects = {swatch.name: page.table.rows.rect(at) for at, swatch in enumerate(page.table.swatches)}
    assert len({rect.left() for name, rect in rects.items() if name.endswith("-on-solid")}) == 1
    assert rects["danger-solid"].top() == rects["danger-text"].top() < rects["info-solid"].top()
    before = codes(window)
    edit(themed, "text-muted")
    enter(window.readout.field, "#777777")
    assert not page.curves.isVisible()
    ratios = {pair.on.name: pair.ratio for pair in page.role.samples.pairs}
    assert ratios["background"] == pytest.approx(Color("#777777").contrast("white"), abs=0.01)
    click(page.reset)
    assert codes(window) == before


def test_a_model_turns_natural_off_and_back(window, themed):
    window.state.current_settings.change(palette_page="colours", row_tool="recipe")
    settle()
    pane = themed.page("colours").recipe
    natural = codes(window)
    assert [strip.isChecked() for strip in (pane.natural, *pane.strips)] == [True] + [False] * 5
    click(pane.strips[0])
    assert list(codes(window).values())[:11] == list(map(to_hex, pane.strips[0].colours)) != list(natural.values())[:11]
    click(pane.natural)
    assert codes(window) == natural


def test_a_themes_roles_follow_what_is_done_to_its_rows(window, themed):
    window.state.current_settings.change(palette_page="colours", palette_column_in=("palette",))
    settle()
    page = themed.page("colours")
    assert "primary-solid-hover" not in [swatch.name for swatch in window.palette_column.palettes.grid.swatches]
    select(themed, "primary-800")
    choose(page.bar.menu, "Make it a key colour")
    choose(page.bar.menu, "Translucent twins")
    enter(page.group, "brand")
    assert (codes(window)["brand-solid"], "brand-alpha-500" in codes(window)) == ("#e4572e", True)
    select(themed, "brand-300")
    choose(page.bar.menu, "Duplicate the row")
    assert sum(name.endswith("-solid-pressed") for name in codes(window, "dark")) == 7
    select(themed, "info-300")
    choose(page.bar.menu, "Delete the row")
    assert not any(name.startswith("info") for name in codes(window, "dark"))
    assert not any(name.startswith("primary") for name in codes(window, "dark"))
