"""A model as callers use it: checked conversions of whole arrays, its bounds, and its relative form."""

from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from colourmodels.bounds.base import Bound, SaturationBound
from colourmodels.core import transfer
from colourmodels.core.arrays import (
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
)
from colourmodels.core.gamuts import REC2020, SRGB, Gamut, RgbGamut
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.spaces.definition import Definition, bound_of
from colourmodels.spaces.relative import Identity, Relative

# Float64 channels this close are a grey that picked up rounding noise on its way here.
_NOISE = 1e-13


class Model:
    """A colour model, with coordinates (lightness, chroma, hue in degrees)."""

    def __init__(self, definition: Definition, relative_identity: Identity | None = None) -> None:
        """`relative_identity` is for a relative form that is a model in its own right."""
        self.key = definition.key
        self.name = definition.name
        self.summary = definition.summary
        self.channels = definition.channels
        self.gamuts = definition.gamuts
        self.linear_light = definition.linear_light
        self.forward = definition.forward
        self.ray = definition.ray
        self.order = definition.order
        self.reversed_text = definition.reversed_text
        self.absolute = self
        """The model that this is the relative form of, or itself."""
        self._definition = definition
        self._relative_identity = relative_identity
        self._tile = definition.tile if isinstance(definition, Relative) else TILE

    def from_rgb(self, rgb: ArrayLike) -> Array:
        """Convert gamma-encoded, unclamped sRGB of shape (..., 3) to coordinates."""
        return map_triples(self.from_planes, as_triples(rgb, "rgb"), self._tile)

    def to_rgb(self, coordinates: ArrayLike) -> Array:
        """Convert coordinates of shape (..., 3) to gamma-encoded, unclamped sRGB."""
        return map_triples(self.to_planes, as_triples(coordinates, "coordinates"), self._tile)

    def max_chroma(self, lightness: ArrayLike, hue: ArrayLike, gamut: str = "srgb") -> Any:
        """Return the outermost chroma inside the gamut, or 0 where the lightness is out of range."""
        bound = self.bound(self.checked_gamut(gamut))
        l = as_floats(lightness, "lightness")
        h = as_floats(hue, "hue")
        # As in numpy's own arithmetic, a plain number takes the array's precision.
        if type(hue) in (int, float):
            h = h.astype(l.dtype)
        elif type(lightness) in (int, float):
            l = l.astype(h.dtype)
        return map_pairs(lambda l, h: bound.exact(clamp(l, -LARGEST, LARGEST), h), l, h)[()]

    def relative(self, gamut: str = "srgb") -> "Model":
        """Return the same model with Sc = chroma / max_chroma as its chroma."""
        edge = self.checked_gamut(gamut)
        return self if self.relative_to is edge else _relative(self.absolute, edge)

    def bound(self, gamut: Gamut) -> Bound:
        return bound_of(self._definition, gamut)

    @cached_property
    def relative_to(self) -> Gamut | None:
        """The gamut that chroma 0 to 1 exactly fills, if there is one."""
        if isinstance(self._definition, Relative):
            return self._definition.gamut
        return SRGB if isinstance(self.bound(SRGB), SaturationBound) else None

    @property
    def hue_first(self) -> bool:
        """Whether people write it in the manner of CSS's hsl(): hue, then two percentages."""
        return self.channels[1].unit == "%"

    def reaches(self, gamut: Gamut) -> bool:
        """Return whether the model has a valid chroma in the gamut. Every model has one on a press."""
        return gamut is SRGB or len(self.gamuts) > 1 or not isinstance(gamut, RgbGamut)

    def checked_gamut(self, key: str) -> Gamut:
        """Return the gamut with this key. Raises ValueError if it is unknown, or the model does not reach it."""
        gamut = find_gamut(key)
        if not self.reaches(gamut):
            raise ValueError(f"{self.name} is defined over sRGB alone, so it has no bound in {gamut.name}")
        return gamut

    def working_gamut(self, wanted: Gamut) -> Gamut:
        """Return `wanted` if the model is defined over it, and otherwise sRGB."""
        return wanted if self.reaches(wanted) else SRGB

    def extents(self, gamut: Gamut) -> tuple[float, float, float]:
        """Return the lightness, chroma and hue at which axes must end to show all of a gamut."""
        lightness, chroma, hue = (channel.maximum for channel in self.channels)
        if isinstance(gamut, RgbGamut) and self.working_gamut(gamut) is not SRGB and self.relative_to is None:
            # Some profiles have primaries that are no real colours.
            chroma = min(_widest_chroma(self, gamut), _widest_chroma(self, REC2020))
        return lightness, chroma, hue

    def excess(self, l: Array, c: Array, h: Array, gamut: Gamut) -> Array:
        """Return how far planes of coordinates lie outside the gamut, as `Gamut.excess` measures it."""
        rgb = self.ray(l, h)(c)
        return gamut.excess(*(rgb if self.linear_light or gamut is SRGB else map(transfer.decode, rgb)))

    def from_planes(self, r: Array, g: Array, b: Array) -> Planes:
        """Convert planes of gamma-encoded sRGB to planes of coordinates, without checking them."""
        if r.dtype == np.float64:
            grey = np.maximum(np.abs(r - g), np.abs(b - g)) < _NOISE
            if grey.any():
                r, b = np.where(grey, g, r), np.where(grey, g, b)
        if self.linear_light:
            r, g, b = transfer.decode(r), transfer.decode(g), transfer.decode(b)
        return self.forward(r, g, b)

    def to_planes(self, l: Array, c: Array, h: Array) -> Planes:
        """Convert planes of coordinates to planes of gamma-encoded sRGB, without checking them."""
        r, g, b = self.ray(l, h)(c)
        return (transfer.encode(r), transfer.encode(g), transfer.encode(b)) if self.linear_light else (r, g, b)

    def __repr__(self) -> str:
        return f"<Model {self.key}>"


@cache
def _relative(base: Model, gamut: Gamut) -> Model:
    form = Model(Relative(base._definition, gamut, base._relative_identity))
    form.absolute = base
    return form


@cache
def _widest_chroma(model: Model, gamut: RgbGamut) -> float:
    """Return a little more than the chroma of the gamut's most vivid primary or secondary."""
    corners = np.concatenate([np.eye(3), 1 - np.eye(3)])
    with np.errstate(all="ignore"):
        return 1.03 * float(np.nanmax(model.forward(*mix(gamut.to_srgb, *corners.T))[1]))
