"""A gradient as a small picture, for a list of palettes."""

import numpy as np
from PySide6.QtGui import QImage, QPainter

from colourmodels.design.gradients.design import Design
from colourmodels.design.gradients.geometry import positions_at
from widgets.drawing.display import display
from widgets.drawing.gradient_tables import is_opaque, packed_colours
from widgets.drawing.painting import as_image, chequerboard
from widgets.palette.thumbnail import THUMBNAIL, frame_thumbnail

# It is drawn this many times too large, so that a sharp edge is smooth.
_ENLARGEMENT = 2


def draw_gradient_thumbnail(design: Design, scale: float) -> QImage:
    colours = QImage(THUMBNAIL * scale, QImage.Format.Format_ARGB32_Premultiplied)
    width, height = _ENLARGEMENT * colours.width(), _ENLARGEMENT * colours.height()
    positions = positions_at(design.shape, width, height, np.arange(width) + 0.5, np.arange(height)[:, None] + 0.5)
    pixels = packed_colours(design, positions.clip(0, design.reach).ravel(), display()).reshape(height, width)
    with QPainter(colours) as painter:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.fillRect(colours.rect(), chequerboard())
        painter.drawImage(colours.rect(), as_image(pixels, is_opaque(design)))
    return frame_thumbnail(colours, scale)
