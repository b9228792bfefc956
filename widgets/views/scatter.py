"""Other colours, laid over a view. Each lies where it would if the view's fixed channel were its own."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from PySide6.QtGui import QColor, QPainter

from colourmodels.arrays import Array, triple
from widgets.look import paint_dot
from widgets.views.diagram import Diagram

_MOST_DOTS = 300


class Scatter(Protocol):
    def paint(self, painter: QPainter, diagram: Diagram) -> None: ...


@dataclass(frozen=True, eq=False)
class Dots:
    srgb: Array

    def paint(self, painter: QPainter, diagram: Diagram) -> None:
        coordinates = diagram.spec.shading.model.from_rgb(self.srgb)
        few = len(coordinates) <= _MOST_DOTS
        radius = min(3.5, diagram.marker_radius / diagram.scale / 2.2) * (1 if few else 0.7)
        for surface in diagram.surfaces:
            # A grey has no place on a ring of hues.
            shown = np.flatnonzero((coordinates[:, 1] > 0) | (surface is diagram.area))
            if not few:
                # One for each small patch, or a large palette would hide the view.
                patches = np.rint(coordinates[shown] / diagram.extents * 16)[:, surface.channels]
                shown = shown[np.unique(patches, axis=0, return_index=True)[1]]
            for index in shown:
                fill = QColor.fromRgbF(*triple(np.clip(self.srgb[index], 0, 1)))
                paint_dot(painter, diagram.point(surface, triple(coordinates[index])), fill, diagram.scale, radius)
