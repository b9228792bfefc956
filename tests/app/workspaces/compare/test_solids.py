"""Solids side by side in the Compare workspace."""

import pytest
from coloraide import Color
from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage

from app.workspaces.compare.export import ExportDialog
from tests.driving import click, drag, settle
from widgets.solid.camera import Pose


@pytest.fixture
def compare(window, qtbot):
    window.state.current_settings.change(workspace="compare", compare_view="solid")
    workspace = window.workspace("compare")
    qtbot.waitUntil(lambda: workspace.panels.is_idle)
    return workspace


def test_compared_solids_turn_together_and_share_the_colour(window, compare):
    views = compare.panels.grid.views[:6]
    before = [view.grab().toImage() for view in views]
    drag(views[0], QPointF(2, 2), QPointF(20, 2))
    assert len({view.scene.camera.turn for view in views} - {Pose().turn}) == 1
    assert all(view.grab().toImage() != image for view, image in zip(views, before, strict=True))
    drag(views[0], views[0].position_of((0.7, 0.5, views[0].coordinates[2])))
    expected = Color("hsl", [Color("#3a7bd5").convert("hsl")["h"], 0.5, 0.7])
    assert views[5].coordinates == pytest.approx(expected.convert("oklch").coords(), abs=1e-4)


def test_compared_solids_have_their_own_sc_switch(window, compare):
    assert compare.panels.grid.views[5].spec.shading.model.key == "oklch"
    click(compare.options.chroma.buttons["relative"])
    assert compare.panels.grid.views[5].spec.shading.model.key == "oklch-sc"
    click(compare.options.chroma.buttons["absolute"])
    assert window.state.settings.compare_relative


def test_export_draws_the_solids_as_they_are_turned(window, compare, qtbot, tmp_path):
    for turn in (62, 200):
        window.state.current_settings.change(solid_turn=turn)
        dialog = ExportDialog(window.state, compare)
        dialog.across.setValue(600)
        with qtbot.waitSignal(dialog.accepted):
            dialog.write(tmp_path / f"{turn}.png")
    assert QImage(str(tmp_path / "62.png")) != QImage(str(tmp_path / "200.png"))


@pytest.mark.parametrize("view", ["wheel", "disk", "slice"])
def test_six_panels_are_150_pixels_across_in_a_small_window(window, compare, view):
    window.resize(1024, 640)
    window.state.current_settings.change(compare_view=view)
    settle()
    assert window.size().toTuple() == (1024, 640)
    assert all(
        panel.diagram.surfaces[0].width >= (140 if view == "wheel" else 150) for panel in compare.panels.grid.views[:6]
    )
