"""The solid as a widget: a drag on its cut picks a colour, and a drag anywhere else turns it."""

import subprocess
import sys

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

import colourmodels as cm
from app.state.settings import Settings
from colourmodels.palettes.palette import Swatch
from tests.driving import click, drag, keys, pixel
from widgets.solid.camera import Pose


@pytest.fixture
def solid(window):
    window.state.current_settings.change(model="oklch")
    click(window.pick.options.views.buttons["solid"])
    return window.pick.solid.view


def oklch(window):
    return Color("srgb", window.state.selection.colour.srgb).convert("oklch").coords()


def test_a_drag_on_a_wall_is_one_step_to_undo(window, solid):
    hue = oklch(window)[2]
    steps = window.state.history.count()
    drag(solid, *(solid.position_of((l, 0.05, hue)) for l in (0.7, 0.6, 0.4)))
    assert oklch(window) == pytest.approx([0.4, 0.05, hue], abs=1e-5)
    assert window.state.history.count() == steps + 1
    window.state.undo()
    assert window.state.colour_text() == "#3a7bd5"


def test_a_pick_on_the_floor_moves_nothing_but_the_marker(window, solid):
    l, _, hue = oklch(window)
    cut = solid.scene.cut
    point = solid.position_of((l, 0.06, hue - 50))
    shown = pixel(solid.grab().toImage(), point)
    drag(solid, point)
    assert oklch(window) == pytest.approx([l, 0.06, hue - 50], abs=1e-4)
    assert np.abs(np.array(window.state.selection.colour.srgb) * 255 - shown).max() < 3
    assert solid.scene.cut == cut
    window.state.current.choose_colour(cm.parse("tomato"))
    assert solid.scene.cut.hue == pytest.approx(Color("tomato").convert("oklch")["h"], abs=1e-3)


@pytest.mark.parametrize("keep", [True, False])
def test_keep_in_gamut(window, solid, keep):
    window.state.current_settings.change(keep_inside=keep)
    hue = oklch(window)[2]
    drag(solid, solid.position_of((0.7, 0.05, hue)), solid.position_of((0.8, 0.25, hue)))
    assert Color("srgb", window.state.selection.colour.srgb).in_gamut() == keep
    assert oklch(window)[::2] == pytest.approx([0.8, hue], abs=1e-4)


def test_white_can_be_dragged_down_though_it_leaves_no_cut(window, solid):
    window.state.current.choose_colour(cm.parse("white"))
    drag(solid, solid.position_of(solid.coordinates), solid.position_of((0.5, 0, 0)))
    assert oklch(window)[0] == pytest.approx(0.5, abs=1e-4)


def test_turning_changes_no_colour_and_is_remembered(window, solid, qtbot):
    before = window.state.selection
    drag(solid, QPointF(5, 5), QPointF(80, 30))
    assert solid.turntable.pose.turn > Pose().turn
    assert solid.turntable.pose.tilt > Pose().tilt
    qtbot.waitUntil(lambda: not solid.scene.draft)
    assert window.state.settings.solid_turn == round(solid.turntable.pose.turn)
    assert window.state.selection is before


def test_keys(window, solid):
    assert solid.accessibleName() == "Oklch solid"
    assert solid.turntable.pose == Pose(Settings().solid_turn, Settings().solid_tilt) == Pose()
    l = oklch(window)[0]
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Down, Qt.Key.Key_PageUp):
        QTest.keyClick(solid, key)
    assert solid.turntable.pose == Pose(67, 29)
    assert oklch(window)[0] == pytest.approx(l + 0.01)
    QTest.keyClick(solid, Qt.Key.Key_Home)
    assert solid.turntable.pose == Pose()


def test_the_keyboard_follows_a_change_of_view(window, solid):
    solid.setFocus()
    keys(window, "W")
    assert window.focusWidget() is window.pick.view
    window.state.current_settings.change(view="solid")
    assert window.focusWidget() is solid


def test_the_palette_shows_as_points(window, solid):
    window.state.library.add([Swatch(cm.parse("gold"))])
    point = solid.position_of(tuple(Color("gold").convert("oklch").coords()))
    marked = pixel(solid.grab().toImage(), point + QPointF(0, 2))
    window.state.current_settings.change(dots=False)
    assert pixel(solid.grab().toImage(), point + QPointF(0, 2)) != marked


@pytest.mark.slow
def test_nothing_of_it_is_imported_until_it_is_used():
    code = "import sys, app.window.main, app.workspaces.compare.workspace; sys.exit('widgets.solid' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
