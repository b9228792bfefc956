"""A named whole number, on a slider and in a field."""

from tests.screen_reader import ask, figures
from widgets.controls.amount import Amount


def test_an_amount_that_starts_below_nought_in_steps(qtbot):
    qtbot.addWidget(amount := Amount("Turn", range(-15, 16, 2), "°"))
    amount.edited.connect(amount.show_value)
    amount.show_value(-3)
    assert figures(amount.slider) == (-3, -15, 15)
    ask(amount.slider).valueInterface().setCurrentValue(7)
    assert amount.field.text() == "7°"
