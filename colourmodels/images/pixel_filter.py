"""Picking out the pixels in a range of IHLS coordinates."""

from dataclasses import dataclass

import numpy as np

from colourmodels.core.angles import hue_distance
from colourmodels.core.arrays import Array, Planes
from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress, unwatched
from colourmodels.images.operations import Operation, Result, Tile, with_colours
from colourmodels.images.picture import LinearMean, Picture, planes_of
from colourmodels.images.statistics import levels_of
from colourmodels.spaces import model

# Pixels that do not match become greys: this share of their luminance, added to one of the two grounds.
_FADED_CONTRAST = 0.16
_LIGHT_GROUND = 0.78
_DARK_GROUND = 0.06
# Histogram levels below this count as dark.
_DARK_LEVEL = 35


@dataclass(frozen=True)
class PixelFilter(Operation):
    """Each range is a middle and a reach either side: degrees for hue, histogram levels for the others.

    As an operation, it fades the pixels that do not match.
    """

    hue: tuple[float, float] | None = None
    luminance: tuple[int, int] | None = None
    saturation: tuple[int, int] | None = None

    def _test(self, rgb: Planes) -> tuple[Array, Planes]:
        l, s, h = model("ihls").forward(*rgb)
        matches = np.ones(len(l), bool) if self.hue is None else (s > 0) & (hue_distance(h, self.hue[0]) <= self.hue[1])
        for wanted, values in ((self.luminance, l), (self.saturation, s)):
            if wanted is not None:
                matches &= np.abs(levels_of(values) - wanted[0]) <= wanted[1]
        return matches, (l, s, h)

    def apply(self, tile: Tile) -> Result:
        rgb = planes_of(tile.pixels)
        matches, (l, _, _) = self._test(rgb)
        # The faded ground is on the other side of mid grey from what is picked out.
        picks_dark = self.luminance and self.luminance[0] < _DARK_LEVEL
        faded = l * _FADED_CONTRAST + (_LIGHT_GROUND if picks_dark else _DARK_GROUND)
        r, g, b = (np.where(matches, plane, faded) for plane in rgb)
        return Result(with_colours(tile.pixels, (r, g, b)))

    def summarise(self, picture: Picture, progress: Progress = unwatched) -> tuple[float, Colour | None]:
        """Return the share of the picture that matches, and its mean colour, or None if nothing matches.

        When a hue is chosen, the mean is weighted by saturation.
        """
        matched = 0.0
        total = 0.0
        mean = LinearMean()
        for rgb, alpha in picture.tiles(progress):
            matches, (_, s, _) = self._test(rgb)
            weights = np.ones(len(s)) if alpha is None else alpha
            at = np.flatnonzero(matches)
            matched = matched + weights[at].sum()
            total = total + weights.sum()
            mean.add((rgb[0][at], rgb[1][at], rgb[2][at]), weights[at] * (1 if self.hue is None else s[at]))
        return matched / (total or 1), mean.colour() if matched else None
