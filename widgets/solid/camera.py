"""The one mapping between the solid's space and the picture. Drawing and picking both use it.

A place in that space is a height on 0..1, a radius on 0..1, and an angle in degrees from the cut's first wall.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from colourmodels.core.angles import unit
from colourmodels.core.arrays import Array, Planes

OPENING = 100.0
"""The cut takes out the angles from minus this to zero."""
HEIGHT = 1.7
"""From black to white, in radii."""
STAND = 1.07
"""The radius of the ring of hues that the solid stands in."""
REACH = math.hypot(STAND, HEIGHT / 2)
"""The farthest that anything gets from the centre."""
STEEPEST = 90.0
# A plane seen more nearly edge on than this has no useful point under the pointer.
_EDGE_ON = 0.02


@dataclass(frozen=True)
class Pose:
    turn: float = 62.0
    """Degrees from the viewer round to the cut's first wall, anticlockwise from above."""
    tilt: float = 24.0
    """Degrees by which the viewer looks down."""
    along: float = 0.0
    """The current colour's angle. A pick moves it across the cut, so that the body can stay still."""

    def turned(self, across: float, down: float) -> "Pose":
        return replace(self, turn=(self.turn + across) % 360, tilt=min(STEEPEST, max(-STEEPEST, self.tilt + down)))


@dataclass(frozen=True)
class Camera:
    """A parallel projection, about the point (`x`, `y`), with `size` pixels to a radius."""

    turn: float
    tilt: float
    x: float
    y: float
    size: float

    @property
    def _lean(self) -> tuple[float, float]:
        return math.cos(math.radians(self.tilt)), math.sin(math.radians(self.tilt))

    def project(self, height: Array, radius: Array, angle: Array) -> Planes:
        """Return the pixels across and down at which places lie, and their nearness to the viewer in radii."""
        (front, side) = unit(angle + self.turn)
        (cos, sin) = self._lean
        front = front * radius
        up = (height - 0.5) * HEIGHT
        return (
            self.x + self.size * radius * side,
            self.y + self.size * (front * sin - up * cos),
            front * cos + up * sin,
        )

    def on_floor(self, x: float, y: float, height: float) -> tuple[float, float] | None:
        """Return the radius and angle of a pixel on a level plane, or None if the plane is seen edge on."""
        cos, sin = self._lean
        if abs(sin) < _EDGE_ON:
            return None
        side = (x - self.x) / self.size
        front = ((y - self.y) / self.size + (height - 0.5) * HEIGHT * cos) / sin
        return math.hypot(side, front), math.degrees(math.atan2(side, front)) - self.turn

    def on_wall(self, x: float, y: float, angle: float) -> tuple[float, float] | None:
        """Return the height and radius of a pixel on an upright plane from the axis, or None if it is seen edge on."""
        (front, side) = map(float, unit(np.array(angle + self.turn)))
        (cos, sin) = self._lean
        if min(abs(side), cos) < _EDGE_ON:
            return None
        radius = max(0.0, (x - self.x) / self.size / side)
        return (radius * front * sin - (y - self.y) / self.size) / cos / HEIGHT + 0.5, radius
