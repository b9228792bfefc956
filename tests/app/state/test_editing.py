"""Nothing is bound to the sliders until the user chooses it, and the binding never outlives that choice."""

import random

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from app.desktop.request import Request
from app.state.app_state import AppState
from app.window.requests import take_colours
from colourmodels import parse
from colourmodels.core.colour import from_bytes
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes.palette import Swatch
from tests.app.panels.palette_column import fill, open_tool
from tests.app.workspaces.palette.editing import choose, codes, edit, select
from tests.driving import LEFT, click, drag, enter, keys, press, release, settle, slide


@pytest.fixture
def workspace(window):
    enter(window.readout.field, "#0b5fff")
    keys(window, "Ctrl+3")
    click(window.workspace("palette").start)
    window.workspace("palette").page_choice.choose("colours")
    settle()
    return window.workspace("palette")


def click_swatch(grid, row, double=False):
    place = grid.visualRect(grid.items.index(row)).center()
    QTest.mouseClick(grid.viewport(), LEFT, pos=place)
    if double:
        QTest.mouseDClick(grid.viewport(), LEFT, pos=place)
    settle()


def banner(window):
    return window.inspector.banner.words.text if window.inspector.banner.isVisible() else ""


def held(window):
    return [to_hex(swatch.colour) for swatch in window.state.library.shown]


def test_a_second_brand_colour_leaves_the_first_system_alone(window, workspace):
    first = window.state.library.palette
    enter(window.readout.field, "#7c3aed")
    choose(workspace.new.menu(), "Theme from the current colour")
    assert first in window.state.library.contents.palettes
    assert (codes(window)["primary-solid"], banner(window)) == ("#7c3aed", "")


def test_the_eyedropper_replaces_a_key_colour_only_while_it_is_being_edited(window, workspace):
    before = window.state.library.palette
    select(workspace, "primary-600")
    window.screen_picks.eyedropper.ended.emit(parse("#7c3aed"))
    assert (window.state.library.palette, window.state.colour_text()) == (before, "#7c3aed")
    edit(workspace, "primary-600")
    window.screen_picks.eyedropper.ended.emit(parse("#7c3aed"))
    assert codes(window)["primary-solid"] == "#7c3aed"


@pytest.mark.parametrize("editing", [False, True])
def test_a_click_in_a_palette_never_changes_a_stop(window, workspace, editing):
    state = window.state
    state.current_settings.change(workspace="compare", compare_view="blend", palette_column_in=("compare",))
    settle()
    blend = window.workspace("compare").blend
    before = blend.stops.colours
    assert to_hex(before[0]) == "#0b5fff"
    for place in ("sidebar", "workspace"):
        if editing:
            click(blend.stop_row.entries[1].swatch)
            assert banner(window) == "Editing stop 2"
        if place == "sidebar":
            click_swatch(window.palette_column.palettes.grid, 2)
        else:
            keys(window, "Ctrl+3")
            select(workspace, "danger-300")
            keys(window, "Ctrl+2")
        assert (blend.stops.colours, banner(window)) == (before, "")


def test_a_drag_edits_a_stop_in_one_undo_step(window):
    state = window.state
    state.current_settings.change(workspace="compare", compare_view="blend")
    blend = window.workspace("compare").blend
    before = blend.stops.colours
    click(blend.stop_row.entries[1].swatch)
    slide(window.inspector.sliders.group.rows[2].slider, 0.2, 0.3, 0.4)
    assert blend.stops.colours == (before[0], state.selection.colour) != before
    assert state.history.count() == 1
    state.undo()
    assert (blend.stops.colours, state.selection.colour) == (before, before[1])


@pytest.mark.parametrize("place", ["pick", "palette"])
@pytest.mark.parametrize("way", ["double click", "Enter", "pencil", "menu"])
def test_a_swatch_is_edited_the_same_way_in_the_sidebar_and_the_workspace(window, place, way):
    bar = fill(window, "red", "navy").bar
    grid = window.palette_column.palettes.grid
    window.state.current_settings.change(workspace=place)
    settle()
    if place == "palette":
        page = window.workspace(place).page("colours")
        bar = page.bar
        grid = page.table
    click_swatch(grid, 1)
    assert window.state.colour_text() == "#000080"
    enter(window.readout.field, "gold")
    assert (held(window), banner(window)) == (["#ff0000", "#000080"], "")
    sliders = window.inspector.sliders.geometry()
    ways = {
        "double click": lambda: click_swatch(grid, 1, double=True),
        "Enter": lambda: QTest.keyClick(grid, Qt.Key.Key_Return),
        "pencil": lambda: click(bar.edit),
        "menu": lambda: choose(bar.menu, "Edit colour\tEnter"),
    }
    ways[way]()
    settle()
    assert (banner(window), window.inspector.sliders.geometry()) == ("Editing navy", sliders)
    keys(window, "X")
    assert held(window) == ["#ff0000", "#000080"]
    enter(window.readout.field, "teal")
    click_swatch(grid, 0)
    assert banner(window) == "Editing red"
    enter(window.readout.field, "pink")
    assert held(window) == ["#ffc0cb", "#008080"]


