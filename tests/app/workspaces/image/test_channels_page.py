"""One channel of two models, side by side."""

from tests.app.workspaces.image.canvases import on_canvas


def test_channels_side_by_side(image, rest):
    image.tabs.choose("channels")
    rest(image)
    # HSL's is 160 / 240, and IHLS's 160 / 255.
    assert [on_canvas(image, 10, 5, pane)[0] for pane in (0, 1)] == [170, 160]
