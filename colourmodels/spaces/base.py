"""What a colour model is: three channels, a conversion each way, and a bound on chroma."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from colourmodels import transfer
from colourmodels.angles import wrap
from colourmodels.arrays import (
    LARGEST,
    TILE,
    Array,
    Planes,
    as_floats,
    as_triples,
    clamp,
    map_pairs,
    map_triples,
    mix,
    tiles,
)
from colourmodels.bounds import tables
from colourmodels.bounds.grids import Grid
from colourmodels.bounds.search import Ray, outermost, polish
from colourmodels.gamuts import GAMUTS, SRGB, Gamut, find_gamut

# Float64 channels this close are a grey that picked up rounding noise on its way here.
_NOISE = 1e-13
# From this many points, a table repays its making.
_MANY = 8192


@dataclass(frozen=True)
class Channel:
    """One coordinate, which runs from 0 to `maximum` over sRGB.

    People read it multiplied by `scale`, to `decimals` places, followed by `unit`.
    """

    symbol: str
    name: str
    maximum: float
    decimals: int = 3
    scale: float = 1
    unit: str = ""


HUE = Channel("H", "Hue", 360, 1, unit="°")


def percentage(symbol: str, name: str) -> Channel:
    return Channel(symbol, name, 1, 1, 100, "%")


class Model(ABC):
    """A cylinder over RGB, with coordinates (lightness, chroma, hue in degrees).

    A subclass declares its channels and writes `forward` and `ray`. Both keep their planes'
    precision, and may assume that numpy's warnings are off.
    """

    key: str
    name: str
    summary: str
    channels: tuple[Channel, Channel, Channel]
    gamuts: tuple[str, ...] = (SRGB.key,)

    common = False
    """Whether it has a tab of its own, rather than a place under "more"."""
    hue_first = False
    """Whether people write it in the manner of CSS's hsl(): hue, then two percentages."""
    linear_light = False
    """Whether `forward` and `ray` deal in linear sRGB rather than encoded."""
    searched = True
    """Whether `bound` is costly enough to be worth a table."""
    relative_to: Gamut | None = None
    """The gamut that chroma 0 to 1 exactly fills, if there is one."""
    nearly_relative = False
    """Whether chroma 1 is meant to be sRGB's edge, and is close enough to be drawn with no overlay."""
    relative_identity: tuple[str, str, str] | None = None
    """Key, name and summary of the relative form, where that is a model in its own right."""

    _tile = TILE

    def from_rgb(self, rgb: ArrayLike) -> Array:
        """Coordinates of gamma-encoded, unclamped sRGB of shape (..., 3)."""
        return map_triples(self.from_planes, as_triples(rgb, "rgb"), self._tile)

    def to_rgb(self, coordinates: ArrayLike) -> Array:
        """Gamma-encoded, unclamped sRGB of coordinates of shape (..., 3)."""
        return map_triples(self.to_planes, as_triples(coordinates, "coordinates"), self._tile)

    def max_chroma(self, lightness: ArrayLike, hue: ArrayLike, gamut: str = "srgb") -> Any:
        """The outermost chroma inside the gamut; 0 where the lightness is out of range."""
        target = self.checked_gamut(gamut)
        l, h = as_floats(lightness, "lightness"), as_floats(hue, "hue")
        # As in numpy's own arithmetic, a plain number takes the array's precision.
        if type(hue) in (int, float):
            h = h.astype(l.dtype)
        elif type(lightness) in (int, float):
            l = l.astype(h.dtype)
        return map_pairs(lambda l, h: self.bound(clamp(l, -LARGEST, LARGEST), h, target), l, h)[()]

    def relative(self, gamut: str = "srgb") -> "Model":
        """The same model with Sc = chroma / max_chroma as its chroma."""
        target = self.checked_gamut(gamut)
        return self if self.relative_to is target else _relative(self.absolute, target)

    @property
    def absolute(self) -> "Model":
        return self

    def checked_gamut(self, key: str) -> Gamut:
        gamut = find_gamut(key)
        if key not in self.gamuts:
            raise ValueError(f"{self.name} is defined over sRGB alone, so it has no bound in {gamut.name}")
        return gamut

    def working_gamut(self, wanted: Gamut) -> Gamut:
        """`wanted` if the model is defined over it, else sRGB."""
        return wanted if wanted.key in self.gamuts else SRGB

    def extents(self, gamut: Gamut) -> tuple[float, float, float]:
        """The ends of axes that show all of a gamut."""
        lightness, chroma, hue = (channel.maximum for channel in self.channels)
        if self.working_gamut(gamut) is not SRGB and self.relative_to is None:
            chroma = _widest_chroma(self, gamut)
        return lightness, chroma, hue

    def from_planes(self, r: Array, g: Array, b: Array) -> Planes:
        """`from_rgb` on planes."""
        if r.dtype == np.float64:
            grey = np.maximum(np.abs(r - g), np.abs(b - g)) < _NOISE
            if grey.any():
                r, b = np.where(grey, g, r), np.where(grey, g, b)
        if self.linear_light:
            r, g, b = transfer.decode(r), transfer.decode(g), transfer.decode(b)
        return self.forward(r, g, b)

    def to_planes(self, l: Array, c: Array, h: Array) -> Planes:
        """`to_rgb` on planes."""
        r, g, b = self.ray(l, h)(c)
        return (transfer.encode(r), transfer.encode(g), transfer.encode(b)) if self.linear_light else (r, g, b)

    @abstractmethod
    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        """Flat planes of RGB to lightness, chroma and hue."""

    @abstractmethod
    def ray(self, l: Array, h: Array) -> Ray:
        """The inverse, on planes that broadcast. As a function of chroma, it spares searches the rest of the work."""

    def bound(self, l: Array, h: Array, gamut: Gamut) -> Array:
        """`max_chroma` on flat arrays. A closed form overrides it, takes any planes, and clears `searched`."""
        if l.size == 1:
            return np.full_like(l, _single_bound(self, l.item(), h.item(), gamut))
        return self.guided_bound(l, h, gamut, tables.table(self, gamut) if l.size >= _MANY else None)

    def guided_bound(self, l: Array, h: Array, gamut: Gamut, guide: Grid | None) -> Array:
        """A guide makes it several times as quick, and no less exact: where in doubt, the full search decides."""
        found, in_range = np.full_like(l, np.nan), (l > 0) & (l < self.channels[0].maximum)
        if guide is not None:
            for tile in tiles(len(l)):
                found[tile] = polish(self._own_ray(gamut, l[tile], h[tile]), guide.guess(l[tile], wrap(h[tile])))
        found[~in_range] = 0
        if (rest := np.flatnonzero(np.isnan(found))).size:
            found[rest] = self.search(l[rest], h[rest], gamut, self.ceiling(l[rest]))
        return found

    def ceiling(self, l: Array) -> Array:
        """A chroma beyond every gamut at this lightness. The closer it is, the finer the search."""
        return np.full_like(l, 2 * self.channels[1].maximum)

    def search(self, l: Array, h: Array, gamut: Gamut, ceiling: Array) -> Array:
        """The outermost valid chroma no greater than `ceiling`."""
        wide = (plane.astype(np.float64, copy=False) for plane in (l, h, ceiling))
        return outermost(partial(self._own_ray, gamut), *wide).astype(l.dtype, copy=False)

    def _own_ray(self, gamut: Gamut, l: Array, h: Array) -> Ray:
        """`ray` in a gamut's own channels."""
        ray = self.ray(l, h)
        return lambda c: gamut.channels(*ray(c))

    def __repr__(self) -> str:
        return f"<Model {self.key}>"


