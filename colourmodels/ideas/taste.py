"""What spoils a palette. Each is a cost for palettes of Oklab points, of shape (tries, colours, 3).

A cost is about 1 where the fault begins to show. The limits are model-labelled, from contact sheets.
"""

import numpy as np

from colourmodels.core.angles import hue_distance
from colourmodels.core.arrays import Array
from colourmodels.ideas.points import split

# Colours nearer than this in Oklab look like one. A step of hue or chroma counts for more than one of lightness.
_TWINS = 0.105
_AXIS_WEIGHTS = np.array([1, 1.5, 1.5])
# Colours above this chroma, with lightnesses nearer than this, shimmer where they meet.
_STRONG = 0.1
_SHIMMER = 0.07
# For each Oklch hue, the chroma above which a colour looks like a screen's primary and not like a chosen one.
_GLARE_HUES = (0, 30, 60, 100, 125, 145, 175, 200, 260, 300, 330)
_GLARE_CHROMAS = (0.22, 0.22, 0.19, 0.18, 0.17, 0.13, 0.12, 0.13, 0.16, 0.13, 0.15)


def _near(values: Array, centre: float, width: float) -> Array:
    closeness: Array = np.exp(-(((values - centre) / width) ** 2))
    return closeness


def _ramp(values: Array, start: float, end: float) -> Array:
    ramp: Array = np.clip((values - start) / (end - start), 0, 1)
    return ramp


def sameness(palettes: Array) -> Array:
    """Return the cost of colours that are too alike to be worth a place each."""
    first, second = np.triu_indices(palettes.shape[1], 1)
    apart = np.linalg.norm((palettes[:, first] - palettes[:, second]) * _AXIS_WEIGHTS, axis=-1)
    cost: Array = ((3 * np.maximum(1 - apart / _TWINS, 0)) ** 2).sum(axis=1)
    return cost


def shimmer(palettes: Array) -> Array:
    """Return the cost of strong, equally light colours of far hues: the mark of a textbook scheme."""
    l, c, h = split(palettes)
    first, second = np.triu_indices(palettes.shape[1], 1)
    strength = _ramp(np.minimum(c[:, first], c[:, second]), _STRONG / 2, _STRONG * 1.3)
    opposed = _ramp(hue_distance(h[:, first], h[:, second]), 50, 110)
    cost: Array = (strength * opposed * _near(l[:, first] - l[:, second], 0, _SHIMMER)).sum(axis=1)
    return cost


def sourness(palettes: Array) -> Array:
    """Return the cost of single colours that are seldom wanted unasked: sludge, acid, and sickly tints."""
    l, c, h = split(palettes)
    sludge = _near(h, 108, 18) * _ramp(c, 0.03, 0.08) * _ramp(l, 0.86, 0.76)
    glare = _ramp(c - np.interp(h, _GLARE_HUES, _GLARE_CHROMAS, period=360), -0.01, 0.04)
    sickly = _near(h, 136, 27) * _ramp(c, 0.04, 0.11) * _ramp(l, 0.76, 0.88)
    cost: Array = (1.2 * sludge + 2 * glare + sickly).sum(axis=1)
    return cost


def drabness(palettes: Array) -> Array:
    """Return the cost of having no colour to lead, or no pale one to rest on, or several greyish middle tones."""
    l, c, _ = split(palettes)
    murky = (_near(l, 0.6, 0.17) * _ramp(c, 0.075, 0.035)).sum(axis=1)
    cost: Array = (
        1.5 * _ramp(c.max(axis=1), 0.12, 0.06) + _ramp(l.max(axis=1), 0.91, 0.8) + 0.8 * np.maximum(murky - 0.7, 0)
    )
    return cost


def scatter(palettes: Array) -> Array:
    """Return the cost of having more than three families of hue."""
    _, c, h = split(palettes)
    presence = _ramp(c, 0.015, 0.05)
    kin = (presence[:, None, :] * _near(hue_distance(h[:, :, None], h[:, None, :]), 0, 45)).sum(axis=2)
    families = (presence / np.maximum(kin, 1)).sum(axis=1)
    cost: Array = 2 * np.maximum(families - 2.7, 0)
    return cost
