"""Other colours, laid over a view. Each lies where it would if the view's fixed channel were its own."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from widgets.painting import paint_dot
from widgets.theme import grey
from widgets.views.diagram import Diagram

_MOST_DOTS = 300


class Scatter(Protocol):
    def paint(self, painter: QPainter, diagram: Diagram) -> None: ...


@dataclass(frozen=True, eq=False)
class Dots:
    srgb: Array

    def paint(self, painter: QPainter, diagram: Diagram) -> None:
        coordinates = diagram.spec.shading.model.from_rgb(self.srgb)
        across = diagram.area.width / diagram.scale
        few = len(coordinates) <= max(12, min(_MOST_DOTS, across**2 / 900))
        radius = min(3.5, diagram.marker_radius / diagram.scale / 2.2) * (1 if few else 0.7)
        for surface in diagram.surfaces:
            # A grey has no place on a ring of hues.
            shown = np.flatnonzero((coordinates[:, 1] > 0) | (surface is diagram.area))
            if not few:
                # One for each small patch, or a large palette would hide the view.
                patches = np.rint(coordinates[shown] / diagram.extents * min(16, across / 22))[:, surface.channels]
                shown = shown[np.unique(patches, axis=0, return_index=True)[1]]
            for index in shown:
                fill = QColor(*diagram.spec.shading.display.codes(Colour(triple(self.srgb[index]))))
                paint_dot(painter, diagram.point(surface, triple(coordinates[index])), fill, diagram.scale, radius)


@dataclass(frozen=True, eq=False)
class Specks:
    """A picture's colours as a stipple, denser where there is more, through which the view still shows."""

    srgb: Array
    shares: Array

    def paint(self, painter: QPainter, diagram: Diagram) -> None:
        # Seeded, so that it does not shimmer when it is drawn again.
        chance, scale = np.random.default_rng(0), diagram.scale
        count = int(min(5000, (diagram.area.width / scale) ** 2 / 45))
        # A root of the shares, or one flat area would take every grain.
        totals = np.cumsum(self.shares**0.7)
        r, g, b = self.srgb[np.searchsorted(totals, chance.random(count) * totals[-1])].astype(np.float32).T
        with np.errstate(all="ignore"):
            fractions = np.stack(diagram.spec.shading.model.from_planes(r, g, b)) / np.c_[list(diagram.extents)]
        for surface in diagram.surfaces:
            points = np.array(surface.points(*fractions)) + chance.normal(0, surface.width / 190, (2, count))
            # On a ring of hues, only colours that have much of one.
            hued = (surface is diagram.area) | (chance.random(count) < fractions[1] / 2)
            x, y = points[:, hued & (surface.distance(*points) < scale)]
            for level, alpha, width in ((0, 70, 2.8), (255, 190, 1.4)):
                painter.setPen(QPen(grey(level, alpha), width * scale, c=Qt.PenCapStyle.RoundCap))
                painter.drawPoints([QPointF(*each) for each in zip(x.tolist(), y.tolist(), strict=True)])
