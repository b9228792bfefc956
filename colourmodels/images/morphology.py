"""Colour morphology and edges in IHLS.

Hanbury and Serra, "A 3D-polar Coordinate Colour Representation Suitable for Image Analysis", section 11.3, and
Hanbury, "Constructing Cylindrical Coordinate Colour Spaces", equation 28.
"""

from dataclasses import dataclass

import numpy as np

from colourmodels.core.angles import angle, hue_distance, unit
from colourmodels.core.arrays import Array, highest, lowest
from colourmodels.images.operations import Operation, Result, Tile, with_colours
from colourmodels.images.picture import planes_of
from colourmodels.spaces import model
from colourmodels.spaces.ihls import chromatic_plane

LARGEST_SIDE = 101
# Each operation's steps: True dilates and False erodes.
STEPS = {"erode": (False,), "dilate": (True,), "open": (False, True), "close": (True, False), "tophat": (True, False)}
ORDERS = ("saturation", "luminance")


def square_extreme(values: Array, side: int, largest: bool) -> Array:
    """Return the largest or smallest value in the square round each element, as far as that is inside the array.

    Windows are doubled along each axis in turn, so the cost grows with the logarithm of the side.
    """
    pick = np.maximum if largest else np.minimum
    values = np.pad(values, side // 2, mode="edge")
    for _ in range(2):
        covered = 1
        while covered < side:
            step = min(covered, side - covered)
            values = pick(values[:-step], values[step:])
            covered = covered + step
        values = values.T
    return values


@dataclass(frozen=True)
class Morphology(Operation):
    """Colours are ranked by saturation and luminance, in either order, then by nearness to the hue `origin`.

    Each pixel keeps its alpha, and wholly transparent ones take no part.
    """

    keeps_gamut = True

    kind: str
    side: int = 5
    first: str = "saturation"
    origin: float = 0.0

    def __post_init__(self) -> None:
        if self.side % 2 == 0 or not 1 <= self.side <= LARGEST_SIDE:
            raise ValueError(
                f"the square's side is an odd number from 1 to {LARGEST_SIDE}, so it cannot be {self.side}"
            )

    def _side(self, stride: int) -> int:
        return round(self.side // 2 / stride) * 2 + 1

    def halo(self, stride: int) -> int:
        return self._side(stride) // 2 * len(STEPS[self.kind])

    def _rank_colours(self, pixels: Array) -> tuple[Array, Array]:
        """Return the distinct colours in rising order, and each pixel's place among them."""
        r, g, b = (pixels[..., channel].astype(np.int64).ravel() for channel in range(3))
        codes, which = np.unique(r << 32 | g << 16 | b, return_inverse=True)
        r, g, b = codes >> 32, codes >> 16 & 0xFFFF, codes & 0xFFFF
        # In integers, so that ties are exact. Together they fill 63 bits.
        s = highest(r, g, b) - lowest(r, g, b)
        y = 2126 * r + 7152 * g + 722 * b
        distance = hue_distance(angle(*chromatic_plane(r, g, b)), self.origin % 360)
        nearness = np.rint((180 - distance) * 720).astype(np.int64)
        # The last ties go by R, G and B, which makes the order total.
        order = np.argsort((s << 30 | y if self.first == "saturation" else y << 16 | s) << 17 | nearness, kind="stable")
        places = np.empty(len(order), np.int32)
        places[order] = np.arange(len(order))
        return np.stack([r, g, b], axis=-1)[order].astype(pixels.dtype), places[which].reshape(pixels.shape[:2])

    def apply(self, tile: Tile) -> Result:
        colours, places = self._rank_colours(tile.pixels)
        visible = tile.pixels[..., 3] > 0
        filtered = places
        for largest in STEPS[self.kind]:
            filtered = square_extreme(
                np.where(visible, filtered, -1 if largest else len(colours)), self._side(tile.stride), largest
            )
        result = tile.pixels.copy()
        result[..., :3] = colours[np.where(visible, filtered, places)]
        if self.kind != "tophat":
            return Result(result)
        distance = np.sqrt(((_in_cylinder(result) - _in_cylinder(tile.pixels)) ** 2).sum(axis=0))
        return Result(with_colours(tile.pixels, (distance, distance, distance)))


def _in_cylinder(pixels: Array) -> Array:
    luminance, saturation, hue = model("ihls").forward(*planes_of(pixels))
    return np.stack([luminance, *(saturation * component for component in unit(hue))])


@dataclass(frozen=True)
class Edges(Operation):
    """s * (hue gradient) + (1 - s) * (intensity gradient) over 3 x 3, each on 0..1, as a grey picture.

    The hue gradient is the furthest that a neighbour's hue lies round the circle. Greys have no hue to compare.
    """

    gain: float = 1.0

    def halo(self, stride: int) -> int:
        return 1

    def apply(self, tile: Tile) -> Result:
        shape = tile.pixels.shape[:2]
        visible = tile.pixels[..., 3] > 0
        i, s, h = (plane.reshape(shape) for plane in model("ihls-mean").forward(*planes_of(tile.pixels)))
        steepness = square_extreme(np.where(visible, i, 0), 3, True) - square_extreme(np.where(visible, i, 1), 3, False)
        around = np.pad(np.where(visible & (s > 0), h, np.nan), 1, mode="edge")
        furthest = np.zeros_like(h)
        for y in range(3):
            for x in range(3):
                furthest = np.fmax(furthest, hue_distance(h, around[y : y + shape[0], x : x + shape[1]]))
        gradient = ((s * furthest / 180 + (1 - s) * steepness) * self.gain).ravel()
        return Result(with_colours(tile.pixels, (gradient, gradient, gradient)))
