"""The mappings between points and coordinates. Drawing and picking both use them, so they cannot disagree.

Points are in device pixels, where a pixel's centre is at a half. A coordinate is a fraction of its axis.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath

from colourmodels.core.angles import angle, unit, wrap
from colourmodels.core.arrays import Array, Triple, clamp
from widgets.views.spec import HUE, Orientation

Fractions: TypeAlias = dict[int, Array]
SECTORS = 24
RINGS = 10


@dataclass(frozen=True)
class Surface(ABC):
    left: int
    top: int
    width: int
    height: int
    orientation: Orientation

    @property
    @abstractmethod
    def channels(self) -> tuple[int, ...]:
        """The channels that it sets: first the one for the left and right keys, then for up and down."""

    @abstractmethod
    def fractions(self, x: Array, y: Array) -> Fractions:
        """Return the coordinates at points, which broadcast; beyond the edge, those of the nearest point on it."""

    @abstractmethod
    def points(self, *fractions: Array) -> tuple[Array, Array]:
        """Return the x and y at which three planes of coordinates lie."""

    def point(self, fractions: Triple) -> QPointF:
        x, y = self.points(*np.array(fractions))
        return QPointF(float(x), float(y))

    @abstractmethod
    def outline(self) -> QPainterPath: ...

    @abstractmethod
    def distance(self, x: Array, y: Array) -> Array:
        """Return how far outside the surface points are, which is negative inside it."""

    @property
    def rect(self) -> QRectF:
        return QRectF(self.left, self.top, self.width, self.height)

    def grid(self) -> Fractions:
        """The coordinates of every pixel."""
        x = np.arange(self.left, self.left + self.width, dtype=np.float32) + 0.5
        y = np.arange(self.top, self.top + self.height, dtype=np.float32) + 0.5
        return self.fractions(x[None, :], y[:, None])

    def _hue_at(self, degrees: Array) -> Array:
        return wrap((degrees - self.orientation.offset) * self.orientation.sense) / 360


@dataclass(frozen=True)
class Plane(Surface):
    """A rectangle whose first and last pixels are exactly the ends of its axes."""

    across: int
    up: int
    corner: float

    @property
    def channels(self) -> tuple[int, ...]:
        return self.across, self.up

    @property
    def _turned(self) -> bool:
        return self.across == HUE and self.orientation != Orientation()

    def fractions(self, x: Array, y: Array) -> Fractions:
        across = clamp((x - (self.left + 0.5)) / (self.width - 1), 0, 1)
        up = 1 - clamp((y - (self.top + 0.5)) / (self.height - 1), 0, 1)
        return {self.across: self._hue_at(across * 359.99) if self._turned else across, self.up: up}

    def points(self, *fractions: Array) -> tuple[Array, Array]:
        across = self.orientation.place(fractions[HUE] * 360) / 359.99 if self._turned else fractions[self.across]
        up = clamp(fractions[self.up], 0, 1)
        return self.left + 0.5 + clamp(across, 0, 1) * (self.width - 1), self.top + 0.5 + (1 - up) * (self.height - 1)

    def outline(self) -> QPainterPath:
        path = QPainterPath()
        path.addRoundedRect(self.rect, self.corner, self.corner)
        return path

    def distance(self, x: Array, y: Array) -> Array:
        centre = self.rect.center()
        outside: Array = np.maximum(np.abs(x - centre.x()) - self.width / 2, np.abs(y - centre.y()) - self.height / 2)
        return outside


@dataclass(frozen=True)
class Round(Surface):
    @property
    def radius(self) -> float:
        return self.width / 2

    def _offsets(self, x: Array, y: Array) -> tuple[Array, Array]:
        return x - (self.left + self.radius), (self.top + self.radius) - y

    def distance(self, x: Array, y: Array) -> Array:
        x, y = self._offsets(x, y)
        outside: Array = np.sqrt(x * x + y * y) - self.radius
        return outside

    def _polar(self, hue: Array, distance: Array | float) -> tuple[Array, Array]:
        cos, sin = unit(self.orientation.place(hue * 360))
        return self.left + self.radius + cos * distance, self.top + self.radius - sin * distance

    def at(self, hue: float, distance: float) -> QPointF:
        return QPointF(*map(float, self._polar(np.array(hue), distance)))

    def outline(self) -> QPainterPath:
        path = QPainterPath()
        path.addEllipse(self.rect)
        return path


@dataclass(frozen=True)
class Disk(Round):
    """Hue as the angle and another channel as the radius, smooth or in segments of one colour each."""

    radial: int
    segments: bool

    @property
    def channels(self) -> tuple[int, ...]:
        return HUE, self.radial

    @property
    def reach(self) -> float:
        """The radius of the axis's end: inside the smoothed rim, so that the last colour is drawn whole."""
        return self.radius - 1.5

    def fractions(self, x: Array, y: Array) -> Fractions:
        x, y = self._offsets(x, y)
        hue = self._hue_at(angle(x, y))
        radial = np.minimum(np.sqrt(x * x + y * y) / self.reach, 1)
        if self.segments:
            hue = np.rint(hue * SECTORS) % SECTORS / SECTORS
            radial = (np.minimum(np.floor(radial * RINGS), RINGS - 1) + 0.5) / RINGS
        return {HUE: hue, self.radial: radial}

    def points(self, *fractions: Array) -> tuple[Array, Array]:
        return self._polar(fractions[HUE], clamp(fractions[self.radial], 0, 1) * self.reach)


@dataclass(frozen=True)
class Ring(Round):
    thickness: float

    @property
    def channels(self) -> tuple[int, ...]:
        return (HUE,)

    def fractions(self, x: Array, y: Array) -> Fractions:
        return {HUE: self._hue_at(angle(*self._offsets(x, y)))}

    def points(self, *fractions: Array) -> tuple[Array, Array]:
        return self._polar(fractions[HUE], self.radius - self.thickness / 2)

    def outline(self) -> QPainterPath:
        path = super().outline()
        path.addEllipse(self.rect.center(), self.radius - self.thickness, self.radius - self.thickness)
        return path

    def distance(self, x: Array, y: Array) -> Array:
        outside: Array = np.abs(super().distance(x, y) + self.thickness / 2) - self.thickness / 2
        return outside
