"""Buttons, switches and choices."""

import pytest
from PySide6.QtCore import Qt

from tests.screen_reader import ask, name
from widgets.controls.buttons import icon_button
from widgets.drawing.icons import ICONS


def test_a_reader_can_press_what_a_pointer_can(orange, qtbot):
    bar = orange.top_bar
    heading = orange.inspector.others.folds["hsl"].heading
    assert ask(heading).state().collapsed
    for control in (bar.palette_column, heading, bar.workspaces.buttons["palette"]):
        actions = ask(control).actionInterface()
        actions.doAction(actions.actionNames()[0])
    qtbot.waitUntil(lambda: orange.state.settings.workspace == "palette")
    assert "pick" not in orange.state.settings.palette_column_in
    assert "hsl" in orange.state.settings.open_sections
    assert ask(heading).state().expanded


def test_a_choice_from_the_overflow_is_named(window):
    window.pick.model_bar.choose("hct")
    assert name(ask(window.pick.model_bar.more)) == "More: HCT is chosen"


@pytest.mark.parametrize("picture", ICONS)
def test_every_icon_draws_grey_lines_inside_its_button(qtbot, picture):
    made = icon_button(picture, "Do it")
    qtbot.addWidget(made)
    made.setFixedSize(28, 28)
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    drawn = made.grab().toImage()
    made.show_picture("close" if picture == "add" else "add")
    assert made.grab().toImage() != drawn
    assert (made.accessibleName(), made.accessibleDescription()) == ("Do it", "Do it")
    inked = [(x, y) for x in range(28) for y in range(28) if drawn.pixelColor(x, y).lightness() < 140]
    assert len(inked) >= 6
    assert all(5 <= x < 23 and 5 <= y < 23 and drawn.pixelColor(x, y).saturation() == 0 for x, y in inked)
