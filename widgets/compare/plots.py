"""Three plots round the hue sweep, with a curve for each model."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QWidget

from colourmodels.core.arrays import Array
from colourmodels.measures.hue_sweeps import STEP, HueSweep
from widgets.charts.plot import Plot
from widgets.compare.grid import CURVE_COLOURS
from widgets.controls.layouts import row
from widgets.views.spec import Orientation

_PLOTS = (
    ("L* round the sweep", "The CIE lightness of each hue. A flat line means that only the hue changes."),
    (f"CIEDE2000 per {STEP}°", "How different each hue looks from the next. A flat line means even steps."),
    ("Maximum chroma, %", "How much of the model's chroma axis is in gamut at this lightness."),
)


class HueSweepPlots(QWidget):
    """A plot costs as much to paint as several panels, so they take turns."""

    def __init__(self) -> None:
        super().__init__()
        self.plots = [Plot(title, tip) for title, tip in _PLOTS]
        self.curves = [[pg.PlotCurveItem(antialias=True) for _ in CURVE_COLOURS] for _ in _PLOTS]
        self.cursors = [pg.InfiniteLine(pen=pg.mkPen("#888888", style=Qt.PenStyle.DashLine)) for _ in _PLOTS]
        self._dots = [pg.ScatterPlotItem(size=6, pen=None, antialias=True) for _ in _PLOTS]
        self._keys: list[str] = []
        self._brushes: list[object] = []
        for plot, curves, cursor, dots in zip(self.plots, self.curves, self.cursors, self._dots, strict=True):
            plot.set_axis("bottom", (0, 120, 240, 360), "°")
            for item in (cursor, *curves, dots):
                plot.item.addItem(item, ignoreBounds=True)
        self.setLayout(row(*self.plots))
        self._sweeps: Sequence[tuple[HueSweep, Orientation, float]] = ()
        self._cursor = 0.0
        self._waiting: list[int] = []
        self._timer = QTimer(self, singleShot=True, interval=40)
        self._timer.timeout.connect(self._draw_next)

    @property
    def is_idle(self) -> bool:
        return not self._waiting

    def set_colours(self, keys: list[str]) -> None:
        if keys != self._keys:
            self._keys = keys
            self._brushes = [pg.mkBrush(key) for key in keys]
            for curves in self.curves:
                for curve, key in zip(curves, keys, strict=False):
                    curve.setPen(pg.mkPen(key, width=1.5))

    def show_sweeps(self, sweeps: Sequence[tuple[HueSweep, Orientation, float]], cursor: float) -> None:
        """Each sweep comes with the way its panel is turned and the current hue in its model."""
        self._sweeps = sweeps
        self._cursor = cursor
        self._waiting += [index for index in range(len(self.plots)) if index not in self._waiting]
        if not self._timer.isActive():
            self._timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()
        self._waiting.clear()

    def _draw_next(self) -> None:
        index = self._waiting.pop(0)
        if self._waiting:
            self._timer.start()
        spots = []
        top = 0.0
        for curve, (sweep, orientation, hue) in zip(self.curves[index], self._sweeps, strict=False):
            x, y = _unroll(orientation.place(sweep.hues), (sweep.lightness, sweep.steps, sweep.room * 100)[index])
            curve.setData(x, y, connect="finite")
            spots.append((orientation.place(hue), np.interp(orientation.place(hue), x, y)))
            top = max(top, np.nanmax(y, initial=0))
        for curve in self.curves[index][len(self._sweeps) :]:
            curve.clear()
        valid = [number for number, (_, y) in enumerate(spots) if np.isfinite(y)]
        self._dots[index].setData(
            [spots[number][0] for number in valid],
            [spots[number][1] for number in valid],
            brush=[self._brushes[number] for number in valid],
        )
        self.cursors[index].setValue(self._cursor)
        # Few, round limits keep the axis from twitching.
        limit = next((candidate for candidate in (2, 4, 6, 8) if top <= candidate), 12) if index == 1 else 100
        self.plots[index].set_axis("left", (0, limit / 2, limit), padding=0.04)


def _unroll(places: Array, values: Array) -> tuple[Array, Array]:
    """Sort a closed sweep's values from 0 to 360 degrees, and add one beyond each end."""
    order = np.argsort(places[:-1])
    x = places[order]
    y = values[order]
    return np.concatenate([x[-1:] - 360, x, x[:1] + 360]), np.concatenate([y[-1:], y, y[:1]])
