"""A page whose settings can be undone and whose result can be exported at full size."""

import pytest

from app.ui import dialogs
from colourmodels.images.operations import run
from tests.app.workspaces.image.canvases import linear, pixels_of
from tests.pictures import mosaic


def test_a_zoomed_out_preview_ends_as_the_exact_result(tool):
    """Joints this fine fall between the pixels that the estimate looks at."""
    workspace, page = tool("isolate", mosaic(1600)[0])
    shown = pixels_of(workspace.panes.canvases[1].layers[0].image)
    assert len(shown) < 800
    exact = run(workspace.document.subject, page.operation()).pixels
    assert linear(shown[..., :3]).mean() == pytest.approx(linear(exact[..., :3]).mean(), rel=0.08)
    assert shown[..., 0].max() < exact[..., 0].max()


def test_quitting_during_an_export_asks_first(window, tool, rest, tmp_path, monkeypatch):
    workspace, page = tool("isolate")
    monkeypatch.setattr(dialogs, "confirm", lambda *_: False)
    page.export_to(tmp_path / "out.png")
    assert not window.close()
    rest(workspace)
    assert (tmp_path / "out.png").exists()
