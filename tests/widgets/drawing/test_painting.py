"""The colours, patterns and marks that several widgets paint."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QImage, QPainter

from widgets.drawing.painting import SMOOTH, paint_marker, stamp_marker


@pytest.mark.parametrize("scale", [1, 1.5, 2])
@pytest.mark.parametrize("fill", [QColor("tomato"), None])
def test_a_stamped_marker_looks_like_a_painted_one(qapp, scale, fill):
    def picture(paint):
        image = QImage(64, 64, QImage.Format.Format_RGB32)
        image.fill(QColor("teal"))
        with QPainter(image) as painter:
            painter.setRenderHint(SMOOTH)
            paint(painter)
        return np.array(image.constBits()).astype(int)

    for x, y in np.random.default_rng(1).integers(100, 150, (8, 2)) / 4:
        stamped = picture(lambda painter, x=x, y=y: stamp_marker(painter, x, y, 8 * scale, scale, fill, fill is None))
        painted = picture(lambda painter, x=x, y=y: paint_marker(painter, QPointF(x, y), 8 * scale, scale, fill))
        assert np.abs(stamped - painted).max() < 12
