"""A small landscape over the palette that it comes down to, for a page that has no picture yet."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPainterPath, QPaintEvent
from PySide6.QtWidgets import QWidget

from colourmodels.core.colour import from_bytes
from widgets.drawing.painting import qcolour

_WIDTH = 188
_SCENE_HEIGHT = 116
_CHIP_HEIGHT = 22
_GAP = 6
# The sky, the sun, and the hills from far to near.
_COLOURS = ((246, 222, 190), (236, 132, 84), (160, 184, 160), (84, 136, 134), (38, 74, 92))
# The heights of each hill's outline: its left end, two control points, and its right end.
_HILLS = ((74, 22, 104, 62), (84, 112, 48, 84), (92, 70, 122, 100))


class Emblem(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedSize(_WIDTH, _SCENE_HEIGHT + _GAP + _CHIP_HEIGHT)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = [qcolour(from_bytes(*colour)) for colour in _COLOURS]
        chip_width = (_WIDTH + _GAP) / len(colours) - _GAP
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            # A brush has smooth corners, which a clip would not.
            painter.setBrush(QBrush(self._draw_scene(colours)))
            painter.drawRoundedRect(QRectF(0, 0, _WIDTH, _SCENE_HEIGHT), 10, 10)
            for place, colour in enumerate(colours):
                painter.setBrush(colour)
                chip = QRectF(place * (chip_width + _GAP), _SCENE_HEIGHT + _GAP, chip_width, _CHIP_HEIGHT)
                painter.drawRoundedRect(chip, 6, 6)

    def _draw_scene(self, colours: list[QColor]) -> QImage:
        sky, sun, *hills = colours
        scale = self.devicePixelRatioF()
        scene = QImage(round(_WIDTH * scale), round(_SCENE_HEIGHT * scale), QImage.Format.Format_RGB32)
        scene.setDevicePixelRatio(scale)
        scene.fill(sky)
        with QPainter(scene) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(sun)
            painter.drawEllipse(QPointF(132, 42), 19, 19)
            for colour, (left, first, second, right) in zip(hills, _HILLS, strict=True):
                hill = QPainterPath(QPointF(0, left))
                hill.cubicTo(_WIDTH / 3, first, _WIDTH * 2 / 3, second, _WIDTH, right)
                hill.lineTo(_WIDTH, _SCENE_HEIGHT)
                hill.lineTo(0, _SCENE_HEIGHT)
                painter.fillPath(hill, colour)
        return scene
