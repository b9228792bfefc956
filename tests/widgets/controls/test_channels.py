"""A model's three sliders, each with its number field."""

import pytest
from PySide6.QtCore import QPointF

from tests.driving import drag, keys, settle
from tests.gestures import oklch, turn_wheel


@pytest.mark.parametrize(("key", "letters"), [("hsl", "HSL"), ("hsv", "HSV"), ("oklch", "LCH"), ("hct", "HCT")])
def test_channels_stand_and_are_tabbed_through_as_people_write_them(window, key, letters):
    for model_key in ("ihls", key):
        window.state.current_settings.change(model=model_key)
        settle()
    rows = sorted(window.inspector.sliders.group.rows, key=lambda row: row.y())
    assert "".join(row.letter.text() for row in rows) == letters
    window.readout.notations.setFocus()
    for wanted in (
        *(control for row in rows for control in (row.slider, row.field)),
        window.inspector.alpha.row.slider,
    ):
        keys(window, "Tab")
        assert window.focusWidget() is wanted


def test_the_wheel_and_a_letter_change_a_value_in_one_undo_step(window, blue, qtbot):
    start = oklch(window)[2]
    steps = window.state.history.index()
    for widget in (blue[2].slider, blue[2].field):
        turn_wheel(widget, 2)
    assert oklch(window)[2] == pytest.approx(start + 4)
    qtbot.waitUntil(lambda: window.state.history.index() == steps + 1)
    drag(blue[2].letter, QPointF(5, 5), QPointF(15, 5), QPointF(25, 5))
    assert (oklch(window)[2], window.state.history.index()) == (pytest.approx(start + 14), steps + 2)
