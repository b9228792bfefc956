"""Colours as points in DIN99, whose plain distances follow CIEDE2000 closely."""

import numpy as np

from colourmodels.core.angles import unit
from colourmodels.core.arrays import Array
from colourmodels.spaces import model


def points_of(srgb: Array) -> Array:
    """Convert rows of sRGB to Cartesian DIN99 points, of shape (3, n)."""
    lightness, chroma, hue = model("din99").from_rgb(srgb).T
    return np.stack([lightness, *(chroma * component for component in unit(hue))])


def srgb_of_points(points: Array) -> Array:
    lightness, x, y = points
    return model("din99").to_rgb(np.stack([lightness, np.hypot(x, y), np.degrees(np.arctan2(y, x))], axis=-1))


def distances_between(points: Array, centres: Array) -> Array:
    """Return the distance from every centre to every point, with shape (centres, points)."""
    distances: Array = np.sqrt(sum((p - c[:, None]) ** 2 for p, c in zip(points, centres, strict=True)))
    return distances
