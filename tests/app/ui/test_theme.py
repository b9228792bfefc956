"""Light and dark chrome, after the system unless the user says otherwise."""

import pytest
from PySide6.QtCore import QPointF

from tests.driving import pixel, settle


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_chrome_is_neutral(window, theme):
    window.state.current_settings.change(theme=theme)
    settle()
    r, g, b = pixel(window.grab().toImage(), window.pick.mapTo(window, QPointF(3, 3)))
    assert r == g == b
    assert (r < 128) == (theme == "dark")
