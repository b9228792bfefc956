import random

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage

import colourmodels as cm
from app.workspaces.compare.export import ExportDialog
from app.workspaces.compare.paper_test import PaperTest
from tests.driving import NONE, click, drag, enter, keys, move, pixel, settle, slide, unmarked


@pytest.fixture
def compare(window, qtbot):
    keys(window, "Ctrl+2")
    workspace = window.workspace("compare")
    qtbot.waitUntil(lambda: workspace.panels.is_idle)
    return workspace


def shown(compare):
    return [view for view in compare.panels.grid.views if view.isVisible()]


@pytest.mark.parametrize("kind", ["wheel", "disk", "slice"])
def test_a_drag_in_one_panel_moves_the_rest_and_pick(window, compare, qtbot, kind):
    click(compare.options.views.buttons[kind])
    views = shown(compare)
    assert [view.spec.shading.model.name for view in views] == ["HSL", "HCL", "YScH", "CIELUV", "IHLS", "Oklch"]
    start = views[0].marker_positions()[-1]
    drag(views[0], start, start + QPointF(3, -3), start + QPointF(8, -9))
    qtbot.waitUntil(lambda: compare.panels.is_idle)
    rgb = np.array(window.state.selection.colour.srgb)
    assert np.abs(rgb * 255 - (58, 123, 213)).max() > 10
    for view in views:
        assert view.spec.shading.model.to_rgb(view.coordinates) == pytest.approx(rgb)
        assert not any(layer.drafting for layer in view.diagram.layers)
        assert np.abs(pixel(unmarked(view), view.marker_positions()[-1]) - rgb * 255).max() < 9
    keys(window, "Ctrl+1")
    assert cm.model("ysch").to_rgb(window.pick.view.coordinates) == pytest.approx(rgb)


def test_hovering_marks_the_colour_elsewhere_and_changes_nothing(window, compare):
    first, other = shown(compare)[:2]
    before = window.state.selection
    picture = other.grab().toImage()
    move(first, first.marker_positions((0.5, 0, 0))[0], NONE)
    settle()
    assert other.grab().toImage() != picture
    assert compare.panels.grid.captions[0].detail.split()[2] == "50.0%"
    assert window.state.selection is before


def test_aligned_hues_put_red_and_yellow_in_the_same_places(window, compare):
    def angles(text):
        window.state.current.choose_colour(cm.parse(text))
        offsets = [
            view.marker_positions()[0] * view.diagram.scale - view.diagram.area.rect.center() for view in shown(compare)
        ]
        return np.array([np.degrees(np.arctan2(-offset.y(), offset.x())) for offset in offsets])

    assert np.abs(angles("red")).max() < 1e-6
    assert (np.abs(angles("yellow") - 70) < 15).all()
    compare.align.trigger()
    assert angles("red")[2] == pytest.approx(19.543, abs=1e-3)


def test_lightness_only_shows_hsl_blotchy_and_cieluv_flat(window, compare):
    window.state.current_settings.change(vision="lightness")
    settle()
    spreads = []
    for view in (shown(compare)[0], shown(compare)[3]):
        image = unmarked(view)
        (l, c, _) = view.coordinates
        ring = np.array([pixel(image, view.marker_positions((l, c, hue))[0]) for hue in range(0, 180, 5)])
        assert not np.ptp(ring, axis=1).any()
        spreads.append(np.ptp(ring))
    assert spreads[0] > 60
    assert spreads[1] < 6


def test_plots_and_captions_are_live(window, compare, qtbot):
    window.state.current.choose_colour(cm.parse("lime"))
    qtbot.waitUntil(lambda: compare.panels.is_idle)
    plots = compare.panels.plots
    hue, lightness = plots.curves[0][0].getData()
    assert np.interp([60, 240], hue, lightness) == pytest.approx([97.14, 32.30], abs=0.01)
    assert plots.cursors[0].value() == pytest.approx(360 - (242.293 - 19.543), abs=0.01)
    # WCAG's ratios of yellow and of blue on white.
    assert compare.panels.grid.captions[0].lines[0] == "Contrast varies from 1.1 to 8.6"
    assert compare.panels.grid.captions[0].detail.split() == ["120.0°", "100.0%", "50.0%"]


