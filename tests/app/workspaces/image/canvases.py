"""A picture for the Image workspace, and the pixels that its canvases show."""

import numpy as np
from PySide6.QtGui import QImage

from tests.driving import pixel
from tests.pictures import stripes

SCENE = stripes([(200, 40, 40), (90, 90, 90), (40, 80, 220)], 20)


def pixels_of(image):
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)


def linear(codes):
    """IEC 61966-2-1, for 8-bit codes."""
    values = np.asarray(codes) / 255
    return np.where(values <= 0.04045, values / 12.92, ((values + 0.055) / 1.055) ** 2.4)


def on_canvas(image, x, y, pane=0):
    canvas = image.panes.canvases[pane]
    return pixel(canvas.grab().toImage(), canvas.position_of(x, y))


def pixel_after(workspace, x, pane=1):
    canvas = workspace.panes.canvases[pane]
    return pixel(canvas.grab().toImage(), canvas.position_of(x, 5))
