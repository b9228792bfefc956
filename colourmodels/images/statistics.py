"""Hue statistics and histograms in IHLS, over every pixel, weighted by alpha.

Hanbury and Serra, "A 3D-polar Coordinate Colour Representation Suitable for Image Analysis", sections 11.1 and
11.2, and "Colour Image Analysis in 3D-Polar Coordinates", section 5.
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from colourmodels.core.angles import angle
from colourmodels.core.arrays import TINY, Array, highest, lowest
from colourmodels.core.progress import Progress, unwatched
from colourmodels.core.threads import in_order
from colourmodels.images.picture import SHARED_TILE, Picture, Region, planes_of
from colourmodels.spaces.ihls import Ihls, chromatic_plane

LEVELS = 100
GREY_BELOW = 0.05
# Hues that cancel leave about this much in float32.
_NOISE = 1e-6
_LANES = np.arange(SHARED_TILE) % 4


@dataclass(frozen=True)
class HueMean:
    hue: float | None
    """The mean is None if there are no hues, or they cancel."""
    length: float

    @staticmethod
    def of(x: float, y: float, total: float) -> "HueMean":
        length = min(1.0, math.hypot(x, y) / total) if total else 0.0
        # Rounded to what float32 can tell, so that a mean of 0 does not come out as 359.99999.
        return HueMean(round(math.degrees(math.atan2(y, x)), 4) % 360, length) if length > _NOISE else HueMean(None, 0)


@dataclass(frozen=True, eq=False)
class Statistics:
    """Histograms are shares of the total weight. Luminance and saturation are rounded to `LEVELS` + 1 levels."""

    weight: float
    plain: HueMean
    weighted: HueMean
    hues: Array
    """The histogram of hue by whole degree, weighted by S."""
    lightness: Array
    """The histogram of luminance, weighted by 1 - S."""
    joint: Array
    """The histogram of luminance by saturation."""
    colour_histograms: dict[str, list[HueMean]]
    """The mean hue at each luminance level, weighted by the saturation of "ihls" and by that of "hsl"."""


def levels_of(values: Array) -> Array:
    # The nudge sends an exact half up, whichever way float32 rounded it.
    levels: Array = (values * LEVELS + 0.50002).astype(np.int32)
    return levels


def _sum_region(picture: Picture, region: Region) -> list[Array]:
    """Return a region's part of the histogram of hues, the joint one, the plain mean, and the sums at each level."""
    count = LEVELS + 1
    (r, g, b) = planes_of(picture.pixels[region.slices])
    weights = picture.weights(region)
    top, bottom = highest(r, g, b), lowest(r, g, b)
    s = top - bottom
    (x, y) = chromatic_plane(r, g, b)
    level = levels_of(Ihls.red_weight * (r - g) + Ihls.blue_weight * (b - g) + g)
    degree = (angle(x, y) + 0.5).astype(np.intp)
    # A grey's vector is 0, which leaves it out of every mean.
    scale = 1 / np.sqrt(x * x + y * y + TINY)
    hued = s > 0
    weighted_s = s
    if weights is not None:
        scale = scale * weights
        hued = hued * weights
        weighted_s = s * weights
    x, y = x * scale, y * scale
    hsl_s = s / np.maximum(np.minimum(top + bottom, (1 - top) + (1 - bottom)), TINY)
    # Neighbours tend to share a level; spreading them over four counters keeps the additions independent.
    lanes = level * 4 + _LANES[: len(level)]
    by_lane = [np.bincount(lanes, amounts, 4 * count) for amounts in (x * s, y * s, x * hsl_s, y * hsl_s, weighted_s)]
    return [
        np.bincount(degree, weighted_s, 361),
        np.bincount(level * count + levels_of(s), weights, count * count),
        np.array([x.sum(), y.sum(), hued.sum()], np.float64),
        np.reshape(by_lane, (5, count, 4)).sum(axis=2),
    ]


def measure(picture: Picture, progress: Progress = unwatched) -> Statistics:
    count = LEVELS + 1
    totals = np.zeros(361), np.zeros(count * count), np.zeros(3), np.zeros((5, count))
    # Added in order, so that the result is the same on any number of cores.
    for sums in in_order(partial(_sum_region, picture), picture.regions(progress, SHARED_TILE)):
        for total, addition in zip(totals, sums, strict=True):
            total += addition

    hues, joint, plain, by_level = totals
    at_level = joint.reshape(count, count).sum(axis=1)
    weight = float(at_level.sum())
    hues[0] += hues[360]
    return Statistics(
        weight=weight,
        plain=HueMean.of(*plain),
        weighted=HueMean.of(*by_level[[0, 1, 4]].sum(axis=1)),
        hues=hues[:360] / (weight or 1),
        lightness=np.maximum(at_level - by_level[4], 0) / (weight or 1),
        joint=joint.reshape(count, count) / (weight or 1),
        colour_histograms={
            key: list(map(HueMean.of, *by_level[row : row + 2], at_level)) for key, row in (("ihls", 0), ("hsl", 2))
        },
    )
