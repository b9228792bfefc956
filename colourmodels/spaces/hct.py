"""HCT: O'Leary, "The Science of Color & Design". Tone is CIE L*; chroma and hue are CAM16's.

CAM16 gives a grey a chroma of up to 2.87, at hue 209.5. Within a core round the axis, the plane of chroma and hue is
sheared to bring the grey to its centre. Outside the core nothing is changed.

The core's radius is 1.39 times the grey's chroma, which is always below 4, the chroma of Material's neutral palette.

The inverse has no formula. It takes two steps of Newton's method in float32, which leave an error of up to about 2e-5
in linear light over Rec. 2020, and four in float64, which leave only rounding.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from colourmodels.bounds.base import Bound
from colourmodels.bounds.search import Ray
from colourmodels.bounds.searched import SearchedBound
from colourmodels.core import cie
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import TINY, Array, Planes, at_least
from colourmodels.core.gamuts import RgbGamut, luminance
from colourmodels.spaces import cam16
from colourmodels.spaces.channel import HUE, Channel
from colourmodels.spaces.definition import DeviceIndependent

# The grey's chroma as a share of the core's radius. The core then ends short of 4, the chroma of Material's neutrals.
_OFF_CENTRE = 0.72


class _Core:
    """The disc round the axis at one tone. Its centre moves by the whole offset of the grey, and its rim not at all."""

    def __init__(self, grey_x: Array, grey_y: Array) -> None:
        self._x = grey_x
        self._y = grey_y
        self._radius = at_least(np.sqrt(grey_x * grey_x + grey_y * grey_y) / _OFF_CENTRE, TINY)

    def to_cam16(self, chroma: Array, cos: Array, sin: Array) -> tuple[Array, Array]:
        depth = at_least(1 - np.abs(chroma) / self._radius, 0)
        return chroma * cos + depth * self._x, chroma * sin + depth * self._y

    def from_cam16(self, x: Array, y: Array) -> tuple[Array, Array]:
        # With d measured from the grey and e = grey / radius, the chroma c solves |d + c e| = c.
        dx, dy = x - self._x, y - self._y
        ex = self._x / self._radius
        ey = self._y / self._radius
        along = dx * ex + dy * ey
        rest = 1 - _OFF_CENTRE**2
        chroma = (along + np.sqrt(along * along + rest * (dx * dx + dy * dy))) / rest
        shift = np.minimum(chroma, self._radius)
        return dx + shift * ex, dy + shift * ey


def _ray(l: Array, h: Array, rough: bool = False) -> Ray:
    level = cie.luminance_of(l)
    guess, *offset = cam16.grey_appearance(level)
    core = _Core(*offset)
    direction = unit(h)

    def along(c: Array) -> Planes:
        x, y = core.to_cam16(c, *direction)
        r, g, b = cam16.colour_with(level, x, y, guess, rough or x.dtype == np.float32)
        # The iteration would leave a grey with rounding noise.
        if np.any(grey := c == 0):
            r, g, b = (np.where(grey, level, channel) for channel in (r, g, b))
        return r, g, b

    return along


class _QuicklyDrawnBound(SearchedBound):
    """A line of the bound is searched afresh for each exact picture, and the rough inverse is near enough to draw."""

    def __init__(self, gamut: RgbGamut, ceiling: Callable[[Array], Array]) -> None:
        super().__init__(_ray, gamut, 100, ceiling)
        self._rough = SearchedBound(partial(_ray, rough=True), gamut, 100, ceiling)

    def for_drawing(self, l: Array, h: Array) -> Array:
        return self._rough.for_drawing(l, h) if 1 in (l.size, h.size) else super().for_drawing(l, h)


class Hct(DeviceIndependent):
    key = "hct"
    name = "HCT"
    summary = "Material Design's model: tone fixes contrast, and tints keep their hue, so it suits themes."
    order = (2, 1, 0)
    reversed_text = True
    channels = (Channel("T", "Tone", maximum=100, decimals=1), Channel("C", "Chroma", maximum=115, decimals=1), HUE)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        level = luminance(r, g, b)
        core = _Core(*cam16.grey_appearance(level)[1:])
        return cie.lightness(level), *polar(*core.from_cam16(*cam16.appearance(r, g, b)[1:]))

    def ray(self, l: Array, h: Array) -> Ray:
        return _ray(l, h)

    def make_bound(self, gamut: RgbGamut) -> Bound:
        return _QuicklyDrawnBound(gamut, self.ceiling)

    def ceiling(self, l: Array) -> Array:
        # Rec. 2020 reaches C = 34 at tone 1, 73 at tone 10 and 181 at red.
        ceiling: Array = np.minimum(40 * np.cbrt(at_least(l, 0)) + 1.2 * l, 195)
        return ceiling
