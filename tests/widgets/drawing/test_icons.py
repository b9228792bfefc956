"""The line icons."""

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from widgets.drawing.icons import ICON_SIZE, ICONS, paint_icon


def ink_of(name, scale):
    """How dark each pixel is, from 0 to 255, in a box that is a pixel larger than the icon on every side."""
    side = ICON_SIZE + 2
    image = QImage(side * scale, side * scale, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(scale)
    image.fill(0xFFFFFF)
    with QPainter(image) as painter:
        paint_icon(painter, name, QRectF(0, 0, side, side), level=0)
    return 255 - np.frombuffer(image.constBits(), np.uint8).reshape(side * scale, side * scale, 4)[..., 0]


@pytest.mark.parametrize("scale", [1, 2])
def test_every_icon_is_its_own_drawing_and_is_not_cut_off(qapp, scale):
    inks = {name: ink_of(name, scale) for name in ICONS}
    assert len({ink.tobytes() for ink in inks.values()}) == len(ICONS)
    for name, ink in inks.items():
        assert ink.max() > 200, name
        assert max(ink[scale].max(), ink[-scale - 1].max(), ink[:, scale].max(), ink[:, -scale - 1].max()) < 128, name


def test_an_icon_is_drawn_afresh_for_a_sharper_screen(qapp):
    stretched = ink_of("eyedropper", 1).repeat(2, axis=0).repeat(2, axis=1)
    assert np.abs(ink_of("eyedropper", 2).astype(int) - stretched).max() > 100
