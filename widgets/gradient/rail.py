"""A gradient laid out straight, with its stops as handles. To the rest of the window it is a grid of swatches."""

from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QBrush,
    QDragMoveEvent,
    QDropEvent,
    QFont,
    QFontMetrics,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPolygonF,
    QRegion,
    QTransform,
)

from colourmodels.design.gradients.design import Design
from widgets.drawing.display import display, screen_shows
from widgets.drawing.gradient_tables import is_opaque, packed_colours
from widgets.drawing.painting import SMOOTH, as_image, chequerboard, paint_marker, qcolour, steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.handling.dragging import MoveMerger, stride
from widgets.palette.figures import short_value
from widgets.palette.one_row import OneRow
from widgets.reader.spoken import Spoken

_RADIUS = 12
_REACH = _RADIUS + 6
"""From the middle of a handle to the outside of the ring that marks it as selected."""
_TRACK_HEIGHT = 16
_MIDPOINT_SIZE = 5
# In pixels: between handles at one position, the least room that a midpoint needs, and the move that starts a drag.
_FANNED = 14
_ROOM_FOR_A_MIDPOINT = 56
_LEAST_DRAG = 3
_BETWEEN_VALUES = 8


class _Hold(NamedTuple):
    """What the pointer has taken hold of: a stop, or the midpoint that follows it."""

    swatch_id: str
    is_midpoint: bool
    x: float
    value: float
    pixels: float
    """How far the pointer must go to change the value by 1."""


