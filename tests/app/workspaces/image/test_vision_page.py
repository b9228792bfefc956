import numpy as np
import pytest
from coloraide import Color
from PIL import Image

from tests.app.workspaces.image.canvases import pixel_after

RED = Color("rgb(200 40 40)")


def seen(vision):
    return np.multiply(RED.filter(vision, method="machado").convert("srgb").clip().coords(), 255)


def test_every_kind_of_vision_stands_beside_the_original(tool):
    workspace, _ = tool("vision")
    canvases = workspace.panes.canvases
    assert [canvas.title for canvas in canvases] == ["Full colour", "Protan", "Deutan", "Tritan", "Grey"]
    assert len({canvas.geometry().topLeft().toTuple() for canvas in canvases if canvas.isVisible()}) == 5
    for pane, vision in enumerate(("protan", "deutan", "tritan"), 1):
        assert pixel_after(workspace, 10, pane) == pytest.approx(seen(vision), abs=1)
    assert len(set(pixel_after(workspace, 10, 4))) == 1


def test_one_kind_can_be_exported(tool, rest, tmp_path):
    workspace, page = tool("vision")
    assert not page.export.isVisible()
    page.vision.choose("protan")
    page.export_to(tmp_path / "protan.png")
    rest(workspace)
    assert sum(canvas.isVisible() for canvas in workspace.panes.canvases) == 2
    assert Image.open(tmp_path / "protan.png").getpixel((10, 5))[:3] == pytest.approx(seen("protan"), abs=1)
