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
# JPEG scatters a blown channel over the last code or two.
_BLOWN_ABOVE = 253.5 / 255
_BLACK_BELOW = 1.5 / 255
# A variance, or a mean hue vector, no larger than these is rounding error.
_LEAST_VARIANCE = 1e-14
_HUE_NOISE = 1e-6
_HUE = 3
# a* and b* are scaled by their range over the RGB cube, which its corners span.
_CORNERS = np.array(lab(*np.indices((2, 2, 2), float).reshape(3, -1)))
_LAB_LOW = _CORNERS.min(axis=1).tolist()
_LAB_SPAN = np.ptp(_CORNERS, axis=1).tolist()


def normalise_channels(rgb: Planes) -> list[Array]:
    """Convert planes of sRGB to a plane for each of `CHANNELS`, on 0..1."""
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
        """The channels' means, of shape (photographs, channels), with hues within half a turn of their mean."""
        series = np.array([reading.means for reading in self.readings])
        cos, sin = unit(series[:, _HUE] * 360)
        middle = angle(np.array(np.nansum(cos)), np.array(np.nansum(sin))) / 360
        series[:, _HUE] = middle + (series[:, _HUE] - middle + 0.5) % 1 - 0.5
        return series

    @property
    def summary(self) -> list[tuple[float, float] | None]:
        """Each channel's mean and variance over the photographs, dividing by their number."""
        summary: list[tuple[float, float] | None] = []
        for channel, column in enumerate(self.series.T):
            known = column[~np.isnan(column)]
            if known.size:
                mean = known.mean() % 1 if channel == _HUE else known.mean()
                summary.append((float(mean), float(known.var())))
            else:
                summary.append(None)
        return summary

    def steadiness(self, space: str) -> float | None:
        """Return the variance of YUV's or CIELAB's lightness over that of its less steady colour channel.

        It is None if the colour does not vary.
        """
        channels = [at for at, (owner, _) in enumerate(CHANNELS) if owner == space]
        lightness, *colour = self.series[:, channels].var(axis=0)
        return float(lightness / max(colour)) if max(colour) > _LEAST_VARIANCE else None

    @property
    def typical(self) -> Colour:
        """The swatch nearest to all the others, leaving out clipped ones if any other is left."""
        colours = [reading.colour for reading in self.readings if not reading.clipped] or [
            reading.colour for reading in self.readings
        ]
        srgb = np.array([colour.srgb for colour in colours])
        return colours[int(ciede2000(lab_of(srgb[:, None]), lab_of(srgb[None])).sum(axis=1).argmin())]


@dataclass(frozen=True, eq=False)
class LightingStudy:
    names: list[str]
    regions: list[RegionStudy]
    distances: Array
    """Euclidean distances from the first photograph, over all pixels, with shape (photographs, `DISTANCES`)."""


def _read(picture: Picture, progress: Progress) -> Reading:
    sums = np.zeros(len(CHANNELS))
    weight = 0.0
    hue = np.zeros(2)
    clipped = 0.0
    for rgb, alpha in picture.tiles(progress):
        planes = normalise_channels(rgb)
        weights = np.ones(len(rgb[0])) if alpha is None else alpha
        sums += [plane @ weights for plane in planes]
        hue += [component @ (weights * (planes[_HUE + 1] > 0)) for component in unit(planes[_HUE] * 360)]
        top = highest(*rgb)
        weight = weight + weights.sum()
        clipped = clipped + float(((top > _BLOWN_ABOVE) | (top < _BLACK_BELOW)) @ weights)
    if not weight:
        raise ValueError("a region is wholly transparent")
    means = sums / weight
    means[_HUE] = math.atan2(hue[1], hue[0]) / math.tau % 1 if np.hypot(*hue) > _HUE_NOISE * weight else np.nan
    return Reading(average(picture), means, bool(clipped / weight > CLIPPED_SHARE))


def _distances(first: Picture, other: Picture, progress: Progress) -> Array:
    squares = np.zeros(len(CHANNELS))
    for (one, one_alpha), (two, two_alpha) in zip(first.tiles(progress), other.tiles(), strict=True):
        weights = np.minimum(1 if one_alpha is None else one_alpha, 1 if two_alpha is None else two_alpha)
        squares += [
            ((a - b) ** 2 * weights).sum()
            for a, b in zip(normalise_channels(one), normalise_channels(two), strict=True)
        ]
    return np.sqrt([squares[list(channels)].sum() for channels in DISTANCES.values()])


def study(
    photographs: Sequence[tuple[str, Callable[[], Picture]]],
    regions: Sequence[Region],
    progress: Progress = unwatched,
    distances: Array | None = None,
) -> LightingStudy:
    """Measure regions over photographs, each given as a name and a function that opens it.

    Only two are ever held at once, and known `distances` are reused. Raises ValueError if there are fewer than two,
    if their sizes differ, or if a region is outside them or wholly transparent.
    """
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
    studies = [RegionStudy(region, [by_region[at] for by_region in readings]) for at, region in enumerate(regions)]
    return LightingStudy(
        [name for name, _ in photographs], studies, np.array(measured) if distances is None else distances
    )