class StopRail(OneRow):
    position_edited = Signal(str, float)
    """It carries a swatch's id, and its new position."""
    midpoint_edited = Signal(str, float)
    finished = Signal()
    stop_wanted = Signal(float)
    dropped_at = Signal(object, float)
    """It carries mime data, and the position at which that was dropped."""
    dropped_on = Signal(object, int)
    """It carries mime data, and the row of the stop on which that was dropped."""

    def __init__(self) -> None:
        self.design: Design | None = None
        self._hold: _Hold | None = None
        self._has_moved = False
        self._decimals = 2
        super().__init__("Stops", editable=True)
        self._moves = MoveMerger(self, self._drag_to)
        self.setFont(steady_figures(self.font()))
        self.setProperty("main", True)
        self.setDragEnabled(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(2 * _REACH + self.fontMetrics().height() + 2)
        self.viewport().setMouseTracking(True)

    def show_design(self, design: Design) -> None:
        """Show the gradient whose stops are the swatches."""
        self.design = design
        self.viewport().update()

    def spoken(self) -> Spoken:
        keys = "Arrows choose, Enter edits, Alt with Left or Right moves a stop, and Delete deletes."
        return Spoken(QAccessible.Role.List, description=keys)

    def spoken_item(self, row: int) -> str:
        positions = self._positions
        return f"{super().spoken_item(row)}, at {positions[row]:.0%}" if positions else super().spoken_item(row)

    @property
    def _positions(self) -> list[float]:
        """Each swatch's position. There are none for the moment in which only the swatches have been renewed."""
        return self.design.positions if self.design and len(self.design.places) == len(self.swatches) else []

    @property
    def _length(self) -> int:
        return max(1, self.viewport().width() - 2 * _REACH)

    def point_of(self, position: float) -> QPointF:
        return QPointF(_REACH + min(max(position, 0), 1) * self._length, _REACH)

    def _position_at(self, point: QPointF) -> float:
        return round(min(max((point.x() - _REACH) / self._length, 0), 1), 2)

    def handles(self) -> list[QPointF]:
        """Return the middle of each stop's handle. Those at one place are fanned out, so that each can be taken."""
        points = []
        for x, run in groupby(self.point_of(position).x() for position in self._positions):
            count = len(list(run))
            spread = min(_FANNED * (count - 1), self._length)
            first = min(max(x - spread / 2, _REACH), _REACH + self._length - spread)
            points += [QPointF(first + spread * index / max(count - 1, 1), _REACH) for index in range(count)]
        return points

    def midpoints(self) -> dict[int, QPointF]:
        """Return the mark of each midpoint that there is room for, by the row of the stop before it."""
        if self.design is None:
            return {}
        positions = self._positions
        marks = {}
        for row, (start, end) in enumerate(pairwise(positions)):
            is_wide = self.point_of(end).x() - self.point_of(start).x() >= _ROOM_FOR_A_MIDPOINT
            if is_wide and self.design.colours[row] != self.design.colours[row + 1]:
                marks[row] = self.point_of(start + self.design.places[row].midpoint * (end - start))
        return marks

    def visualRect(self, index: QModelIndex | QPersistentModelIndex) -> QRect:
        handles = self.handles()
        if not 0 <= index.row() < len(handles):
            return QRect()
        return QRect(round(handles[index.row()].x()) - _REACH, 0, 2 * _REACH, self.viewport().height())

    def visualRegionForSelection(self, selection: object) -> QRegion:
        return QRegion(self.viewport().rect())

    def indexAt(self, point: QPoint) -> QModelIndex:
        distances = [abs(handle.x() - point.x()) for handle in self.handles()]
        if not distances or min(distances) > _RADIUS + 2:
            return QModelIndex()
        return self.items.index(distances.index(min(distances)))

    def _midpoint_at(self, point: QPointF) -> int | None:
        near = (row for row, mark in self.midpoints().items() if abs(mark.x() - point.x()) <= _MIDPOINT_SIZE + 3)
        return next(near, None)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.design is None:
            return
        theme = Theme.of(self.palette())
        selected = self.selected_rows()
        handles = self.handles()
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(SMOOTH)
            self._paint_track(painter, self.design)
            for mark in self.midpoints().values():
                self._paint_midpoint(painter, mark)
            order = sorted(range(len(handles)), key=lambda row: row in selected)
            for row in order:
                self._paint_handle(painter, row, handles[row], theme, row in selected)
            for row, box in self.value_boxes().items():
                painter.setFont(self._value_font(row in selected))
                painter.setPen(grey(theme.text if row in selected else theme.muted))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._value_of(row))

    def _paint_track(self, painter: QPainter, design: Design) -> None:
        scale = self.devicePixelRatioF()
        count = round(self.viewport().width() * scale)
        positions = ((np.arange(count) + 0.5) / scale - _REACH) / self._length
        pixels = packed_colours(design, positions.clip(0, 1), display())[None]
        colours = QBrush(as_image(pixels).copy())
        colours.setTransform(QTransform.fromScale(1 / scale, 1))
        track = QRectF(_REACH, _REACH - _TRACK_HEIGHT / 2, self._length, _TRACK_HEIGHT).adjusted(-8, 0, 8, 0)
        painter.setPen(Qt.PenStyle.NoPen)
        for brush in (colours,) if is_opaque(design) else (chequerboard(4), colours):
            painter.setBrush(brush)
            painter.drawRoundedRect(track, 8, 8)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(grey(128, 70))
        painter.drawRoundedRect(track.adjusted(0.5, 0.5, -0.5, -0.5), 7.5, 7.5)

    def _paint_midpoint(self, painter: QPainter, middle: QPointF) -> None:
        corners = [middle + QPointF(x, y) * _MIDPOINT_SIZE for x, y in ((1, 0), (0, 1), (-1, 0), (0, -1))]
        painter.setPen(QPen(grey(0, 150), 1))
        painter.setBrush(grey(255))
        painter.drawPolygon(QPolygonF(corners))

    def _paint_handle(self, painter: QPainter, row: int, middle: QPointF, theme: Theme, is_selected: bool) -> None:
        colour = self.swatches[row].colour
        painter.setPen(QPen(grey(theme.text), 2) if is_selected else Qt.PenStyle.NoPen)
        if is_selected:
            painter.setBrush(grey(theme.stage))
            painter.drawEllipse(middle, _REACH - 1.5, _REACH - 1.5)
        painter.setPen(Qt.PenStyle.NoPen)
        for brush in (chequerboard(4), QBrush(qcolour(colour))):
            painter.setBrush(brush)
            painter.drawEllipse(middle, _RADIUS - 1, _RADIUS - 1)
        paint_marker(painter, middle, _RADIUS - 1, 0.85, grey(0, 0) if screen_shows(colour) else None)

    def _value_font(self, is_selected: bool) -> QFont:
        font = self.font()
        font.setWeight(QFont.Weight.DemiBold if is_selected else QFont.Weight.Normal)
        return font

    def _value_of(self, row: int) -> str:
        text = short_value(self.swatches[row].colour)
        position = self._positions[row]
        return text if 0 <= position <= 1 else f"{text} at {position:.0%}"

    def _box_under(self, x: float, width: float) -> QRectF:
        left = min(max(x - width / 2, -_BETWEEN_VALUES / 2), self.viewport().width() - width + _BETWEEN_VALUES / 2)
        return QRectF(left, 2 * _REACH + 2, width, self.fontMetrics().height())

    def value_boxes(self) -> dict[int, QRectF]:
        """Return the box of each value that there is room for, by its row. Selected stops have first claim."""
        selected = self.selected_rows()
        middles = [handle.x() for handle in self.handles()]
        boxes = []
        for row, x in enumerate(middles):
            width = QFontMetrics(self._value_font(row in selected)).horizontalAdvance(self._value_of(row))
            boxes.append(self._box_under(x, width + _BETWEEN_VALUES))
        touching = {row for row, (box, after) in enumerate(pairwise(boxes)) if box.intersects(after)}
        # Two that touch only each other, as at a sharp edge, go side by side.
        for row in touching:
            if touching.isdisjoint((row - 1, row + 1)):
                first, second = boxes[row : row + 2]
                both = self._box_under((middles[row] + middles[row + 1]) / 2, first.width() + second.width())
                first.moveLeft(both.left())
                second.moveLeft(first.right())
        shown: dict[int, QRectF] = {}
        for row in sorted(range(len(boxes)), key=lambda row: row not in selected):
            if not any(map(boxes[row].intersects, shown.values())):
                shown[row] = boxes[row]
        return shown

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        row = self.indexAt(point.toPoint()).row()
        self._has_moved = False
        if event.button() != Qt.MouseButton.LeftButton:
            if row >= 0:
                self.select([row])
            return
        if row < 0 and (before := self._midpoint_at(point)) is not None and self.design:
            pixels = (self._positions[before + 1] - self._positions[before]) * self._length
            self._hold = _Hold(self.swatches[before].id, True, point.x(), self.design.places[before].midpoint, pixels)
            return
        if row < 0 and point.y() <= 2 * _REACH:
            self.stop_wanted.emit(self._position_at(point))
            row = self.indexAt(point.toPoint()).row()
        if row >= 0:
            position = min(max(self._positions[row], 0), 1)
            self._hold = _Hold(self.swatches[row].id, False, point.x(), position, self._length)
            self.select([row])
            self.chosen.emit(row)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if self._hold is None:
            is_on_handle = self.indexAt(point.toPoint()).isValid() or self._midpoint_at(point) is not None
            self.viewport().setCursor(Qt.CursorShape.SizeHorCursor if is_on_handle else Qt.CursorShape.ArrowCursor)
        elif self._has_moved or abs(point.x() - self._hold.x) >= _LEAST_DRAG:
            self._has_moved = True
            self._decimals = 3 if event.modifiers() & Qt.KeyboardModifier.ControlModifier else 2
            self._moves.add(point)

    def _drag_to(self, point: QPointF) -> None:
        if (hold := self._hold) is not None:
            value = round(min(max(hold.value + (point.x() - hold.x) / hold.pixels, 0.0), 1.0), self._decimals)
            (self.midpoint_edited if hold.is_midpoint else self.position_edited).emit(hold.swatch_id, value)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._moves.flush()
            hold = self._hold
            self._hold = None
            self.finished.emit()
            # A midpoint lies just where a new stop is most often wanted.
            if hold and hold.is_midpoint and not self._has_moved:
                self.stop_wanted.emit(self._position_at(event.position()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.indexAt(event.position().toPoint()).isValid():
            self.edit_wanted.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        rows = self.selected_rows()
        sideways = event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right)
        if not (rows and sideways and event.modifiers() & Qt.KeyboardModifier.AltModifier):
            super().keyPressEvent(event)
            return
        step = stride(event) / (-100 if event.key() == Qt.Key.Key_Left else 100)
        position = round(min(max(self._positions[rows[0]] + step, 0.0), 1.0), 5)
        self.position_edited.emit(self.swatches[rows[0]].id, position)
        self.finished.emit()

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        # Never a move, which would have the source delete what was dragged.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if (row := self.indexAt(event.position().toPoint()).row()) >= 0:
            self.dropped_on.emit(event.mimeData(), row)
        else:
            self.dropped_at.emit(event.mimeData(), self._position_at(event.position()))
