"""The Compare workspace: its controls, over the panels, the blends or the advice."""

import pytest

import colourmodels as cm
from tests.app.workspaces.compare.comparing import shown
from tests.driving import click, enter, keys, settle, slide


def test_hidden_workspaces_do_no_work(window, compare, qtbot):
    picked = window.pick.view.coordinates
    window.state.current.choose_colour(cm.parse("teal"))
    assert window.pick.view.coordinates == picked
    keys(window, "Ctrl+1")
    compared = compare.panels.grid.views[0].coordinates
    window.state.current.choose_colour(cm.parse("plum"))
    assert compare.panels.grid.views[0].coordinates == compared
    assert compare.panels.is_idle


def test_taking_a_colour_from_a_blend_leaves_the_blend_in_place(window, compare):
    window.state.current.choose_colour(cm.parse("red"))
    click(compare.options.views.buttons["blend"])
    enter(compare.blend.stop_row.entries[1].field, "blue")
    for _ in range(2):
        slide(compare.blend.strips[1], 0.5)
        assert window.state.colour_text() == "#ff00ff"
    click(compare.blend.path.buttons["longer"])
    slide(compare.blend.strips[1], 0.5)
    assert window.state.colour_text() == "#00ff00"


def test_opening_it_flashes_no_stray_window(window, compare):
    assert window.isActiveWindow()


def test_one_letter_shortcuts_still_work_after_going_to_the_blends(window, compare):
    click(compare.options.views.buttons["blend"])
    assert not compare.blend.stop_row.isAncestorOf(window.focusWidget())
    keys(window, "W")
    assert window.state.settings.compare_view == "wheel"
    assert window.focusWidget() is shown(compare)[0]


@pytest.mark.parametrize("view", ["wheel", "disk", "solid", "blend"])
def test_no_control_is_alone_on_a_row_of_a_small_window(window, view):
    window.resize(1024, 640)
    window.state.current_settings.change(workspace="compare", compare_view=view)
    settle()
    compare = window.workspace("compare")
    options = compare.options
    controls = options.views, compare.models, options.chroma, compare.vision, options.segments, compare.more
    rows = [control.geometry().center().y() // 30 for control in controls if control.isVisible()]
    assert rows.count(rows[-1]) > 1
