"""One channel of two models, side by side."""

from tests.app.workspaces.image.canvases import on_canvas
from tests.driving import click


def test_channels_side_by_side(image, rest):
    click(image.tabs.buttons["channels"])
    rest(image)
    # HSL's is 160 / 240, and IHLS's 160 / 255.
    assert [on_canvas(image, 10, 5, pane)[0] for pane in (0, 1)] == [170, 160]
