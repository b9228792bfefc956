"""The marks round lines of text on a picture. They differ in shape as well as in colour, and show on any ground."""

from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from colourmodels.images.picture import Region
from widgets.drawing.theme import grey

_RED = QColor("#e0182d")
_MARGIN = 2.5


class Mark(Enum):
    PASSES = auto()
    FAILS_IF_SMALL = auto()
    FAILS = auto()


class Outline(NamedTuple):
    box: Region
    mark: Mark
    is_chosen: bool = False


def paint_outline(painter: QPainter, outline: Outline, place: QRectF) -> None:
    """Paint a failure in red, dashed if large text would pass. What passes is dotted, to show that it was found."""
    place = place.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if outline.is_chosen:
        for pen in (QPen(grey(255), 4.5), QPen(grey(0), 2)):
            painter.setPen(pen)
            painter.drawRoundedRect(place.adjusted(-1, -1, 1, 1), 4, 4)
    elif outline.mark is Mark.PASSES:
        painter.setPen(QPen(grey(140), 1, Qt.PenStyle.DotLine))
        painter.drawRoundedRect(place, 3, 3)
    else:
        style = Qt.PenStyle.SolidLine if outline.mark is Mark.FAILS else Qt.PenStyle.DashLine
        for pen in (QPen(grey(255), 3), QPen(_RED, 1.5, style)):
            painter.setPen(pen)
            painter.drawRoundedRect(place, 3, 3)
