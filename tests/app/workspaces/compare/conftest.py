"""Fixtures for the Compare workspace."""

import pytest

from tests.driving import keys


@pytest.fixture
def compare(window, qtbot):
    keys(window, "Ctrl+2")
    workspace = window.workspace("compare")
    qtbot.waitUntil(lambda: workspace.panels.is_idle)
    return workspace
