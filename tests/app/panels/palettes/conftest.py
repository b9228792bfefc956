"""Fixtures for the palette panel."""

import pytest

from tests.driving import settle


@pytest.fixture
def panel(window, qtbot, theme):
    window.opener.open([theme])
    qtbot.waitUntil(lambda: window.state.library.palette.name == "theme")
    settle()
    return window.palette_column.palettes
