"""A region of one scene across several photographs."""

from PySide6.QtGui import QImage

from tests.app.workspaces.image.canvases import SCENE
from tests.driving import click, drag
from tests.pictures import exposures, noise, saved


def test_lighting(window, tool, rest, tmp_path):
    workspace, page = tool("lighting")
    paths = [saved(tmp_path / f"{index}.png", exposure) for index, exposure in enumerate(exposures(SCENE, (-1, -2, 2)))]
    page.add_photographs([*paths, saved(tmp_path / "small.png", noise(3, 4))])
    rest(workspace)
    assert "Not added: small.png is 4x3" in window.notices.text.text()
    canvas = workspace.panes.canvases[0]
    drag(canvas.viewport(), canvas.position_of(2, 2), canvas.position_of(18, 30))
    rest(workspace)
    assert page.swatches.cells.flagged == {3}
    click(page.use)
    assert window.state.selection.colour == page.swatches.swatches[1].colour
    for name in ("a.csv", "a.png"):
        page.export_to(tmp_path / name)
    assert len((tmp_path / "a.csv").read_text().splitlines()) == 7
    assert not QImage(str(tmp_path / "a.png")).allGray()
    while page.setup.value.regions:
        window.state.undo()
    assert page.study is None
