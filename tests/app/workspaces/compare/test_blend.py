"""The same colours blended straight and in each compared model. The chosen blend goes to the gradient editor."""

import pytest
from coloraide import Color

import colourmodels as cm
from app.state.app_state import AppState
from app.state.settings import Settings
from app.workspaces.compare.blend import BlendPanel
from colourmodels.notation.gradients.css import write_css
from colourmodels.palettes.gradients import design_of
from colourmodels.palettes.palette import Swatch
from tests.app.panels.palette_column import drop
from tests.driving import click, enter, pixel, slide
from widgets.handling.colour_data import colour_data


@pytest.fixture
def blend(qtbot):
    state = AppState(settings=Settings(compared=("hsl", "oklch"), compare_view="blend"))
    state.current.choose_colour(cm.parse("red"))
    made = BlendPanel(state)
    qtbot.addWidget(made)
    made.resize(800, 400)
    made.show()
    enter(made.stop_row.entries[1].field, "blue")
    yield made
    state.close()


def shown(blend):
    return [entry.field.text() for entry in blend.stop_row.entries if entry.isVisible()]


def test_stops_are_added_edited_and_removed_and_each_is_undone(blend):
    row = blend.stop_row
    history = [shown(blend)]
    slide(blend.strips[1], 0.5)
    click(row.add)
    assert shown(blend) == ["#ff0000", "#ff00ff", "#0000ff"]
    history.append(shown(blend))
    click(row.entries[1].swatch)
    blend.state.current.revise_colour(cm.parse("white"))
    assert shown(blend) == ["#ff0000", "#ffffff", "#0000ff"]
    history.append(shown(blend))
    click(row.entries[2].swatch)
    assert blend.state.colour_text() == "#0000ff"
    click(row.entries[0].remove)
    assert shown(blend) == ["#ffffff", "#0000ff"]
    assert not row.entries[0].remove.isVisible()
    for earlier in reversed(history):
        blend.state.undo()
        assert shown(blend) == earlier


def test_a_new_stop_goes_between_the_least_alike(blend):
    click(blend.stop_row.add)
    enter(blend.stop_row.entries[1].field, "#0000f0")
    click(blend.stop_row.add)
    middle = Color("red").mix("#0000f0", space="oklab").convert("srgb").to_string(hex=True, fit="oklch-chroma")
    assert shown(blend) == ["#ff0000", middle, "#0000f0", "#0000ff"]


def test_a_strip_is_fitted_until_that_is_turned_off(blend):
    strip = blend.strips[2]
    middle = Color("red").mix("blue", space="oklch").convert("srgb")
    assert not middle.in_gamut()
    expected = [255 * channel for channel in middle.fit(method="oklch-chroma").coords()]
    assert pixel(strip.grab().toImage(), strip.position_of(0.5)) == pytest.approx(expected, abs=4)
    click(blend.fit)
    assert len(set(pixel(strip.grab().toImage(), strip.position_of(0.5)))) == 1


def test_the_first_strip_goes_straight_through_oklab(blend):
    slide(blend.strips[0], 0.5)
    assert blend.state.colour_text() == Color("red").mix("blue", space="oklab").convert("srgb").to_string(hex=True)


def test_the_chosen_blend_becomes_a_gradient_in_the_palette_workspace(blend):
    click(blend.edit[1])
    assert blend.state.settings.workspace == "palette"
    css = write_css(design_of(blend.state.library.palette))
    assert css == "linear-gradient(to right, #ff0000 0%, #ff00ff 50%, #0000ff 100%)"


def test_a_strip_gives_its_colour_and_leaves_the_stop_that_was_being_edited(blend):
    click(blend.stop_row.entries[0].swatch)
    slide(blend.strips[1], 0.5)
    assert (blend.state.colour_text(), shown(blend)) == ("#ff00ff", ["#ff0000", "#0000ff"])


def test_a_colour_can_be_dropped_on_a_stop(blend):
    drop(blend.stop_row.entries[1], colour_data([Swatch(cm.parse("teal"))]))
    assert shown(blend) == ["#ff0000", "#008080"]
