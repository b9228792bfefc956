"""What a picture's numbers mean, and their way to sRGB with nothing clipped."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Protocol

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes, matrix, mix
from colourmodels.core.gamuts import GAMUTS, REC2020, SRGB, SRGB_TO_XYZ, WHITE, RgbGamut

Curve = Callable[[Array], Array]
"""A function from stored values on 0..1 to linear light."""
Chromaticities = Sequence[float]
"""x and y of the white, then of red, green and blue."""

D50 = np.array([0.9642, 1.0, 0.8249])
D65 = (0.3127, 0.3290)
SRGB_CHROMATICITIES = (*D65, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06)
# Matrices to sRGB whose entries differ by less than this describe the same gamut.
_SAME_PRIMARIES = 0.0015
_BRADFORD = np.array([[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]])


def xyz_of(x: float, y: float) -> Array:
    return np.array([x / y, 1.0, (1 - x - y) / y])


def adaptation(white: Array, other: Array) -> Array:
    """Return Bradford's matrix from XYZ under one white to XYZ under another."""
    gains = (_BRADFORD @ other) / (_BRADFORD @ white)
    adapted: Array = np.linalg.solve(_BRADFORD, gains[:, None] * _BRADFORD)
    return adapted


def from_xyz(white: Array) -> Array:
    """Return the matrix from XYZ under this white to linear sRGB."""
    to_srgb: Array = np.linalg.solve(SRGB_TO_XYZ, adaptation(white, WHITE))
    return to_srgb


def from_primaries(chromaticities: Chromaticities) -> Array:
    """Return the matrix from linear RGB with these primaries to linear sRGB."""
    x, y = np.reshape(chromaticities[2:], (3, 2)).T
    white = xyz_of(*chromaticities[:2])
    columns = np.stack([x, y, 1 - x - y])
    to_srgb: Array = from_xyz(white) @ (columns * np.linalg.solve(columns, white))
    return to_srgb


class RgbEncoding:
    """A curve for each channel, and a matrix to linear sRGB that keeps white. Grey is the case of one channel."""

    def __init__(self, curves: Sequence[Curve], to_srgb: Array | None = None) -> None:
        to_srgb = np.eye(3) if to_srgb is None else to_srgb
        # Profiles round their numbers, which would tint the greys and put P3's own red outside P3.
        known = next(
            (gamut for gamut in GAMUTS.values() if np.abs(gamut.to_srgb - to_srgb).max() < _SAME_PRIMARIES), None
        )
        self.gamut = known or RgbGamut(
            "own", "The picture's own primaries", matrix(np.linalg.inv(to_srgb)), matrix(to_srgb)
        )
        self.curves = curves
        self._tables = cache(
            lambda top, kind: [curve(np.arange(top + 1) / top).clip(0, 1).astype(kind) for curve in curves]
        )

    @property
    def is_srgb(self) -> bool:
        """Whether converting would leave every 8-bit code as it is."""
        errors = transfer.encode(np.array(self._tables(255, np.float64))) * 255 - np.arange(256)
        return self.gamut is SRGB and bool(np.abs(errors).max() < 0.5)

    def linear(self, samples: Array, kind: type = np.float32) -> Planes:
        """Convert integer samples, whose last axis is the channel, to flat planes of linear sRGB."""
        tables = self._tables(np.iinfo(samples.dtype).max, kind)
        planes = [table.take(samples[..., channel]).ravel() for channel, table in enumerate(tables)]
        r, g, b = planes * (3 // len(planes))
        return (r, g, b) if self.gamut is SRGB else mix(self.gamut.to_srgb, r, g, b)


class LabEncoding:
    """CIELAB as Photoshop stores it: L* over the whole range, and a* and b* about its middle."""

    is_srgb = False
    gamut = REC2020
    """The gamut that the picture is edited and saved in."""

    def __init__(self, white: Array = D50) -> None:
        self._matrix = matrix(from_xyz(white) * white)

    def linear(self, samples: Array, kind: type = np.float32) -> Planes:
        top = np.iinfo(samples.dtype).max
        planes: list[Array] = [samples[..., channel].astype(kind).ravel() for channel in range(3)]
        lightness, a, b = planes
        a, b = (plane * (256 / (top + 1)) - 128 for plane in (a, b))
        y = (lightness * (100 / top) + 16) / 116
        roots = y + a / 500, y, y - b / 200
        return mix(self._matrix, *(np.where(f > 6 / 29, f * f * f, (f - 4 / 29) * (108 / 841)) for f in roots))


class Encoding(Protocol):
    @property
    def gamut(self) -> RgbGamut: ...

    def linear(self, samples: Array, kind: type = np.float32) -> Planes: ...
