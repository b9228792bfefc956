"""Changing a picture's coordinates in any model.

In a relative model a colour of sRGB stays one. Results outside the picture's own gamut are clipped and flagged.
"""

from abc import abstractmethod
from dataclasses import dataclass

import numpy as np

from colourmodels.core.angles import hue_distance, turn, wrap
from colourmodels.core.arrays import Array, Planes, clamp, highest, lowest
from colourmodels.core.colour import SLACK, Colour
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.gamuts import SRGB
from colourmodels.images.operations import Operation, Result, Tile, from_srgb, to_srgb, with_colours
from colourmodels.images.picture import Picture, planes_of
from colourmodels.spaces.base import Model


@dataclass(frozen=True)
class Recolouring(Operation):
    model: Model
    keeps_gamut = True

    @abstractmethod
    def _change_coordinates(self, tile: Tile, rgb: Planes, coordinates: Planes) -> Planes:
        """Return the tile's new coordinates. The chroma is Sc if the model is relative."""

    def apply(self, tile: Tile) -> Result:
        model = self.model
        relative = self.model.relative_to is not None
        # Float32 is exact enough for 8 bits, but not for 16.
        rgb = planes_of(tile.pixels, np.float32 if tile.pixels.dtype == np.uint8 else np.float64)
        rgb = to_srgb(rgb, tile.gamut)
        wide = tile.gamut is not SRGB
        before = model.from_planes(*rgb)
        white = model.channels[0].maximum
        if wide and (unnamed := ~((before[0] > 0) & (before[0] < white) & np.isfinite(before[1]))).any():
            # Such as the deepest blues of Rec. 2020, whose luma is negative.
            before = model.from_planes(*(np.where(unnamed, clamp(plane, 0, 1), plane) for plane in rgb))
        l, c, h = self._change_coordinates(tile, rgb, before)
        most = np.maximum(before[1], 1) if wide else 1
        rgb = from_srgb(model.to_planes(clamp(l, 0, white), np.minimum(c, most) if relative else c, h), tile.gamut)
        outside = np.maximum(highest(*rgb) - 1, -lowest(*rgb)).reshape(tile.pixels.shape[:2]) > SLACK
        return Result(with_colours(tile.pixels, rgb), None if relative and not wide else outside)


@dataclass(frozen=True)
class HueRange:
    """A range of hues that counts in full within `reach` degrees of `middle`, and fades over a further `softness`."""

    middle: float
    reach: float
    softness: float

    def weights(self, chroma: Array, hue: Array) -> Array:
        distance = hue_distance(hue, self.middle % 360)
        fade = clamp((self.reach - distance) / max(self.softness, 1e-6) + 1, 0, 1)
        weights: Array = fade * fade * (3 - 2 * fade) * (chroma > 0)
        return weights


@dataclass(frozen=True)
class Adjustment(Recolouring):
    """Kotsarenko and Ramos's image manipulation. `lightness` is a shift, as a fraction of its axis."""

    turn: float = 0.0
    saturation: float = 1.0
    lightness: float = 0.0
    hues: HueRange | None = None

    @staticmethod
    def moving(model: Model, source: Colour, target: Colour, reach: float, softness: float) -> "Adjustment":
        """Return the adjustment that takes one colour to another, and carries the hues near it along.

        Raises ValueError if `source` is grey.
        """
        (l, c, h), (to_l, to_c, to_h) = model.from_rgb([css_fit(source).srgb, css_fit(target).srgb]).tolist()
        if c == 0:
            raise ValueError("the colour to be moved is grey, so it has no hue to pick pixels by")
        shift = (to_l - l) / model.channels[0].maximum
        return Adjustment(model, turn(h, to_h) if to_c else 0, to_c / c, shift, HueRange(h, reach, softness))

    def _change_coordinates(self, tile: Tile, rgb: Planes, coordinates: Planes) -> Planes:
        l, c, h = coordinates
        weight = 1.0 if self.hues is None else self.hues.weights(c, h)
        shift = self.lightness * self.model.channels[0].maximum
        return l + weight * shift, c * (1 + weight * (self.saturation - 1)), wrap(h + weight * self.turn)


@dataclass(frozen=True)
class Saturation(Recolouring):
    """Hanbury, "Constructing Cylindrical Coordinate Colour Spaces", section 5: choose pixels by IHLS's saturation,
    which is steady, and raise them in a relative model, which cannot leave the gamut."""

    threshold: float

    def _change_coordinates(self, tile: Tile, rgb: Planes, coordinates: Planes) -> Planes:
        l, c, h = coordinates
        # The allowance keeps a saturation that equals the threshold from being rounded above it.
        return l, np.where(highest(*rgb) - lowest(*rgb) > self.threshold + 1e-6, np.maximum(c, 1), c), h


@dataclass(frozen=True)
class LightnessSwap(Recolouring):
    """An operation that takes its lightness from a second picture, such as one taken in infrared.

    It is from the same section of Hanbury's paper as `Saturation`.
    """

    source: Picture

    def _change_coordinates(self, tile: Tile, rgb: Planes, coordinates: Planes) -> Planes:
        _, c, h = coordinates
        return self.model.absolute.from_planes(*planes_of(self.source.pixels[tile.slices], c.dtype.type))[0], c, h


def check_sizes(first: Picture, second: Picture, name: str) -> None:
    if first.whole != second.whole:
        sizes = [f"{picture.whole.width}x{picture.whole.height}" for picture in (second, first)]
        raise ValueError(f"{name} is {sizes[0]} but the first picture is {sizes[1]}; they must be the same size")