class DeviceIndependentModel(Model):
    """A model built on CIE XYZ, which therefore reaches beyond sRGB."""

    gamuts = tuple(GAMUTS)
    linear_light = True


class SaturationModel(Model):
    """A model whose own chroma already runs from 0 to 1 over sRGB."""

    relative_to = SRGB
    searched = False

    def bound(self, l: Array, h: Array, gamut: Gamut) -> Array:
        in_range: Array = (l >= 0) & (l <= self.channels[0].maximum)
        return in_range.astype(l.dtype)


@lru_cache(maxsize=64)
def _single_bound(model: Model, l: float, h: float, gamut: Gamut) -> float:
    """The selected colour's bound is asked for several times in each frame."""
    return float(model.guided_bound(np.array([l]), np.array([h]), gamut, None)[0])


@cache
def _relative(base: Model, gamut: Gamut) -> Model:
    # It is a subclass, so it cannot be imported before this module is.
    from colourmodels.spaces.relative import RelativeModel

    return RelativeModel(base, gamut)


@cache
def _widest_chroma(model: Model, gamut: Gamut) -> float:
    """A little more than the chroma of the gamut's most vivid primary or secondary."""
    corners = np.concatenate([np.eye(3), 1 - np.eye(3)])
    return 1.03 * float(model.forward(*mix(gamut.to_srgb, *corners.T))[1].max())
