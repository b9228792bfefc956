"""The four plots of a picture's statistics."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, QSize, Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.images.morphology import square_extreme
from colourmodels.images.pixel_filter import PixelFilter
from colourmodels.images.statistics import GREY_BELOW, LEVELS, Statistics
from colourmodels.spaces import model
from widgets.charts.plot import Plot
from widgets.drawing.painting import qcolour

# A bar under this share of the tallest is not drawn.
_LEAST_BAR = 0.004


def pure_colours(hues: Array) -> Array:
    """Return the fully saturated sRGB colour of each IHLS hue."""
    rgb = model("ihls").to_rgb(np.stack(np.broadcast_arrays(0, 1, hues), axis=-1))
    pure: Array = np.clip(rgb - rgb.min(axis=-1, keepdims=True), 0, 1)
    return pure


def round_ticks(top: float) -> tuple[float, ...]:
    """Return ticks at 0, at a round limit no less than `top`, and halfway between."""
    power = 10.0 ** math.floor(math.log10(top)) if top > 1e-9 else 1.0
    limit = next(multiple * power for multiple in (1, 2, 4, 6, 8, 10) if multiple * power >= top)
    return 0, limit / 2, limit


class Histograms(QWidget):
    chosen = Signal(object)
    """The `PixelFilter` for a place that was clicked."""

    def __init__(self) -> None:
        super().__init__()
        self.hues = Plot(
            "Hue, weighted by S (%)", "How much of each IHLS hue there is, counting vivid pixels for more."
        )
        self.lightness = Plot(
            "Luminance, weighted by 1 − S (%)", "How light the picture is, counting grey pixels for more."
        )
        self.colours = Plot(
            "Colour histogram",
            "After Hanbury and Serra. For each luminance, a bar in the mean hue; the taller, the stronger and more "
            "single that hue. Bars under 0.05 are grey.",
        )
        self.joint = Plot("Saturation by luminance", "Where the pixels lie: IHLS luminance across, saturation up.")
        self.bars = {
            plot: pg.BarGraphItem(x=[0], height=[0], width=1, pen=None)
            for plot in (self.hues, self.lightness, self.colours)
        }
        self._density = pg.ImageItem()
        self._joint = np.zeros((LEVELS + 1, LEVELS + 1))
        self.joint.item.vb.sigResized.connect(lambda: self._show_density())
        for plot, item in (*self.bars.items(), (self.joint, self._density)):
            plot.item.addItem(item, ignoreBounds=True)
            plot.set_axis("bottom", (0, 0.5, 1), padding=0.006)
            plot.set_axis("left", (0, 0.5, 1))
        self.hues.set_axis("bottom", (0, 120, 240, 360), "°", 0.006)
        self.hues.clicked.connect(lambda x, _: self.chosen.emit(PixelFilter(hue=(round(x) % 360, 3))))
        for plot in (self.lightness, self.colours):
            plot.clicked.connect(lambda x, _: self.chosen.emit(PixelFilter(luminance=(round(x * LEVELS), 1))))
        self.joint.clicked.connect(
            lambda x, y: self.chosen.emit(
                PixelFilter(luminance=(round(x * LEVELS), 2), saturation=(round(y * LEVELS), 2))
            )
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        for index, plot in enumerate((self.hues, self.lightness, self.colours, self.joint)):
            grid.addWidget(plot, *divmod(index, 2))
            grid.setColumnStretch(index % 2, 1)
            grid.setRowStretch(index // 2, 1)

    def sizeHint(self) -> QSize:
        return QSize(300, 15 * self.fontMetrics().height())

    def show_statistics(self, statistics: Statistics, saturation: str = "ihls") -> None:
        levels = np.linspace(0, 1, LEVELS + 1)
        # Pure black or white would vanish on one theme or the other.
        greys = np.repeat(0.33 + 0.47 * levels[:, None], 3, axis=1)
        means = statistics.colour_histograms[saturation]
        lengths = np.array([mean.length for mean in means])
        fills = np.where(
            lengths[:, None] < GREY_BELOW, greys, pure_colours(np.array([mean.hue or 0 for mean in means]))
        )
        self._show_bars(self.hues, np.arange(360.0), statistics.hues * 100, pure_colours(np.arange(360.0)))
        self._show_bars(self.lightness, levels, statistics.lightness * 100, greys)
        self._show_bars(self.colours, levels, lengths, fills)

        self._joint = statistics.joint
        self._show_density()

    def _show_density(self) -> None:
        # In a small plot a level is less than a pixel, and would be skipped if it were not widened.
        room = max(1.0, min(self.joint.item.vb.width(), self.joint.item.vb.height()))
        density = np.log1p(square_extreme(self._joint, min(int(LEVELS / room + 1) // 2, 4) * 2 + 1, True) * 1e5)
        density = density / max(density.max(), 1e-9)
        # From a faint blue to a solid orange, which reads on light and dark alike.
        ramp = [
            np.interp(density, (0, 0.55, 1), stops)
            for stops in ((70, 190, 255), (130, 70, 170), (220, 170, 20), (70, 230, 255))
        ]
        pixels = np.stack(ramp, axis=-1) * (density > 0)[..., None]
        self._density.setImage(pixels.astype(np.uint8), autoLevels=False, levels=None)
        self._density.setRect(QRectF(-0.5 / LEVELS, -0.5 / LEVELS, 1 + 1 / LEVELS, 1 + 1 / LEVELS))

    def _show_bars(self, plot: Plot, places: Array, heights: Array, fills: Array) -> None:
        shown = np.flatnonzero(heights > heights.max() * _LEAST_BAR)
        brushes = [qcolour(Colour(triple(rgb))) for rgb in fills[shown]]
        # Outlined, so that a bar narrower than a pixel is still drawn.
        pens = list(map(pg.mkPen, brushes))
        self.bars[plot].setVisible(bool(brushes))
        if brushes:
            self.bars[plot].setOpts(
                x=places[shown], height=heights[shown], width=places[1] - places[0], brushes=brushes, pens=pens
            )
        plot.set_axis("left", round_ticks(float(heights.max())))
