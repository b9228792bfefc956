"""A lighting study as a table and as plots."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from colourmodels.core.arrays import Array
from colourmodels.images.lighting import CHANNELS, DISTANCES, SPACES, LightingStudy, RegionStudy
from widgets.charts.plot import Plot
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, holder, row
from widgets.drawing.painting import steady_figures
from widgets.image.histograms import round_ticks

_CURVES = ("#d55e00", "#009e73", "#2f8fd8")


class LightingTable(QWidget):
    """A column of three channels for each space, with their means and variances."""

    def __init__(self) -> None:
        super().__init__()
        self.setFont(steady_figures(self.font()))
        self.cells = [(label(), label()) for _ in CHANNELS]
        grid = QGridLayout(self)
        right = Qt.AlignmentFlag.AlignRight
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(PAD // 2)
        grid.setVerticalSpacing(1)
        for index, ((space, name), cells) in enumerate(zip(CHANNELS, self.cells, strict=True)):
            block, line = divmod(index, 3)
            top = block // 2 * 5
            left = block % 2 * 4
            if line == 0:
                grid.addWidget(label(space, "heading"), top, left)
                for offset, heading in enumerate(("mean", "variance"), 1):
                    grid.addWidget(label(heading, "muted"), top, left + offset, right)
            grid.addWidget(label(name, "muted"), top + 1 + line, left)
            for offset, cell in enumerate(cells, 1):
                grid.addWidget(cell, top + 1 + line, left + offset, right)
        grid.setRowMinimumHeight(4, 6)
        grid.setColumnMinimumWidth(3, PAD)
        grid.setColumnStretch(7, 1)
        grid.setRowStretch(9, 1)

    def show_region(self, region: RegionStudy) -> None:
        for (mean, variance), figures in zip(self.cells, region.summary, strict=True):
            mean.setText(f"{figures[0]:.3f}" if figures else "none")
            variance.setText(f"{figures[1]:.1e}" if figures else "")


class LightingPlots(QWidget):
    """Each space's channels, and the distances, against the photograph's number."""

    def __init__(self) -> None:
        super().__init__()
        self.plots = [Plot(space) for space in (*SPACES, "Distance")]
        self._curves = [
            [pg.PlotDataItem(pen=pg.mkPen(key, width=1.5), antialias=True, connect="finite") for key in _CURVES]
            for _ in self.plots
        ]
        self.plots[-1].setToolTip("From the first photograph, over the whole picture")
        for plot, curves, names in zip(self.plots, self._curves, (*SPACES.values(), tuple(DISTANCES)), strict=True):
            plot.show_key(list(zip(names, _CURVES, strict=True)))
            for curve in curves:
                plot.item.addItem(curve, ignoreBounds=True)
        self.setLayout(row(*self.plots, gap=0))

    def show_study(self, study: LightingStudy, region: RegionStudy) -> None:
        numbers = np.arange(1, len(study.names) + 1)
        blocks: list[Array] = [*np.split(region.series, len(SPACES), axis=1), study.distances]
        for plot, curves, block in zip(self.plots, self._curves, blocks, strict=True):
            for curve, values in zip(curves, block.T, strict=True):
                curve.setData(numbers, values)
            plot.set_axis("bottom", (1, len(numbers)), padding=0.03)
            plot.set_axis(
                "left", round_ticks(float(block.max())) if plot is self.plots[-1] else (0, 0.5, 1), padding=0.04
            )


def plots_of_every_region(study: LightingStudy) -> QWidget:
    parts: list[QWidget] = []
    for number, region in enumerate(study.regions, 1):
        plots = LightingPlots()
        plots.show_study(study, region)
        parts += [label(f"Region {number}, by photograph", "heading"), plots]
    return holder(column(*parts))


def sheet_size(study: LightingStudy) -> tuple[int, int]:
    """The size at which `plots_of_every_region` is exported."""
    return 1400, 40 + 280 * len(study.regions)
