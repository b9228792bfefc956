"""The swatches of a grid: what Qt is told about each, and how each is painted."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from PySide6 import QtWidgets
from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QRectF,
    Qt,
)
from PySide6.QtGui import (
    QColor,
    QPainter,
    QPainterPath,
    QPen,
)
from PySide6.QtWidgets import QStyledItemDelegate, QWidget

from colourmodels.core import transfer
from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.gamuts import Gamut
from colourmodels.measures.vision import simulate
from colourmodels.palettes.palette import Swatch
from colourmodels.profiles.display import Display
from widgets.controls.labels import tooltip
from widgets.drawing.display import display
from widgets.drawing.painting import chequerboard, ink_on, paint_dot, qcolour
from widgets.drawing.theme import Theme, grey
from widgets.handling.colour_data import faithful_text
from widgets.palette.naming import shown_name

_Index = QModelIndex | QPersistentModelIndex
ARROW = 6
_CORNER_ARROW = 4
# Its average level.
_CHEQUERBOARD = 0.87


def seen_colour(colour: Colour, vision: str) -> QColor:
    return _seen_colour(colour, vision, display())


@lru_cache(maxsize=2048)
def _seen_colour(colour: Colour, vision: str, _: Display) -> QColor:
    if vision == "normal":
        return qcolour(colour)
    seen = simulate(vision, *transfer.decode(np.array(css_fit(colour).srgb)[:, None]))
    return qcolour(Colour(triple(transfer.encode(np.concatenate(seen))), colour.alpha))


class SwatchList(QAbstractListModel):
    swatches: Sequence[Swatch] = ()
    press: Gamut | None = None

    def will_not_print(self, row: int) -> bool:
        return self.press is not None and not in_gamut(self.swatches[row].colour, self.press)

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.swatches)

    def flags(self, index: _Index) -> Qt.ItemFlag:
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsDragEnabled

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role != Qt.ItemDataRole.ToolTipRole:
            return None
        swatch = self.swatches[index.row()]
        name = shown_name(swatch)
        lines = [f"{name} ({swatch.mode})" if swatch.mode else name]
        if (value := faithful_text(swatch.colour)) != name:
            lines.append(value)
        if swatch.alias:
            lines.append(f"Alias of {swatch.alias[:200]}")
        if self.will_not_print(index.row()):
            lines.append("Will not print")
        return tooltip("\n".join(lines).strip())


class SwatchPainter(QStyledItemDelegate):
    def __init__(self, grid: QWidget, model: SwatchList) -> None:
        super().__init__(grid)
        self._grid = grid
        self._model = model
        self.vision = "normal"
        self.marks_aliases = True
        self.flagged: frozenset[int] = frozenset()

    def paint(self, painter: QPainter, option: "QtWidgets.QStyleOptionViewItem", index: _Index) -> None:
        theme = Theme.of(self._grid.palette())
        colour = self._model.swatches[index.row()].colour
        rect = QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5)
        fill = seen_colour(colour, self.vision)
        shape = QPainterPath()
        shape.addRoundedRect(rect, 4, 4)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if colour.alpha < 1:
            painter.fillPath(shape, chequerboard())
        painter.fillPath(shape, fill)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if option.state & (QtWidgets.QStyle.StateFlag.State_Selected | QtWidgets.QStyle.StateFlag.State_HasFocus):
            painter.strokePath(shape, QPen(grey(theme.panel), 4))
            painter.setPen(QPen(grey(theme.text), 1.5))
            painter.drawRoundedRect(rect.adjusted(-0.6, -0.6, 0.6, 0.6), 4.5, 4.5)
        else:
            painter.strokePath(shape, QPen(grey(128, 70), 1))
        if not in_gamut(colour):
            painter.setPen(QPen(ink_on(fill), 1))
            for reach in (min(rect.width(), 24) * share + 1 for share in (0.26, 0.44)):
                painter.drawLine(rect.topRight() - QPointF(reach, -1), rect.topRight() + QPointF(-1, reach))
        if self.marks_aliases and self._model.swatches[index.row()].alias:
            paint_alias_arrow(painter, rect.bottomLeft() + QPointF(4.5, -4.5), ink_over(fill), _CORNER_ARROW)
        if index.row() in self.flagged:
            paint_dot(painter, rect.center(), grey(255), radius=2.8)
        if self._model.will_not_print(index.row()):
            _paint_warning(painter, rect.bottomRight() - QPointF(7, 4), fill)


def ink_over(fill: QColor) -> QColor:
    """Return black or white, whichever reads better on a swatch with the chequerboard showing through it."""
    alpha = fill.alphaF()
    mixed = (alpha * part + (1 - alpha) * _CHEQUERBOARD for part in (fill.redF(), fill.greenF(), fill.blueF()))
    return ink_on(QColor.fromRgbF(*mixed))


def paint_alias_arrow(painter: QPainter, tail: QPointF, ink: QColor, size: int = ARROW) -> None:
    """Paint the arrow that file managers put on a shortcut."""
    tip = tail + QPointF(size, -size)
    arrow = QPainterPath(tail)
    arrow.lineTo(tip)
    arrow.moveTo(tip - QPointF(0.75 * size, 0))
    arrow.lineTo(tip)
    arrow.lineTo(tip + QPointF(0, 0.75 * size))
    painter.strokePath(arrow, QPen(ink, 1.1, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))


def _paint_warning(painter: QPainter, foot: QPointF, fill: QColor) -> None:
    """Paint the triangle that drawing programs use for a colour that will not print."""
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(ink_on(fill))
    painter.drawPolygon([foot + QPointF(x, y) for x, y in ((-4.5, 0), (4.5, 0), (0, -8))])
    painter.setPen(QPen(fill, 1.2))
    painter.drawLine(foot - QPointF(0, 2), foot - QPointF(0, 4.2))
