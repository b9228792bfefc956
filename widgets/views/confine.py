"""Keeping a drag inside the gamut, so that it slides along the edge."""

import numpy as np
from PySide6.QtCore import QPointF

from colourmodels.core.arrays import Triple
from colourmodels.design.fitting import reduce_chroma
from widgets.views.diagram import Diagram
from widgets.views.spec import CHROMA, LIGHTNESS
from widgets.views.surfaces import Surface


def confine(diagram: Diagram, surface: Surface, coordinates: Triple) -> Triple:
    """Return coordinates on a surface, moved into the gamut if they are outside it."""
    shading = diagram.spec.shading
    reduced = reduce_chroma(shading.model, coordinates, shading.working_gamut)
    if reduced == coordinates or CHROMA in surface.channels or LIGHTNESS not in surface.channels:
        return reduced
    # A disk is drawn at one chroma: lowering that would change the picture under the pointer.
    return _nearest_inside(diagram, surface, coordinates) or reduced


def _nearest_inside(diagram: Diagram, surface: Surface, coordinates: Triple) -> Triple | None:
    """Search ever finer lattices for the point in gamut that is nearest on screen. None if there is none."""
    shading = diagram.spec.shading
    if shading.model.relative_to is shading.working_gamut:
        return None
    target = diagram.point(surface, coordinates)
    centre = surface.rect.center()
    reach = surface.width / 2
    count = 81
    found = None
    for _ in range(5):
        steps = np.linspace(-reach, reach, count)
        x = centre.x() + steps[None, :]
        y = centre.y() + steps[:, None]
        fractions = surface.fractions(x, y)
        l, c, h = (
            fractions[index] * diagram.extents[index] if index in fractions else np.array([value])
            for index, value in enumerate(coordinates)
        )
        with np.errstate(all="ignore"):
            inside = (shading.model.excess(l, c, h, shading.working_gamut) <= 0) & (l > 0)
        if not inside.any():
            break
        distances = np.where(inside, (x - target.x()) ** 2 + (y - target.y()) ** 2, np.inf)
        row, column = divmod(int(distances.argmin()), count)
        centre = QPointF(x[0, column], y[row, 0])
        found = diagram.coordinates_at(surface, centre, coordinates)
        # Along a straight edge the nearest lattice point can be several steps from the nearest point.
        reach = reach / (count - 1) * 8
        count = 33
    return found
