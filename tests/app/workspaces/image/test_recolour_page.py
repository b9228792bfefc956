"""Recolouring the picture, in one model or in two side by side."""

from PIL import Image

from tests.app.workspaces.image.canvases import pixel_after
from tests.driving import drag, enter, keys, slide
from tests.pictures import noise, saved


def test_recolouring_is_previewed_undone_and_exported(window, tool, rest, tmp_path):
    workspace, page = tool("recolour")
    page.change(models=("hsl", "ych"))
    slide(page.amounts["turn"].slider, 0.6, 300 / 360)
    rest(workspace)
    assert [pixel_after(workspace, 10, pane) for pane in (0, 1)] == [(200, 40, 40), (40, 200, 40)]
    assert workspace.panes.canvases[2].title.endswith("% out of gamut")
    page.export_to(tmp_path / "out.png")
    keys(window, "Ctrl+Z")
    rest(workspace)
    assert pixel_after(workspace, 10) == (200, 40, 40)
    assert Image.open(tmp_path / "out.png").getpixel((10, 5)) == (40, 200, 40)


def test_moving_a_sampled_colour_to_the_current_one(window, tool, rest):
    workspace, page = tool("recolour")
    page.change(method="move")
    assert not page.export.isEnabled()
    canvas = workspace.panes.canvases[0]
    drag(canvas.viewport(), canvas.position_of(10, 5))
    rest(workspace)
    enter(window.inspector.readout.field, "#20a060")
    rest(workspace)
    assert [pixel_after(workspace, x) for x in (10, 30, 50)] == [(0x20, 0xA0, 0x60), (90, 90, 90), (40, 80, 220)]


def test_a_second_picture_of_another_size_is_explained(tool, rest, tmp_path):
    workspace, page = tool("recolour")
    page.change(method="swap")
    page.use_second(saved(tmp_path / "grey.png", noise(3, 4)))
    rest(workspace)
    assert "grey.png is 4x3 but the first picture is 60x40" in page.message.text()


def test_one_menu_chooses_the_models_and_relative_chroma(tool):
    _, page = tool("recolour")
    for action in (page.models.first["oklch"], page.models.first["oklch"], page.models.second["hsl"]):
        action.trigger()
    page.models.relative.trigger()
    assert (page.setup.value.models, page.setup.value.relative) == (("oklch", "hsl"), False)
    assert [key for key, action in page.models.first.items() if action.isChecked()] == ["oklch"]
