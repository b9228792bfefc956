"""A gamut's surface in a model's cylinder, as a profile from black to white at each of many hues."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array, map_pairs, mix, ratio
from colourmodels.core.gamuts import REC2020, SRGB, Gamut, RgbGamut
from colourmodels.core.transfer import decode, encode
from colourmodels.spaces.base import Model

ROWS = 48
HUES = 180
# Saturation is undefined at black and white themselves.
_END = 1e-4
_DARK = 0.35
# In a press's Sc, sRGB has no end near black and white.
_WIDEST_SC = 2.0


class Profiles(NamedTuple):
    """Planes with a row for each level and a column for each hue."""

    height: Array
    """Lightness on 0..1."""
    chroma: Array
    """Chroma as the view's model counts it, which may be Sc."""
    absolute: Array
    """Chroma in the model's absolute form."""

    def at(self, height: float) -> "Profiles":
        """Return a single row, interpolated at the same height for every hue."""
        below = ((self.height <= height).sum(axis=0) - 1).clip(0, len(self.height) - 2)
        columns = np.arange(self.height.shape[1])
        low, high = ([plane[row, columns] for plane in self] for row in (below, below + 1))
        share = ratio(height - low[0], high[0] - low[0]).clip(0, 1)
        return Profiles(*((a + share * (b - a))[None] for a, b in zip(low, high, strict=True)))


@dataclass(frozen=True, eq=False)
class Shape:
    gamut: Gamut
    hues: Array
    """The hue of each column, rising on 0..360."""
    corners: Array
    """Which of the hues are a primary's or a secondary's, where the surface has a crease."""
    profiles: Profiles

    def at_hues(self, hues: Array, step: int) -> Profiles:
        """Return the profiles interpolated at other hues, keeping every `step`th row."""
        count = len(self.hues)
        ring = np.r_[self.hues[-1] - 360, self.hues, self.hues[0] + 360]
        place = np.interp(hues % 360, ring, np.arange(-1, count + 1))
        first = np.floor(place).astype(np.intp)
        share = (place - first).astype(np.float32)
        planes = (whole[::step] for whole in self.profiles)
        return Profiles(
            *(plane[:, first % count] * (1 - share) + plane[:, (first + 1) % count] * share for plane in planes)
        )

    def sampled_hues(self, step: int) -> Array:
        hues: Array = self.hues[self.corners | (np.cumsum(~self.corners) % step == 0)]
        return hues

    @cached_property
    def contours(self) -> "Shape":
        """Level rows, one at each tenth of the lightness."""
        rows = [self.profiles.at(tenth / 10) for tenth in range(1, 10)]
        return replace(self, profiles=Profiles(*map(np.concatenate, zip(*rows, strict=True))))

    @property
    def bulk(self) -> float:
        """A number in proportion to the shape's volume."""
        height, _, chroma = self.profiles
        return float((np.diff(height, axis=0) * chroma[1:] ** 2).sum(axis=0).mean())


class Shapes(NamedTuple):
    body: Shape
    shell: Shape | None
    reach: float
    """The chroma at the cylinder's wall."""


@lru_cache(maxsize=24)
def shapes_of(model: Model, gamut: Gamut) -> Shapes:
    """Return the shapes of sRGB and a gamut. The larger is the shell, since inside the body it could not be seen."""
    with np.errstate(all="ignore"):
        found = sorted((_shape(model, shown) for shown in dict.fromkeys((SRGB, gamut))), key=lambda shape: shape.bulk)
    reach = min(max(float(shape.profiles.chroma.max()) for shape in found), _widest(model, gamut))
    for shape in found:
        chroma = shape.profiles.chroma
        absolute = shape.profiles.absolute
        absolute *= reach / np.maximum(chroma, reach)
        np.minimum(chroma, reach, out=chroma)
    return Shapes(found[0], found[1] if len(found) > 1 else None, reach)


def _widest(model: Model, gamut: Gamut) -> float:
    if model is model.absolute:
        return 1.1 * model.extents(gamut)[1]
    return 1.0 if isinstance(gamut, RgbGamut) else _WIDEST_SC


def _limit(model: Model, gamut: Gamut, height: Array, hues: Array) -> Array:
    l = height.clip(_END, 1 - _END) * model.channels[0].maximum
    bound = model.bound(gamut)
    if isinstance(gamut, RgbGamut):
        # In small lots, which are searched without first making a table.
        return np.nan_to_num(map_pairs(bound.exact, l, hues, 4096))
    return bound.for_drawing(l.astype(np.float32), hues.astype(np.float32))


def _rim(model: Model, gamut: Gamut) -> tuple[Array, Array, Array]:
    """Return hues, the height of the most vivid colour at each, and the hues of any corners."""
    if not isinstance(gamut, RgbGamut):
        hues = np.arange(0.0, 360, 5)
        heights = np.linspace(0.05, 0.95, 46)
        peaks = heights[_limit(model, gamut, heights[:, None], hues).argmax(axis=0)]
        return hues, np.mean([np.roll(peaks, shift) for shift in range(-2, 3)], axis=0), np.empty(0)
    sixths = np.arange(6 * 64) / 64
    pure = (decode((np.abs((sixths - centre) % 6 - 3) - 1).clip(0, 1)) for centre in (0, 2, 4))
    l, _, hues = model.from_planes(*map(encode, mix(gamut.to_srgb, *pure)))
    known = np.isfinite(l + hues)
    return hues[known], l[known] / model.channels[0].maximum, hues[::64][known[::64]]


def _shape(model: Model, gamut: Gamut) -> Shape:
    base = model.absolute
    rim_hues, rim_heights, corners = _rim(base, gamut)
    hues = np.unique(np.r_[np.arange(HUES) * (360 / HUES), corners])
    # The middle row follows the rim, which would be ragged if the rows were level.
    rim = np.interp(hues, rim_hues, rim_heights, period=360).clip(0.01, 0.99)
    steps = np.linspace(0, 1, ROWS // 2 + 1)[:, None]
    height = np.concatenate([steps * rim, rim + steps[1:] * (1 - rim)])
    chroma = absolute = _limit(base, gamut, height, hues)
    if model is base and not isinstance(gamut, RgbGamut) and base.reaches(REC2020):
        # Near black, a press's tolerance takes in coordinates that are no real colours, and leaves a ragged edge.
        real = np.minimum(absolute, _limit(base, REC2020, height, hues))
        even = np.mean([np.roll(real, shift, axis=1) for shift in range(-6, 7)], axis=0)
        chroma = absolute = real + (even - real) * ((_DARK - height) * 10).clip(0, 1)
    if model is not base:
        full = model.relative_to or gamut
        chroma = np.ones_like(height) if full is gamut else ratio(absolute, _limit(base, full, height, hues))
        # Both gamuts close to a point there, so their ratio is noise.
        chroma[0] = chroma[1]
        chroma[-1] = chroma[-2]
    profiles = Profiles(*(plane.astype(np.float32) for plane in (height, chroma, absolute)))
    return Shape(gamut, hues, np.isin(hues, corners), profiles)
