"""Other colours, laid over a view."""

from dataclasses import dataclass, field
from itertools import compress
from typing import Protocol

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from colourmodels.core.angles import hue_distance
from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.spaces.base import Model
from widgets.drawing.painting import paint_dot
from widgets.drawing.theme import grey
from widgets.views.diagram import Diagram
from widgets.views.raster import shade
from widgets.views.spec import CHROMA, HUE

_MOST_DOTS = 80
_MOST_PATCHES = 24
_SMALLEST_PATCH = 14
# As a share of the cylinder's height: a dot is solid within the first of the view, and gone by the second.
_NEAR = 0.012
_FAR = 0.05
# Under this share of the chroma axis, a colour is a grey.
_GREY = 0.002
# How far beyond the gamut's edge a dot must be to count as outside it.
_OUTSIDE = 0.004


class Scatter(Protocol):
    def inputs(self, diagram: Diagram, coordinates: Triple) -> object:
        """What its picture depends on, besides the diagram."""

    def paint(self, painter: QPainter, diagram: Diagram, coordinates: Triple) -> None: ...


def _fixed_channel(diagram: Diagram) -> int:
    return next(index for index in range(3) if index not in diagram.area.channels)


@dataclass(frozen=True, eq=False)
class Dots:
    """A palette's colours, each shown only where the view passes through it or close by."""

    srgb: Array
    _in_model: dict[Model, Array] = field(default_factory=dict, repr=False)

    def inputs(self, diagram: Diagram, coordinates: Triple) -> object:
        return np.float32(coordinates[_fixed_channel(diagram)])

    def shown(self, diagram: Diagram, coordinates: Triple) -> list[tuple[int, Triple, float]]:
        """Return each visible colour's index, its place on the view and its opacity, with the nearest last."""
        shading = diagram.spec.shading
        fixed = _fixed_channel(diagram)
        if shading.model not in self._in_model:
            self._in_model[shading.model] = shading.model.from_rgb(self.srgb)
        own = self._in_model[shading.model]
        if fixed == HUE:
            # A grey is on every plane, and a dull colour on more than a vivid one.
            share = own[:, CHROMA] / diagram.extents[CHROMA]
            turn = np.radians(hue_distance(own[:, HUE], coordinates[HUE] % 360))
            away = turn * np.maximum(share, 0.4) * (share > _GREY) / 2
        else:
            away = np.abs(own[:, fixed] - coordinates[fixed]) / diagram.extents[fixed]
        near = np.flatnonzero(away < _FAR)
        near = near[np.argsort(away[near], kind="stable")]
        # Only the nearest of each small patch, or a large palette would hide the view.
        across = min(_MOST_PATCHES, diagram.area.width / diagram.scale / _SMALLEST_PATCH)
        patches = np.rint(own[near] / diagram.extents * across)[:, diagram.area.channels] @ (1, 1000)
        near = near[np.sort(np.unique(patches, return_index=True)[1])[:_MOST_DOTS][::-1]]
        places = own[near]
        places[:, fixed] = coordinates[fixed]
        if not near.size:
            return []
        # Never on the pattern, unless it is itself outside.
        edges = [shade(shading, *rows.T[:, None].astype(np.float32)).edge for rows in (places, own[near])]
        hatched, outside = (
            np.zeros(len(near), bool) if edge is None else edge.max(axis=0)[0] > _OUTSIDE for edge in edges
        )
        opacities = np.clip((_FAR - away[near]) / (_FAR - _NEAR), 0, 1)
        found = zip(near.tolist(), map(triple, places), opacities.tolist(), strict=True)
        return list(compress(found, outside | ~hatched))

    def paint(self, painter: QPainter, diagram: Diagram, coordinates: Triple) -> None:
        radius = min(3.5, diagram.marker_radius / diagram.scale / 2.2)
        for index, place, opacity in self.shown(diagram, coordinates):
            painter.setOpacity(opacity)
            fill = QColor(*diagram.spec.shading.display.codes(Colour(triple(self.srgb[index]))))
            paint_dot(painter, diagram.point(diagram.area, place), fill, diagram.scale, radius)


@dataclass(frozen=True, eq=False)
class Specks:
    """A picture's colours as a stipple, denser where there is more, through which the view still shows."""

    srgb: Array
    shares: Array

    def inputs(self, diagram: Diagram, coordinates: Triple) -> object:
        """The specks depend on nothing else: each lies where it would if the view's fixed channel were its own."""
        return None

    def paint(self, painter: QPainter, diagram: Diagram, coordinates: Triple) -> None:
        # Seeded, so that it does not shimmer when it is drawn again.
        chance = np.random.default_rng(0)
        scale = diagram.scale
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
                painter.drawPoints([QPointF(*point) for point in zip(x.tolist(), y.tolist(), strict=True)])