WAYS_OUT = {
    "Done": lambda window: click(window.inspector.banner.done),
    "Escape": lambda window: keys(window, "Esc"),
    "pencil": lambda window: click(window.palette_column.palettes.bar.edit),
    "workspace": lambda window: keys(window, "Ctrl+3"),
    "compact": lambda window: keys(window, "Ctrl+T"),
    "page": lambda window: window.state.current_settings.change(palette_page="contrast"),
    "palette": lambda window: window.state.library.duplicate_palette(),
    "new theme": lambda window: window.workspace("palette").commands.new_theme(),
    "adding": lambda window: keys(window, "A"),
    "deleting": lambda window: QTest.keyClick(window.palette_column.palettes.grid, Qt.Key.Key_Delete),
    "several": lambda window: window.palette_column.palettes.grid.selectAll(),
    "recent": lambda window: click_swatch(window.palette_column.palettes.recent, 0),
    "harmony": lambda window: click_swatch(open_tool(window, "harmony").results, 1),
    "a start": lambda window: take_colours(window.state, Request(colours=("gold",))),
    "a global pick": lambda window: take_colours(window.state, Request(eyedropper=True)),
    "several picks": lambda window: window.screen_picks.eyedropper.taken.emit(parse("gold")),
}


@pytest.mark.parametrize("way", WAYS_OUT)
def test_each_way_out_ends_the_editing_and_overwrites_nothing(window, way):
    enter(window.readout.field, "gold")
    click_swatch(fill(window, "red", "navy").grid, 0, double=True)
    assert banner(window) == "Editing red"
    WAYS_OUT[way](window)
    settle()
    assert window.state.editing.target is None
    enter(window.readout.field, "#123456")
    for palette in window.state.library.contents.palettes:
        for swatch in palette.swatches:
            assert swatch.name not in ("red", "navy") or swatch.colour == parse(swatch.name)


def test_escape_first_takes_back_typing(window):
    click_swatch(fill(window, "red").grid, 0, double=True)
    window.readout.field.setFocus()
    QTest.keyClicks(window.readout.field, "12")
    keys(window, "Esc")
    assert (window.readout.field.text(), banner(window)) == ("#ff0000", "Editing red")
    keys(window, "Esc")
    assert banner(window) == ""


def test_a_contrast_fix_goes_to_the_swatch_being_edited(window, qtbot):
    click_swatch(fill(window, "pink").grid, 0, double=True)
    fix = open_tool(window, "contrast").fixes[4.5]
    qtbot.waitUntil(fix.isVisible)
    click(fix)
    assert held(window) == [window.state.colour_text()] != ["#ffc0cb"]


@pytest.mark.parametrize("seed", range(5))
def test_only_the_swatch_being_edited_ever_changes(qapp, seed):
    chance = random.Random(seed)
    state = AppState()
    state.library.add([Swatch(from_bytes(place, 0, 0), f"n{place}") for place in range(4)])
    expected = [swatch.colour for swatch in state.library.shown]
    chosen = None
    bound = False
    for _ in range(200):
        colour = from_bytes(*chance.randbytes(3))
        move = chance.choice(["select", "edit", "revise", "revise", "take", "stop", "leave"])
        if move == "select":
            chosen = chance.randrange(4)
            state.selected.select([state.library.shown[chosen]])
            state.selected.take_colour()
        elif move == "edit":
            state.selected.edit()
            bound = chosen is not None
        elif move == "revise":
            state.current.revise_colour(colour)
            if bound:
                expected[chosen] = colour
        else:
            bound = False
            if move == "take":
                state.current.choose_colour(colour)
            elif move == "stop":
                state.editing.stop()
            else:
                state.current_settings.change(workspace="palette" if state.settings.workspace == "pick" else "pick")
        assert [swatch.colour for swatch in state.library.shown] == expected
    state.close()


def test_a_swatch_that_is_behind_the_hand_takes_the_last_colour_as_one_step(window, workspace, no_time):
    edit(workspace, "primary-600")
    before = window.state.library.palette
    hue = window.inspector.sliders.group.rows[2].slider
    press(hue, hue.position_of(0.6))
    dragged = window.state.colour_text()
    # Any change of a setting makes the selection look at its swatch again.
    window.state.current_settings.change(dots=False)
    assert window.state.library.palette is before
    assert window.state.colour_text() == dragged != "#0b5fff"
    release(hue, hue.position_of(0.6))
    assert dragged in held(window)
    keys(window, "Ctrl+Z")
    assert window.state.library.palette == before


def test_dragging_a_curve_edits_its_swatch_only_until_the_release(window, workspace):
    before = held(window)
    curve = workspace.page("colours").curves.curves[0]
    start = curve.point(2)
    drag(curve, start, start + QPointF(0, 10))
    dragged = held(window)
    assert dragged != before
    enter(window.readout.field, "#7a1fa2")
    assert (held(window), banner(window)) == (dragged, "")


def test_undo_after_done_brings_the_inspector_back_with_the_swatch(window, workspace):
    edit(workspace, "primary-600")
    slide(window.inspector.sliders.group.rows[2].slider, 0.9)
    window.state.editing.stop()
    keys(window, "Ctrl+Z")
    assert window.state.colour_text() == "#0b5fff"


def test_transparency_that_a_key_colour_refuses_is_taken_back_and_explained(window, workspace):
    edit(workspace, "primary-600")
    slide(window.inspector.alpha.row.slider, 0.3)
    assert window.state.selection.alpha == 1
    assert "made opaque" in window.state.notices["palette"]
