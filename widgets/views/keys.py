"""What the keys do in a view."""

from PySide6.QtCore import Qt

from colourmodels.core.arrays import Triple, triple
from widgets.views.diagram import Diagram
from widgets.views.spec import CHROMA, HUE
from widgets.views.surfaces import RINGS, SECTORS, Disk, Plane, Surface

# For each key: which of a surface's channels it moves (the third is one held fixed), and which way.
KEYS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
    Qt.Key.Key_Down: (1, -1),
    Qt.Key.Key_Up: (1, 1),
    Qt.Key.Key_PageDown: (2, -1),
    Qt.Key.Key_PageUp: (2, 1),
}


def nudge(diagram: Diagram, active: Surface, start: Triple, key: int, steps: float) -> Triple:
    """Return the coordinates that `steps` presses of a key lead to from `start`."""
    axis, sign = KEYS[key]
    surface = diagram.area if axis == 2 else active
    fixed = [index for index in range(3) if index not in surface.channels]
    channel = (surface.channels[0], surface.channels[-1], fixed[0])[axis]
    if channel == HUE and isinstance(surface, Plane) and axis == 0:
        sign *= surface.orientation.sense
    coordinates = list(start)
    extent = diagram.extents[channel]
    if isinstance(surface, Disk) and surface.segments and channel != CHROMA:
        coordinates[channel] += sign * extent / (SECTORS if channel == HUE else RINGS)
        return diagram.coordinates_at(surface, diagram.point(surface, triple(coordinates)), start)
    if channel == HUE:
        coordinates[HUE] = (coordinates[HUE] + sign * steps) % 360
    else:
        coordinates[channel] = min(extent, max(0, coordinates[channel] + sign * steps * extent / 100))
    return triple(coordinates)
