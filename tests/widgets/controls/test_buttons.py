"""Buttons, switches and choices."""

from tests.screen_reader import ask, name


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
