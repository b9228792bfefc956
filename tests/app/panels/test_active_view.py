"""The active model's view, tied to the current colour and to the tools that draw on it."""

from app.state.settings import Settings
from widgets.views.spec import Kind


def test_what_cannot_show_a_solid_shows_the_wheel():
    assert Settings(view="solid").view_spec.kind is Kind.WHEEL
