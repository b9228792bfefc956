"""A slider over real numbers whose track shows the colours that it leads to."""

import colorsys

import numpy as np
from PySide6.QtGui import QAccessible, QAccessibleActionInterface

from tests.driving import pixel, slide, sliders_of
from tests.gestures import slider_rows
from tests.screen_reader import Event, ask, description, figures

Action = QAccessibleActionInterface


def test_sliders_give_true_values(orange):
    orange.state.current_settings.change(model="hsv")
    red = sliders_of(orange, "rgb")[0]
    hue = orange.inspector.sliders.group.rows[2]
    assert figures(red.slider) == (232, 0, 255)
    assert figures(hue.slider) == (round(colorsys.rgb_to_hsv(232, 89, 12)[0] * 360, 1), 0, 360)
    assert ask(hue.slider).text(QAccessible.Text.Value) == "21.0°"
    assert description(ask(hue.slider)) == description(ask(hue.field)) == "From 0 to 360°"
    assert figures(orange.inspector.alpha.row.slider) == (100, 0, 100)


def test_a_reader_can_set_a_slider(orange, hear):
    red = sliders_of(orange, "rgb")[0].slider
    for value, code in ((100, "#64590c"), (float("nan"), "#64590c"), ("red", "#64590c"), (1e9, "#ff590c")):
        ask(red).valueInterface().setCurrentValue(value)
        assert orange.readout.field.text() == code
    ask(red).actionInterface().doAction(Action.decreaseAction())
    hear(Event.ValueChanged, "^254$")
    assert orange.readout.field.text() == "#fe590c"


def test_a_slider_track_shows_the_colour_under_its_handle(window):
    for row in slider_rows(window):
        slide(row.slider, 0.6)
        shown = pixel(row.slider.grab().toImage(), row.slider.position_of(0.6))
        assert np.abs(np.array(window.state.selection.colour.srgb) * 255 - shown).max() < 5
