"""Hue angles, in degrees."""

import math

import numpy as np

from colourmodels.core.arrays import TINY, Array, Planes, clamp, highest, lowest

_DEGREE = math.pi / 180


def _wrap_full_turn(hue: Array) -> Array:
    """Replace 360, to which a tiny negative angle rounds up, with 0."""
    wrapped: Array = hue if hue.max(initial=0) < 360 else hue * (hue < 360)
    return wrapped


def wrap(hue: Array) -> Array:
    """Wrap hues onto [0, 360), several times as fast as `%` does."""
    return _wrap_full_turn(hue - 360 * np.floor(hue / 360))


def turn(start: float, end: float) -> float:
    """Return the shorter signed turn from one hue to another, on [-180, 180)."""
    return (end - start + 180) % 360 - 180


def hue_distance(first: Array, second: Array | float) -> Array:
    """Return the shorter way round, from 0 to 180, between hues on 0..360."""
    distance: Array = 180 - np.abs(180 - np.abs(first - second))
    return distance


def angle(x: Array, y: Array) -> Array:
    """Return the direction of (x, y) on [0, 360). The origin's is 0, whatever the signs of its zeros."""
    # Half a turn from the opposite direction, which needs no test for negative angles.
    opposite = np.arctan2(-TINY * 1e-17 - y, -TINY - x)
    return _wrap_full_turn(opposite / math.pi * 180 + 180)


def polar(x: Array, y: Array) -> tuple[Array, Array]:
    """Convert opponent coordinates to chroma and hue."""
    return np.sqrt(x * x + y * y), angle(x, y)


def unit(hue: Array) -> tuple[Array, Array]:
    """Return the unit vector of each hue, as its cosine and sine."""
    radians = hue * _DEGREE
    return np.cos(radians), np.sin(radians)


def primary_distances(hue: Array) -> Planes:
    """Return how far a hue lies from red, green and blue, in sixths of a turn: 0 to 3."""
    sixths = hue / 60
    sixths = sixths - 6 * np.floor(sixths / 6)
    r, g, b = (3 - np.abs(3 - np.abs(sixths - centre)) for centre in (0, 2, 4))
    return r, g, b


def hexagon_dip(hue: Array) -> Planes:
    """Return how far each channel of a hexagonal hue's pure colour lies below 1."""
    r, g, b = (clamp(distance - 1, 0, 1) for distance in primary_distances(hue))
    return r, g, b


def hexagonal(r: Array, g: Array, b: Array) -> Planes:
    """Return the largest channel, its distance from the smallest, and the hue.

    The hue is that of Smith, "Color Gamut Transform Pairs".
    """
    top, bottom = highest(r, g, b), lowest(r, g, b)
    spread = top - bottom
    # Either way round from red, one of G and B rises, then R falls, then the other rises.
    walked = (np.maximum(g, b) - bottom) + (top - r) + (np.minimum(g, b) - bottom)
    hue = walked / (spread + TINY) * 60
    hue = np.abs((g < b) * hue.dtype.type(360) - hue)
    return top, spread, _wrap_full_turn(hue)
