"""Three plots round the hue sweep, with a curve for each model.

They are painted here rather than by pyqtgraph, which takes three times as long, since they must keep up with a drag.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QAccessible, QColor, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from colourmodels.core.arrays import Array
from colourmodels.measures.hue_sweeps import STEP, HueSweep
from widgets.controls.labels import set_tip
from widgets.controls.layouts import row
from widgets.drawing.theme import Theme, grey
from widgets.reader.spoken import Spoken
from widgets.views.spec import Orientation

_PLOTS = (
    ("L* round the sweep", "The CIE lightness of each hue. A flat line means that only the hue changes."),
    (f"CIEDE2000 per {STEP}°", "How different each hue looks from the next. A flat line means even steps."),
    ("Maximum chroma, %", "How much of the model's chroma axis is in gamut at this lightness."),
)
_HUE_TICKS = (0, 120, 240, 360)
_DOT_RADIUS = 3


class TurnedSweep(NamedTuple):
    sweep: HueSweep
    orientation: Orientation
    """The way its panel is turned."""
    hue: float
    """The current hue in its model."""
    colour: str


class Curve(NamedTuple):
    places: Array
    """Degrees, rising from just under 0 to just over 360."""
    values: Array
    """NaN where there is a gap."""
    marked: float
    """The place of its dot."""
    colour: str


class SweepPlot(QWidget):
    def __init__(self, title: str, tip: str) -> None:
        super().__init__()
        self.title = title
        self.curves: Sequence[Curve] = ()
        self._top = 100
        self.cursor_place = 0.0
        set_tip(self, tip)

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Chart, self.title)

    def show_curves(self, curves: Sequence[Curve], top: int, cursor: float) -> None:
        """Show curves on an axis from 0 to `top`, with a dashed line at the place `cursor`."""
        self.curves = curves
        self._top = top
        self.cursor_place = cursor
        self.update()

    @property
    def frame(self) -> QRectF:
        """The box from 0 to 360 degrees, and from 0 to the top of the axis."""
        line = self.fontMetrics().height()
        return self.rect().toRectF().adjusted(2 * line + 0.5, 2 * line + 0.5, -line - 0.5, -line - 4.5)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        frame = self.frame
        with QPainter(self) as painter:
            painter.setPen(grey(theme.muted))
            title = self.fontMetrics().elidedText(self.title, Qt.TextElideMode.ElideRight, self.width())
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignLeft, title)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_axes(painter, frame, theme)
            painter.setClipRect(frame.adjusted(0, -_DOT_RADIUS, 0, _DOT_RADIUS))
            for curve in self.curves:
                self._paint_line(painter, frame, curve)
            painter.setClipping(False)
            painter.setPen(Qt.PenStyle.NoPen)
            for curve in self.curves:
                if (value := float(np.interp(curve.marked, curve.places, curve.values))) <= self._top * 1.001:
                    painter.setBrush(QColor(curve.colour))
                    painter.drawEllipse(self._point(frame, curve.marked, value), _DOT_RADIUS, _DOT_RADIUS)

    def _point(self, frame: QRectF, place: float, value: float) -> QPointF:
        return frame.bottomLeft() + QPointF(place / 360 * frame.width(), -value / self._top * frame.height())

    def _paint_axes(self, painter: QPainter, frame: QRectF, theme: Theme) -> None:
        small = QFont(self.font())
        small.setPointSizeF(small.pointSizeF() * 0.88)
        painter.setFont(small)
        levels = (0, self._top / 2, self._top)
        for level in levels:
            box = QRectF(0, self._point(frame, 0, level).y() - 10, frame.left() - 6, 20)
            painter.drawText(box, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, f"{level:g}")
        for tick in _HUE_TICKS:
            box = QRectF(self._point(frame, tick, 0).x() - 30, frame.bottom() + 4, 60, 30)
            painter.drawText(box, Qt.AlignmentFlag.AlignHCenter, f"{tick}°")
        painter.setPen(QPen(grey(theme.line), 1))
        painter.drawLines([QLineF(self._point(frame, 0, level), self._point(frame, 360, level)) for level in levels])
        painter.setPen(QPen(grey(theme.muted), 1, Qt.PenStyle.DashLine))
        painter.drawLine(self._point(frame, self.cursor_place, 0), self._point(frame, self.cursor_place, self._top))

    def _paint_line(self, painter: QPainter, frame: QRectF, curve: Curve) -> None:
        x = frame.left() + curve.places / 360 * frame.width()
        y = frame.bottom() - curve.values / self._top * frame.height()
        ends = np.stack([x[:-1], y[:-1], x[1:], y[1:]])
        # Qt draws separate smooth lines several times as fast as one smooth path.
        painter.setPen(QPen(QColor(curve.colour), 1.5, c=Qt.PenCapStyle.FlatCap))
        painter.drawLines(list(map(QLineF, *ends[:, np.isfinite(ends).all(axis=0)].tolist())))


class HueSweepPlots(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.plots = [SweepPlot(title, tip) for title, tip in _PLOTS]
        self.setLayout(row(*self.plots))

    def show_sweeps(self, sweeps: Sequence[TurnedSweep], cursor: float) -> None:
        lightness, steps, room = self.plots
        step_curves = [_unroll(turned, turned.sweep.steps) for turned in sweeps]
        largest_step = max(np.nanmax(curve.values, initial=0) for curve in step_curves)
        # Few, round limits keep the axis from twitching.
        limit = next((candidate for candidate in (2, 4, 6, 8) if largest_step <= candidate), 12)
        lightness.show_curves([_unroll(turned, turned.sweep.lightness) for turned in sweeps], 100, cursor)
        steps.show_curves(step_curves, limit, cursor)
        room.show_curves([_unroll(turned, turned.sweep.room * 100) for turned in sweeps], 100, cursor)


def _unroll(turned: TurnedSweep, values: Array) -> Curve:
    """Sort a closed sweep's values from 0 to 360 degrees, and add one beyond each end."""
    places = turned.orientation.place(turned.sweep.hues)
    order = np.argsort(places[:-1])
    x = places[order]
    y = values[order]
    return Curve(
        places=np.concatenate([x[-1:] - 360, x, x[:1] + 360]),
        values=np.concatenate([y[-1:], y, y[:1]]),
        marked=turned.orientation.place(turned.hue),
        colour=turned.colour,
    )
