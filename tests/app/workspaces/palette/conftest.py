"""Fixtures for the Palette workspace."""

import pytest

from tests.driving import click, enter, keys


@pytest.fixture
def workspace(window):
    enter(window.readout.field, "#0b5fff")
    keys(window, "Ctrl+3")
    click(window.workspace("palette").start)
    return window.workspace("palette")