def test_plots_that_come_back_in_a_hurry_are_the_current_colours(window, compare, qtbot):
    change = window.state.current_settings.change
    change(plots=False)
    qtbot.waitUntil(lambda: compare.panels.is_idle)
    window.state.current.choose_colour(cm.parse("lime"))
    change(plots=True)
    qtbot.waitUntil(lambda: compare.panels.is_idle)
    hue, lightness = compare.panels.plots.curves[0][0].getData()
    assert np.interp([60, 240], hue, lightness) == pytest.approx([97.14, 32.30], abs=0.01)


def test_two_to_eight_models(window, compare):
    for action in compare.model_actions.values():
        if action.isChecked() and action.isEnabled():
            action.trigger()
    assert len(shown(compare)) == 2
    for action in compare.model_actions.values():
        if not action.isChecked() and action.isEnabled():
            action.trigger()
    assert len(shown(compare)) == 8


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
        slide(compare.blend.strips[0], 0.5)
        assert window.state.colour_text() == "#ff00ff"
    click(compare.blend.path.buttons["longer"])
    slide(compare.blend.strips[0], 0.5)
    assert window.state.colour_text() == "#00ff00"


def test_the_papers_test_names_nothing_until_all_is_scored(window, compare):
    test = PaperTest(window.state, compare, random.Random(4))
    test.show()
    assert test.order != ["hsl", "hcl", "cieluv", "din99", "ych"]
    assert [name.text() for name in test.names] == list("ABCDE")
    for choices in test.scores:
        for choice, score in zip(choices, (3, 4, 8), strict=True):
            assert not test.reveal.isEnabled()
            choice.setCurrentIndex(score)
            choice.activated.emit(score)
    test.scores[test.order.index("din99")][0].setCurrentIndex(9)
    click(test.reveal)
    ych = test.order.index("ych")
    assert test.names[ych].text().endswith("YCH")
    assert [each.text() for each in test.results[ych][1::2]] == ["You 4 · paper 8.70", "You 5 · paper 8.53"]
    assert "Kotsarenko" in test.note.text()
    assert test.status.text() == "Your winner is DIN99."
    click(test.use)
    assert window.state.settings.active is cm.model("din99").relative()


def test_export(window, compare, qtbot, tmp_path):
    dialog = ExportDialog(window.state, compare)
    dialog.show()
    dialog.across.setValue(900)
    dialog.down.setValue(300)
    dialog.write(tmp_path / "missing" / "a.png")
    qtbot.waitUntil(lambda: "does not exist" in dialog.message.text())
    with qtbot.waitSignal(dialog.accepted):
        dialog.write(tmp_path / "a.png")
    assert QImage(str(tmp_path / "a.png")).size().toTuple() == (900, 300)


def test_render_compare(huewright, tmp_path):
    path = tmp_path / "a.png"
    assert (
        huewright(
            "render", "compare", "--model", "hsl,din99", "--vision", "lightness", "--size", "500x320", "-o", path
        )[0]
        == 0
    )
    image = QImage(str(path))
    assert image.size().toTuple() == (500, 320)
    assert image.allGray()
    assert "2 to 8" in huewright("render", "compare", "--model", "hsl", "-o", path)[2]


def test_opening_it_flashes_no_stray_window(window, compare):
    assert window.isActiveWindow()


def test_a_wide_colour_is_compared_by_its_fallback(window, compare):
    window.state.current.choose_colour(cm.parse("color(display-p3 0 1 0)"))
    assert all(view.marks.outside and view.coordinates[1] <= 1 for view in shown(compare))


def test_a_model_keeps_its_curves_colour(compare):
    before = [caption.key for caption in compare.panels.grid.captions]
    compare.model_actions["hsl"].trigger()
    assert [caption.key for caption in compare.panels.grid.captions][:5] == before[1:6]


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
    rows = [each.geometry().center().y() // 30 for each in controls if each.isVisible()]
    assert rows.count(rows[-1]) > 1
