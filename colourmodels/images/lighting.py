"""How steady a surface's channels are over photographs taken in changing light.

After Woodland and Labrosse, "On the separation of luminance from colour in images", but with sRGB's own CIELAB.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import angle, hexagonal, unit
from colourmodels.core.arrays import Array, Planes, highest, opponents, ratio
from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress, part, unwatched
from colourmodels.images.picture import Picture, Region, average
from colourmodels.images.recolouring import check_sizes
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.spaces.cielab import lab
from colourmodels.spaces.yuv import Yuv

SPACES = {"RGB": ("R", "G", "B"), "HSV": ("H", "S", "V"), "YUV": ("Y", "U", "V"), "CIELAB": ("L*", "a*", "b*")}
CHANNELS = [(space, name) for space, names in SPACES.items() for name in names]
DISTANCES = {"RGB": (0, 1, 2), "UV": (7, 8), "a*b*": (10, 11)}
CLIPPED_SHARE = 0.01
_HUE = 3
# a* and b* are scaled by their range over the RGB cube, which its corners span.
_CORNERS = np.array(lab(*np.indices((2, 2, 2), float).reshape(3, -1)))
_LAB_LOW = _CORNERS.min(axis=1).tolist()
_LAB_SPAN = np.ptp(_CORNERS, axis=1).tolist()


def normalised(rgb: Planes) -> list[Array]:
    """Planes of each of `CHANNELS`, on 0..1."""
    top, spread, hue = hexagonal(*rgb)
    y, u, v = opponents(Yuv.rows, *rgb)
    in_lab = zip(lab(*map(transfer.decode, rgb)), _LAB_LOW, _LAB_SPAN, strict=True)
    with np.errstate(all="ignore"):
        hsv = hue / 360, ratio(spread, top), top
    return [*rgb, *hsv, y, u / 0.984 + 0.5, v / 1.754 + 0.5, *((plane - low) / span for plane, low, span in in_lab)]


@dataclass(frozen=True, eq=False)
class Reading:
    """One region in one photograph. The hue is NaN if there is none."""

    colour: Colour
    means: Array
    clipped: bool


@dataclass(frozen=True, eq=False)
class RegionStudy:
    region: Region
    readings: list[Reading]

    @property
    def series(self) -> Array:
        """Shape (photographs, channels). Hues are unwound to lie within half a turn of their circular mean."""
        series = np.array([each.means for each in self.readings])
        cos, sin = unit(series[:, _HUE] * 360)
        middle = angle(np.array(np.nansum(cos)), np.array(np.nansum(sin))) / 360
        series[:, _HUE] = middle + (series[:, _HUE] - middle + 0.5) % 1 - 0.5
        return series

    @property
    def summary(self) -> list[tuple[float, float] | None]:
        """Each channel's mean and variance over the photographs, dividing by their number."""
        known = [column[~np.isnan(column)] for column in self.series.T]
        return [
            (float(each.mean() % 1 if at == _HUE else each.mean()), float(each.var())) if each.size else None
            for at, each in enumerate(known)
        ]

    def steadiness(self, space: str) -> float | None:
        """For YUV or CIELAB: the variance of the lightness over that of the less steady colour channel."""
        lightness, *colour = self.series[:, [at for at, (owner, _) in enumerate(CHANNELS) if owner == space]].var(
            axis=0
        )
        return float(lightness / max(colour)) if max(colour) > 1e-14 else None

    @property
    def typical(self) -> Colour:
        """The swatch nearest to all the others, leaving out clipped ones if any other is left."""
        colours = [each.colour for each in self.readings if not each.clipped] or [each.colour for each in self.readings]
        srgb = np.array([colour.srgb for colour in colours])
        return colours[int(ciede2000(lab_of(srgb[:, None]), lab_of(srgb[None])).sum(axis=1).argmin())]


@dataclass(frozen=True, eq=False)
class LightingStudy:
    names: list[str]
    regions: list[RegionStudy]
    distances: Array
    """Shape (photographs, `DISTANCES`): Euclidean, from the first photograph, over all pixels."""


def _read(picture: Picture, progress: Progress) -> Reading:
    sums = np.zeros(len(CHANNELS))
    weight = 0.0
    hue = np.zeros(2)
    clipped = 0.0
    for rgb, alpha in picture.tiles(progress):
        planes = normalised(rgb)
        weights = np.ones(len(rgb[0])) if alpha is None else alpha
        sums += [plane @ weights for plane in planes]
        hue += [each @ (weights * (planes[_HUE + 1] > 0)) for each in unit(planes[_HUE] * 360)]
        # JPEG scatters a blown channel over the last code or two.
        top = highest(*rgb)
        weight = weight + weights.sum()
        clipped = clipped + float(((top > 253.5 / 255) | (top < 1.5 / 255)) @ weights)
    if not weight:
        raise ValueError("a region is wholly transparent")
    means = sums / weight
    means[_HUE] = math.atan2(hue[1], hue[0]) / math.tau % 1 if np.hypot(*hue) > 1e-6 * weight else np.nan
    return Reading(average(picture), means, bool(clipped / weight > CLIPPED_SHARE))


def _distances(first: Picture, other: Picture, progress: Progress) -> Array:
    squares = np.zeros(len(CHANNELS))
    for (one, one_alpha), (two, two_alpha) in zip(first.tiles(progress), other.tiles(), strict=True):
        weights = np.minimum(1 if one_alpha is None else one_alpha, 1 if two_alpha is None else two_alpha)
        squares += [((a - b) ** 2 * weights).sum() for a, b in zip(normalised(one), normalised(two), strict=True)]
    return np.sqrt([squares[list(channels)].sum() for channels in DISTANCES.values()])


def study(
    photographs: Sequence[tuple[str, Callable[[], Picture]]],
    regions: Sequence[Region],
    progress: Progress = unwatched,
    distances: Array | None = None,
) -> LightingStudy:
    """Photographs are named and opened one at a time, so only two are ever held. Known `distances` are reused."""
    if len(photographs) < 2:
        raise ValueError("it takes at least two photographs to see what changes")
    first = photographs[0][1]()
    readings = []
    measured = [np.zeros(len(DISTANCES))]
    for index, (name, opener) in enumerate(photographs):
        stage = part(progress, index / len(photographs), (index + 1) / len(photographs))
        picture = opener() if index else first
        check_sizes(first, picture, name)
        readings.append([_read(picture.part(region), part(stage, 0, 0)) for region in regions])
        if index and distances is None:
            measured.append(_distances(first, picture, stage))
    studies = [RegionStudy(region, [each[at] for each in readings]) for at, region in enumerate(regions)]
    return LightingStudy(
        [name for name, _ in photographs], studies, np.array(measured) if distances is None else distances
    )
