"""What makes a colour, and a pair of them, pleasant in a chart. These are costs, for a search to keep low."""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import hue_distance, polar
from colourmodels.core.arrays import Array, Planes
from colourmodels.core.oklab import oklab
from colourmodels.measures.difference import lab_of

# The range of a chart colour's CIE L*.
DARKEST = 30
LIGHTEST = 88
# The range of its Oklch chroma.
DULLEST = 0.065
MOST_VIVID = 0.19
# Programs that measure L* under D50 differ from ours by up to this much.
_SPARE_LIGHTNESS = 1

# For each Oklch hue, the span of L* in which it looks like itself, and the chroma above which its tints glare.
# Darkened yellows and oranges turn to olive and brown; vivid light greens, cyans and magentas look fluorescent.
_HUES, _MUDDY_BELOW, _WASHED_ABOVE, _GLARES_ABOVE = np.array(
    [
        (0, 31, 80, 0.13),
        (25, 36, 76, 0.15),
        (45, 52, 78, 0.16),
        (70, 66, 84, 0.16),
        (95, 78, 88, 0.16),
        (112, 80, 88, 0.13),
        (130, 60, 85, 0.13),
        (150, 38, 84, 0.11),
        (180, 36, 84, 0.09),
        (210, 34, 84, 0.09),
        (255, 30, 80, 0.12),
        (295, 30, 78, 0.12),
        (330, 31, 80, 0.11),
    ]
).T


def appearance(srgb: Array) -> Planes:
    """Return CIE L* with Oklch's chroma and hue, which keep blues and purples apart better than CIELAB's."""
    _, x, y = oklab(*transfer.decode(np.moveaxis(srgb, -1, 0)))
    return lab_of(srgb)[0], *polar(x, y)


def is_allowed(lightness: Array, chroma: Array) -> Array:
    lit = (lightness >= DARKEST + _SPARE_LIGHTNESS) & (lightness <= LIGHTEST - _SPARE_LIGHTNESS)
    allowed: Array = lit & (chroma >= DULLEST) & (chroma <= MOST_VIVID)
    return allowed


def _excess_cost(amount: Array, scale: float) -> Array:
    cost: Array = (np.maximum(amount, 0) / scale) ** 2
    return cost


def ugliness(srgb: Array) -> Array:
    """Return 0 for a clean colour, and about 1 where it begins to look muddy, greyish or fluorescent."""
    lightness, chroma, hue = appearance(srgb)
    muddy, washed, glare = (
        np.interp(hue, _HUES, limits, period=360) for limits in (_MUDDY_BELOW, _WASHED_ABOVE, _GLARES_ABOVE)
    )
    # Teals cannot be as vivid as other hues, and tints need not be.
    tint = np.clip((lightness - 60) / 20, 0, 1)
    enough = 0.125 - 0.04 * np.exp(-(((hue - 205) / 50) ** 2)) - 0.02 * tint + 0.03 * np.exp(-(((hue - 85) / 35) ** 2))
    too_much = 0.165 + (glare - 0.165) * tint
    cost: Array = (
        _excess_cost(muddy - lightness, 6)
        + _excess_cost(lightness - washed, 6)
        + _excess_cost(enough - chroma, 0.03)
        + _excess_cost(chroma - too_much, 0.022)
        # Between yellow and green lies a sickly khaki at any lightness.
        + 2 * np.exp(-(((hue - 113) / 11) ** 2))
    )
    return cost


def distaste(srgb: Array, taste: float) -> Array:
    """Return a ripple from 0 to 1 over hue and lightness, which `taste` shifts by that many turns.

    Few kinds of set are best, so without it every seed would find the same one.
    """
    lightness, _, hue = appearance(srgb)
    phase = 2 * np.pi * taste
    ripple: Array = 0.5 + 0.25 * (
        np.cos(np.radians(hue) + lightness / 9 + phase) + np.cos(np.radians(3 * hue) - 3 * phase)
    )
    return ripple


def kinship(first: Array, second: Array, count: int) -> Array:
    """Return 1 for equal Oklch hues, falling to 0 once they are as far apart as `count` hues can comfortably be."""
    return _excess_cost(min(75, 400 / count) - hue_distance(first, second), min(75, 400 / count))
