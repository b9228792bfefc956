"""The colours, patterns and marks that several widgets paint."""

import math
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QIcon, QImage, QPainter, QPen, QPixmap

from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from widgets.drawing.display import display
from widgets.drawing.theme import Theme, grey

SMOOTH = QPainter.RenderHint.Antialiasing
_PREMULTIPLIED = QImage.Format.Format_ARGB32_Premultiplied
_OPAQUE = QImage.Format.Format_RGB32
_PLACES_IN_A_PIXEL = 4
# The luminance above which black ink reads better than white.
_BLACK_INK_ABOVE = 0.24


def qcolour(colour: Colour, opaque: bool = False) -> QColor:
    """Convert a colour to a QColor in the screen's profile."""
    return QColor(*display().codes(colour), 255 if opaque else round(colour.alpha * 255))


def ink_on(colour: QColor) -> QColor:
    """Return black or white, whichever reads better on a colour."""
    luminance = 0.2126 * colour.redF() ** 2.2 + 0.7152 * colour.greenF() ** 2.2 + 0.0722 * colour.blueF() ** 2.2
    return grey(0 if luminance > _BLACK_INK_ABOVE else 255)


def steady_figures(font: QFont) -> QFont:
    """Return the font with digits of equal width, so that changing numbers do not jitter."""
    steady = QFont(font)
    steady.setFeature(QFont.Tag("tnum"), 1)
    return steady


def as_image(pixels: Array, opaque: bool = False) -> QImage:
    """A view of premultiplied 0xAARRGGBB pixels. The array must outlive the image and any brush of it.

    One that is known to be `opaque` is copied rather than blended.
    """
    height, width = pixels.shape
    return QImage(pixels.data, width, height, 4 * width, _OPAQUE if opaque else _PREMULTIPLIED)


def _grey_tile(levels: Array) -> QImage:
    return as_image(np.rint(levels).astype(np.uint32) * 0x010101 | 0xFF000000).copy()


@lru_cache(maxsize=8)
def hatch(theme: Theme, scale: float) -> QImage:
    """A tile of the diagonal lines that mean "out of gamut", in device pixels."""
    period = round(8 * scale)
    steps = np.arange(period * 8)
    distance = np.abs((steps[:, None] + steps) % period - period // 2) / np.sqrt(2)
    ground, ink = (44, 70) if theme.dark else (226, 196)
    return _grey_tile(ground + (ink - ground) * np.clip(0.6 * scale + 0.5 - distance, 0, 1))


@lru_cache(maxsize=4)
def chequerboard(square: int = 6) -> QBrush:
    steps = np.arange(2 * square) // square
    return QBrush(_grey_tile(np.where(steps[:, None] == steps, 250, 196)))


def paint_marker(
    painter: QPainter, centre: QPointF, radius: float, scale: float = 1, fill: QColor | None = None
) -> None:
    """Paint a white ring edged in black, which shows on any colour. With no `fill` it is dashed: out of gamut."""
    painter.setBrush(Qt.BrushStyle.NoBrush if fill is None else fill)
    painter.setPen(QPen(grey(0, 170), 4 * scale))
    painter.drawEllipse(centre, radius, radius)
    pen = QPen(grey(255), 2.2 * scale)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if fill is None:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setDashPattern([1.4, 1.1])
    painter.setPen(pen)
    painter.drawEllipse(centre, radius, radius)


def stamp_marker(
    painter: QPainter, x: float, y: float, radius: float, scale: float, fill: QColor | None, dashed: bool = False
) -> None:
    """Paint the same ring as `paint_marker` at a third of the cost. The painter must be in device pixels."""
    left, across = divmod(round(x * _PLACES_IN_A_PIXEL), _PLACES_IN_A_PIXEL)
    top, down = divmod(round(y * _PLACES_IN_A_PIXEL), _PLACES_IN_A_PIXEL)
    reach, ring, inside = _marker_stamp(radius, scale, across, down, dashed)
    if fill is not None:
        pixels = inside * fill.rgb()
        painter.drawImage(left - reach, top - reach, as_image(pixels))
    painter.drawImage(left - reach, top - reach, ring)


@lru_cache(maxsize=128)
def _marker_stamp(radius: float, scale: float, across: int, down: int, dashed: bool) -> tuple[int, QImage, Array]:
    """Return a marker's reach in pixels, an image of its ring, and a mask of its inside.

    The mask's rough edge lies under the ring's white.
    """
    reach = math.ceil(radius + 2 * scale) + 2
    x = reach + across / _PLACES_IN_A_PIXEL
    y = reach + down / _PLACES_IN_A_PIXEL
    ring = QImage(2 * reach, 2 * reach, _PREMULTIPLIED)
    ring.fill(0)
    with QPainter(ring) as painter:
        painter.setRenderHint(SMOOTH)
        paint_marker(painter, QPointF(x, y), radius, scale, None if dashed else grey(0, 0))
    middles = np.arange(2 * reach) + 0.5
    return reach, ring, (np.hypot(middles - x, middles[:, None] - y) < radius).astype(np.uint32)


def paint_dot(painter: QPainter, centre: QPointF, fill: QColor, scale: float = 1, radius: float = 3.5) -> None:
    """Paint a small solid mark for a colour other than the current one."""
    painter.setBrush(fill)
    painter.setPen(QPen(ink_on(fill), 1.2 * scale))
    painter.drawEllipse(centre, radius * scale, radius * scale)


def untinted_icon(*pictures: QPixmap) -> QIcon:
    """Return an icon that looks the same in every state. Qt would tint a selected one, and grey a disabled one."""
    icon = QIcon()
    for picture in pictures:
        for mode in QIcon.Mode:
            icon.addPixmap(picture, mode)
    return icon


def chip(colour: Colour) -> QIcon:
    """Return a small square of a colour, for a menu or a list. It is large enough for any display scale."""
    pixmap = QPixmap(48, 48)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(grey(128, 110), 3))
        # Without a ground of its own, a translucent colour would show the highlight of its row.
        for fill in (chequerboard(12), QBrush(qcolour(colour))):
            painter.setBrush(fill)
            painter.drawRoundedRect(2, 2, 44, 44, 10, 10)
    return untinted_icon(pixmap)
