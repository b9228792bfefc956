"""Fixtures for the Palette workspace."""

import pytest

from tests.driving import click, enter, keys, settle
from tests.systems import show_system


@pytest.fixture
def workspace(window):
    enter(window.readout.field, "#0b5fff")
    keys(window, "Ctrl+3")
    show_system(window)
    settle()
    return window.workspace("palette")


@pytest.fixture
def themed(window):
    """The workspace with a new theme, whose brand is a mid-tone on which only dark text passes."""
    enter(window.readout.field, "#e4572e")
    keys(window, "Ctrl+3")
    click(window.workspace("palette").start)
    return window.workspace("palette")
