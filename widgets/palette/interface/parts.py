"""One part of the sample product, and how it is painted."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QStaticText

from widgets.drawing.theme import grey

_ICON_GRID = 16
# The strokes of each icon, as points on that grid.
_STROKES = {
    "tick": (((4.6, 8.3), (7, 10.7), (11.4, 5.6)),),
    "success": (((4.8, 8.3), (7, 10.5), (11.2, 5.8)),),
    "warning": (((8, 6), (8, 9.2)), ((8, 12), (8, 12.1))),
    "danger": (((5.5, 5.5), (10.5, 10.5)), ((10.5, 5.5), (5.5, 10.5))),
    "info": (((8, 7.6), (8, 11.4)), ((8, 4.7), (8, 4.8))),
    "logo": (((4.5, 11), (8, 4.8), (11.5, 11)),),
}
_TRIANGLE = ((8, 1.8), (14.9, 14), (1.1, 14))
_SHADOW_LAYERS = 4


class Part(NamedTuple):
    """A box, some words or an icon. Its colours are the names of roles, and are empty where it has none."""

    name: str
    rect: QRectF
    fill: str = ""
    ink: str = ""
    edge: str = ""
    hover: str = ""
    pressed: str = ""
    words: str = ""
    size: int = 12
    bold: bool = False
    icon: str = ""
    radius: float = 6
    is_control: bool = False
    """Whether it takes the focus ring."""
    is_raised: bool = False
    edge_if_pale: bool = False
    """Whether the edge is drawn only when the fill is hard to see on the page."""
    leads_with: str = ""
    """The role that a click selects, if that is not the fill, or for want of one the ink."""

    @property
    def roles(self) -> list[str]:
        """Every role that colours it, starting with the one that a click selects."""
        focus = "focus" if self.is_control else ""
        roles = self.leads_with, self.fill, self.ink, self.hover, self.pressed, self.edge, focus
        return list(dict.fromkeys(filter(None, roles)))


@lru_cache(maxsize=32)
def font_of(size: int, bold: bool) -> QFont:
    font = QFont()
    font.setPixelSize(size)
    font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Coloured fringes would tint the text.
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return font


def width_of(words: str, size: int = 12, bold: bool = False) -> float:
    return QFontMetricsF(font_of(size, bold)).horizontalAdvance(words)


@lru_cache(maxsize=256)
def _shape(words: str, size: int, bold: bool) -> tuple[QStaticText, QPointF]:
    """Return words that are laid out once, however often they are painted, and where their middle is."""
    text = QStaticText(words)
    text.setTextFormat(Qt.TextFormat.PlainText)
    return text, QPointF(width_of(words, size, bold), QFontMetricsF(font_of(size, bold)).height()) / 2


def _round_pen(colour: QColor, width: float) -> QPen:
    return QPen(colour, width, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)


def _points(rect: QRectF, points: tuple[tuple[float, float], ...]) -> list[QPointF]:
    unit = rect.width() / _ICON_GRID
    return [QPointF(rect.left() + x * unit, rect.top() + y * unit) for x, y in points]


def _paint_shadow(painter: QPainter, part: Part) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(grey(0, 4))
    for spread in range(1, _SHADOW_LAYERS + 1):
        radius = part.radius + spread
        painter.drawRoundedRect(part.rect.adjusted(-spread, 2 - spread, spread, 2 + spread), radius, radius)


def paint_part(painter: QPainter, part: Part, colours: Mapping[str, QColor], fill: str, edge: str) -> None:
    """Paint a part with the fill and the edge that its state calls for."""
    if part.is_raised:
        _paint_shadow(painter, part)
    if part.icon == "warning":
        painter.setPen(_round_pen(colours[fill], 2))
        painter.setBrush(colours[fill])
        painter.drawPolygon(_points(part.rect, _TRIANGLE))
    elif fill or edge:
        painter.setPen(QPen(colours[edge], 1) if edge else Qt.PenStyle.NoPen)
        painter.setBrush(colours[fill] if fill else Qt.BrushStyle.NoBrush)
        rect = part.rect.adjusted(0.5, 0.5, -0.5, -0.5) if edge else part.rect
        if part.radius:
            painter.drawRoundedRect(rect, part.radius, part.radius)
        else:
            painter.drawRect(rect)
    if part.icon:
        painter.setPen(_round_pen(colours[part.ink], 1.7 * part.rect.width() / _ICON_GRID))
        for stroke in _STROKES[part.icon]:
            painter.drawPolyline(_points(part.rect, stroke))
    if part.words:
        painter.setFont(font_of(part.size, part.bold))
        painter.setPen(colours[part.ink])
        text, middle = _shape(part.words, part.size, part.bold)
        painter.drawStaticText(part.rect.center() - middle, text)


def paint_focus_ring(painter: QPainter, part: Part, colour: QColor) -> None:
    painter.setPen(QPen(colour, 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(part.rect.adjusted(-2.5, -2.5, 2.5, 2.5), part.radius + 2.5, part.radius + 2.5)
