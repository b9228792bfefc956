"""The active model's view, tied to the current colour and to the tools that draw on it."""

import pytest

from app.state.settings import Settings
from tests.driving import press, release, settle
from widgets.views.spec import Kind


def test_what_cannot_show_a_solid_shows_the_wheel():
    assert Settings(view="solid").view_spec.kind is Kind.WHEEL


@pytest.mark.parametrize("model", ["ysch", "oklch", "hct"])
def test_the_marker_keeps_up_with_the_hand_and_all_is_exact_on_release(window, no_time, model):
    window.state.current_settings.change(model=model)
    settle()
    view = window.pick.view
    square = view.diagram.layers[-1]
    before = (window.readout.field.text(), square.redraws)
    target = view.marker_positions((*view.coordinates[:2], 100))[0]
    press(view, target)
    settle()
    assert view.coordinates[2] == pytest.approx(100, abs=0.01)
    assert (window.readout.field.text(), square.redraws) == before
    release(view, target)
    assert window.readout.field.text() == window.state.colour_text() != before[0]
    assert not square.drafting
    released = view.grab().toImage()
    view.hide()
    view.show()
    assert view.grab().toImage() == released


def test_a_slider_keeps_up_with_the_hand_while_the_view_waits(window, no_time):
    hue = window.inspector.sliders.group.rows[2]
    before = window.pick.view.coordinates
    press(hue.slider, hue.slider.position_of(0.25))
    assert (hue.field.text(), window.pick.view.coordinates) == ("90.0°", before)
    release(hue.slider, hue.slider.position_of(0.25))
    assert window.pick.view.coordinates[2] == pytest.approx(90)
