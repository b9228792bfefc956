"""A page whose settings can be undone and whose result can be exported at full size."""

import numpy as np

from app.ui import dialogs
from colourmodels.images.operations import run
from tests.pictures import mosaic


def test_a_zoomed_out_preview_ends_as_the_exact_result(tool):
    """Joints this fine fall between the pixels that the estimate looks at."""
    workspace, page = tool("isolate", mosaic(1600)[0])
    shown = workspace.panes.canvases[1].layers[0].image
    stride = round(1600 / len(shown))
    assert stride > 1
    assert np.array_equal(shown, run(workspace.document.subject, page.operation()).pixels[::stride, ::stride])


def test_quitting_during_an_export_asks_first(window, tool, rest, tmp_path, monkeypatch):
    workspace, page = tool("isolate")
    monkeypatch.setattr(dialogs, "confirm", lambda *_: False)
    page.export_to(tmp_path / "out.png")
    assert not window.close()
    rest(workspace)
    assert (tmp_path / "out.png").exists()
