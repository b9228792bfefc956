"""Fixtures for the Image workspace."""

import pytest

from tests.app.workspaces.image.canvases import SCENE


@pytest.fixture
def tool(open_picture, rest):
    def open_(key, pixels=SCENE):
        workspace = open_picture(pixels)
        workspace.tabs.choose(key)
        rest(workspace)
        return workspace, workspace.page

    return open_
