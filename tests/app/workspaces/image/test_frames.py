"""What the panes draw: smooth when small, square when large, and sharp for an SVG."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF

from app.files.pictures import svg_parts
from tests.app.workspaces.image.canvases import on_canvas, pixels_of
from tests.driving import drag
from tests.pictures import noise

# The red line is a quarter of a pixel wide, so no pixel of the picture is red.
THIN_LINE = """<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24">
<rect width="100%" height="100%" fill="#0000ff"/><rect x="10.25" width="0.25" height="24" fill="#ff0000"/></svg>"""


@pytest.fixture
def drawing(window, rest, tmp_path):
    (tmp_path / "line.svg").write_text(THIN_LINE)
    window.document.open([tmp_path / "line.svg"])
    rest(window.workspace("image"))
    return window.workspace("image")


@pytest.mark.parametrize("page", ["colours", "recolour"])
def test_fine_stripes_become_an_even_grey(tool, page):
    pixels = np.zeros((900, 3000, 3), np.uint8)
    pixels[:, ::2] = 255
    workspace, _ = tool(page, pixels)
    canvas = workspace.panes.canvases[page == "recolour"]
    canvas.show_marks(())
    start, end = (canvas.position_of(x, 450).toPoint() for x in (30, 2970))
    shown = pixels_of(canvas.grab().toImage())[start.y(), start.x() : end.x(), :3]
    # Half of white's light is 188 in sRGB.
    assert np.abs(shown.astype(int) - 188).max() <= 2


def test_a_click_gives_the_true_pixel_where_the_picture_is_smoothed(window, open_picture, rest):
    pixels = noise(150, 150)
    workspace = open_picture(pixels)
    canvas = workspace.panes.canvases[0]
    canvas.show_marks(())
    assert 2 < canvas.zoom < 6
    assert on_canvas(workspace, 70.1, 70.1) != tuple(pixels[70, 70, :3])
    drag(canvas.viewport(), canvas.position_of(70.5, 70.5))
    rest(workspace)
    assert window.state.colour_text() == f"#{bytes(pixels[70, 70, :3]).hex()}"


def test_pixels_are_square_and_in_place_at_high_zoom(open_picture, rest):
    pixels = noise(700, 900)
    workspace = open_picture(pixels)
    canvas = workspace.panes.canvases[0]
    canvas.zoom_by(20 / canvas.zoom, QPointF(611, 333))
    rest(workspace)
    canvas.show_marks(())
    for x, y in ((610, 332), (612, 335)):
        assert {on_canvas(workspace, x + part, y + part) for part in (0.1, 0.5, 0.85)} == {tuple(pixels[y, x, :3])}


@pytest.mark.parametrize("factor", [1, 12])
def test_an_svg_is_sharp_and_a_click_gives_the_colour_that_is_seen(window, drawing, rest, factor):
    canvas = drawing.panes.canvases[0]
    canvas.zoom_by(factor, QPointF(10.4, 12))
    rest(drawing)
    canvas.show_marks(())
    assert [on_canvas(drawing, x, 12) for x in (10.1, 10.375, 10.7)] == [(0, 0, 255), (255, 0, 0), (0, 0, 255)]
    drag(canvas.viewport(), canvas.position_of(10.375, 12))
    rest(drawing)
    assert window.state.colour_text() == "#ff0000"


def test_a_recoloured_svg_is_sharp_and_a_slider_does_not_draw_it_again(drawing, rest, monkeypatch):
    drawing.tabs.choose("recolour")
    rest(drawing)
    monkeypatch.delattr(svg_parts, "draw")
    drawing.page.change(models=("hsl", ""), turn=120)
    rest(drawing)
    assert on_canvas(drawing, 10.375, 12, pane=1) == (0, 255, 0)


def test_an_svg_that_cannot_be_drawn_again_shows_its_pixels(drawing, rest, monkeypatch):
    def fail(*_):
        raise OSError("resvg stopped")

    monkeypatch.setattr(svg_parts, "draw", fail)
    canvas = drawing.panes.canvases[0]
    canvas.zoom_by(3, QPointF(10.4, 12))
    rest(drawing)
    canvas.show_marks(())
    assert on_canvas(drawing, 10.375, 12.5) == tuple(drawing.document.loaded.picture.pixels[12, 10, :3])


@pytest.mark.parametrize("size", [(1, 1), (1, 9000), (9000, 1), (1300, 1700)])
def test_any_shape_is_drawn_exactly_wherever_the_view_goes(tool, rest, size):
    workspace, _ = tool("channels", noise(*size))
    failures = []
    for worker in (workspace.panes.worker, workspace.panes.refiner):
        worker.failed.connect(failures.append)
    canvas = workspace.panes.canvases[0]
    chance = np.random.default_rng(0)
    for _ in range(4):
        canvas.zoom_by(chance.uniform(0.7, 3), QPointF(*chance.uniform(0, canvas.bounds[2:])))
        rest(workspace)
        assert canvas.layers
        assert (failures, workspace.panes._unfinished()) == ([], {})
