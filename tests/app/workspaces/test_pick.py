"""The Pick workspace: one model, one large view."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from tests.driving import drag, enter, pixel, settle, slide
from tests.gestures import oklch, turn_wheel


def is_at_the_edge(window):
    srgb = np.array(window.state.selection.colour.srgb)
    return np.abs(srgb - 0.5).max() == pytest.approx(0.5, abs=1e-6)


@pytest.mark.parametrize("control", ["lightness", "hue", "number", "ring", "wheel"])
def test_chroma_is_given_up_and_comes_back_in_a_later_gesture(window, blue, control):
    start = oklch(window)
    view = window.pick.view

    def go(lightness, hue, notches):
        if control == "ring":
            drag(view, view.marker_positions((*start[:2], hue))[0])
        elif control == "number":
            enter(blue[2].field, str(hue))
        elif control == "wheel":
            turn_wheel(view, notches)
        else:
            slide(*((blue[0].slider, lightness) if control == "lightness" else (blue[2].slider, hue / 360)))

    go(0.9, 110, -90)
    assert oklch(window)[1] < 0.15
    assert is_at_the_edge(window)
    go(start[0] - 0.005, 275, 100)
    assert oklch(window)[1] == pytest.approx(start[1], abs=1e-9)


def test_the_ring_and_tracks_show_what_a_click_gives(window, blue):
    view = window.pick.view
    slider = blue[0].slider
    for widget, point in ((view, view.marker_positions((0.5, 0.1, 140))[0]), (slider, slider.position_of(0.85))):
        shown = pixel(widget.grab().toImage(), point)
        drag(widget, point)
        assert shown == pytest.approx(np.array(window.state.selection.colour.srgb) * 255, abs=6)


def test_with_the_option_off_nothing_is_given_up(window, blue):
    window.state.current_settings.change(keep_inside=False)
    start = oklch(window)
    slide(blue[2].slider, 0.3)
    assert oklch(window)[:2] == pytest.approx(start[:2], abs=1e-9)
    assert len(set(pixel(blue[2].slider.grab().toImage(), blue[2].slider.position_of(0.5)))) == 1


def test_a_dot_shows_only_near_its_own_hue(window, blue):
    texts = "oklch(0.7 0.1 262.2)", "oklch(0.5 0.1 275)", "oklch(0.9 0.18 110)", "gray"
    window.state.library.add([Swatch(parse(text)) for text in texts])
    settle()
    view = window.pick.view
    opacities = {index: opacity for index, _, opacity in view.scatters[0].shown(view.diagram, view.coordinates)}
    assert (opacities.pop(0), opacities.pop(3), 0 < opacities.pop(1) < 0.5, opacities) == (1, 1, True, {})


def test_on_a_disk_the_wheel_and_the_keys_give_up_only_chroma(window, blue):
    window.state.current_settings.change(view="disk")
    view = window.pick.view
    start = oklch(window)
    turn_wheel(view, 30)
    assert oklch(window) == pytest.approx(start, abs=1e-6)
    for key, lightness in ((Qt.Key.Key_Up, start[0] + 0.1), (Qt.Key.Key_Down, start[0])):
        QTest.keyClick(view, key, Qt.KeyboardModifier.ShiftModifier)
        assert oklch(window)[::2] == pytest.approx([lightness, start[2]], abs=1e-6)
    assert window.state.colour_text() == "#0b5fff"


def test_hcts_ring_is_black_at_tone_0_on_a_press(window, blue):
    window.state.current_settings.change(model="hct", gamut="fogra39")
    enter(blue[0].field, "0")
    view = window.pick.view
    image = view.grab().toImage()
    assert {pixel(image, view.marker_positions((0, 0, hue))[0]) for hue in (90, 200, 240, 310)} == {(0, 0, 0)}
