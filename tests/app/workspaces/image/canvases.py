"""A picture for the Image workspace, and the pixels that its canvases show."""

from tests.driving import pixel
from tests.pictures import stripes

SCENE = stripes([(200, 40, 40), (90, 90, 90), (40, 80, 220)], 20)


def on_canvas(image, x, y, pane=0):
    canvas = image.panes.canvases[pane]
    return pixel(canvas.grab().toImage(), canvas.position_of(x, y))


def pixel_after(workspace, x, pane=1):
    canvas = workspace.panes.canvases[pane]
    return pixel(canvas.grab().toImage(), canvas.position_of(x, 5))
