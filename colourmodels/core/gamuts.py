"""What a gamut is, and the RGB ones, derived from their primaries so that they share one exact white."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from colourmodels.core.arrays import Array, Matrix, Planes, highest, lowest, matrix, mix, triple


def _xyz(x: float, y: float) -> Array:
    return np.array([x / y, 1.0, (1 - x - y) / y])


WHITE = _xyz(0.3127, 0.3290)


def _to_xyz(*primaries: tuple[float, float]) -> Array:
    columns = np.column_stack([_xyz(*primary) for primary in primaries])
    scaled: Array = columns * np.linalg.solve(columns, WHITE)
    return scaled


SRGB_TO_XYZ = _to_xyz((0.64, 0.33), (0.30, 0.60), (0.15, 0.06))
LUMINANCE_WEIGHTS = triple(SRGB_TO_XYZ[1])


@dataclass(frozen=True, eq=False)
class Gamut(ABC):
    key: str
    name: str

    @abstractmethod
    def excess(self, r: Array, g: Array, b: Array) -> Array:
        """Return how far linear sRGB lies outside: positive outside, negative inside, continuous across the edge."""

    @abstractmethod
    def clipped(self, r: Array, g: Array, b: Array) -> Planes:
        """Bring linear sRGB inside by the simplest means."""

    def holds(self, r: Array, g: Array, b: Array) -> Array:
        """Return a mask of which colours, in linear sRGB, count as inside."""
        return self.excess(r, g, b) <= 0


@dataclass(frozen=True, eq=False)
class RgbGamut(Gamut):
    from_srgb: Matrix
    to_srgb: Matrix

    def channels(self, r: Array, g: Array, b: Array) -> Planes:
        """Convert linear sRGB to this gamut's own linear channels."""
        return (r, g, b) if self is SRGB else mix(self.from_srgb, r, g, b)

    def excess(self, r: Array, g: Array, b: Array) -> Array:
        channels = self.channels(r, g, b)
        excess: Array = np.maximum(highest(*channels) - 1, -lowest(*channels))
        return excess

    def clipped(self, r: Array, g: Array, b: Array) -> Planes:
        r, g, b = (channel.clip(0, 1) for channel in self.channels(r, g, b))
        return (r, g, b) if self is SRGB else mix(self.to_srgb, r, g, b)


def _make_gamut(key: str, name: str, to_xyz: Array) -> RgbGamut:
    from_srgb = np.linalg.solve(to_xyz, SRGB_TO_XYZ)
    return RgbGamut(key, name, matrix(from_srgb), matrix(np.linalg.inv(from_srgb)))


SRGB = RgbGamut("srgb", "sRGB", matrix(np.eye(3)), matrix(np.eye(3)))
DISPLAY_P3 = _make_gamut("display-p3", "Display P3", _to_xyz((0.680, 0.320), (0.265, 0.690), (0.150, 0.060)))
REC2020 = _make_gamut("rec2020", "Rec. 2020", _to_xyz((0.708, 0.292), (0.170, 0.797), (0.131, 0.046)))
ADOBE_RGB = _make_gamut("a98-rgb", "Adobe RGB", _to_xyz((0.64, 0.33), (0.21, 0.71), (0.15, 0.06)))
GAMUTS = {gamut.key: gamut for gamut in (SRGB, DISPLAY_P3, ADOBE_RGB, REC2020)}


def luminance(r: Array, g: Array, b: Array) -> Array:
    """Return the CIE Y of linear sRGB."""
    y: Array = LUMINANCE_WEIGHTS[0] * (r - g) + LUMINANCE_WEIGHTS[2] * (b - g) + g
    return y
