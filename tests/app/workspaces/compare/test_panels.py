"""The grid of compared views and the plots under it, tied to the current colour."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF

import colourmodels as cm
from tests.app.workspaces.compare.comparing import shown
from tests.driving import NONE, click, drag, keys, menu_item, move, pixel, settle, unmarked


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
    menu_item(window.menus.menus[3], "Align hues").trigger()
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
    hue, lightness = plots.plots[0].curves[0][:2]
    assert np.interp([60, 240], hue, lightness) == pytest.approx([97.14, 32.30], abs=0.01)
    assert plots.plots[0].cursor_place == pytest.approx(360 - (242.293 - 19.543), abs=0.01)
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
    hue, lightness = compare.panels.plots.plots[0].curves[0][:2]
    assert np.interp([60, 240], hue, lightness) == pytest.approx([97.14, 32.30], abs=0.01)


def test_two_to_eight_models(window, compare):
    for model in cm.models():
        action = menu_item(compare.model_menu, model.name)
        if action.isChecked() and action.isEnabled():
            action.trigger()
    assert len(shown(compare)) == 2
    for model in cm.models():
        action = menu_item(compare.model_menu, model.name)
        if not action.isChecked() and action.isEnabled():
            action.trigger()
    assert len(shown(compare)) == 8


def test_a_wide_colour_is_compared_by_its_fallback(window, compare):
    window.state.current.choose_colour(cm.parse("color(display-p3 0 1 0)"))
    assert all(view.marks.outside and view.coordinates[1] <= 1 for view in shown(compare))


def test_a_model_keeps_its_curves_colour(compare):
    before = [caption.key for caption in compare.panels.grid.captions]
    menu_item(compare.model_menu, "HSL").trigger()
    assert [caption.key for caption in compare.panels.grid.captions][:5] == before[1:6]


@pytest.mark.parametrize("view", ["wheel", "disk", "slice"])
def test_pick_has_red_at_three_oclock_and_yellow_above_it_as_compare_does(window, view):
    for model in cm.models():
        window.state.current_settings.change(model=model.key, view=view)
        angles = []
        for text in ("red", "yellow"):
            window.state.current.choose_colour(cm.parse(text))
            diagram = window.pick.view.diagram
            offset = window.pick.view.marker_positions()[0] * diagram.scale - diagram.surfaces[0].rect.center()
            angles.append(np.degrees(np.arctan2(-offset.y(), offset.x())))
        assert angles[0] == pytest.approx(0, abs=1e-4), model.name
        assert 30 < angles[1] < 120, model.name
