"""Morphology and edges."""

from tests.app.workspaces.image.canvases import pixel_after
from tests.pictures import mosaic


def test_isolating(tool):
    workspace, _ = tool("isolate", mosaic()[0])
    assert pixel_after(workspace, 13.5)[0] > 100
    assert pixel_after(workspace, 5)[0] == 0
