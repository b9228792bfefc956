"""The part of a picture that is on screen, and the screen's pixels that it covers."""

import math
from typing import NamedTuple

from colourmodels.images.picture import Picture, Region

Box = tuple[float, float, float, float]
"""The left, top, right and bottom of a part of a picture, in its pixels and fractions of them."""


def box_of(region: Region) -> Box:
    return region.left, region.top, region.left + region.width, region.top + region.height


class Sight(NamedTuple):
    box: Box
    width: int
    height: int
    """The width and height are in device pixels."""

    @property
    def zoom(self) -> float:
        """The number of device pixels across one pixel of the picture."""
        left, top, right, bottom = self.box
        return max(self.width, self.height) / max(right - left, bottom - top)

    @property
    def region(self) -> Region:
        """The whole pixels of the picture that the box touches."""
        left, top = map(math.floor, self.box[:2])
        right, bottom = map(math.ceil, self.box[2:])
        return Region(left, top, right - left, bottom - top)


class Redrawn(NamedTuple):
    """What is in sight of a vector picture, drawn afresh with a pixel for each of the screen's."""

    picture: Picture
    sight: Sight

    def pixel_at(self, x: float, y: float) -> Picture | None:
        """Return the one pixel at a point of the vector picture, or None if the point is out of sight."""
        left, top, right, bottom = self.sight.box
        column = math.floor((x - left) / (right - left) * self.sight.width)
        row = math.floor((y - top) / (bottom - top) * self.sight.height)
        if 0 <= column < self.sight.width and 0 <= row < self.sight.height:
            return self.picture.part(Region(column, row, 1, 1))
        return None
