"""Taking even steps along a path, and rounding them to hex codes. A path is rows of sRGB, from light to dark."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.design.ramps.measuring import lightnesses, step_sizes

_ROUNDS = 16
# A step on a sharp bend can swing about its place for ever, so later rounds move it only this share of the way.
_FULL_ROUNDS = 4
_DAMPING = 0.4
# Steps that are within this share of each other need no further round.
_CLOSE_ENOUGH = 1.01
_NEARBY_CODES = np.array(list(product((0, -1, 1), repeat=3)))
# In each kind of vision, lightness must fall by at least this share of its fall in grey.
_LEAST_FALL = 0.15


def colours_at(path: Array, places: Array) -> Array:
    """Return the colours at fractional rows of a path, or of each of several paths."""
    before = places.astype(int).clip(0, path.shape[-2] - 2)
    share = (places - before)[..., None]
    mixed: Array = path[..., before, :] * (1 - share) + path[..., before + 1, :] * share
    return mixed


def running_total(sizes: Array) -> Array:
    return np.concatenate([[0], np.cumsum(sizes)])


def even_out(paths: Array, places: Array, pinned: Sequence[int], shares: Array | None = None) -> Array:
    """Move the places between the pinned ones until the steps are equal, or in proportion to `shares`.

    It is the straight difference between neighbours that counts, which on a bend is less than the way along the path.
    Several paths share their places, and it is then the mean step that is evened.
    """
    marks = running_total(np.ones(len(places) - 1) if shares is None else shares)
    for done in range(_ROUNDS):
        sizes = step_sizes(colours_at(paths, places)).reshape(-1, len(places) - 1).mean(axis=0)
        reached = running_total(sizes)
        wanted = np.interp(marks, marks[list(pinned)], reached[list(pinned)])
        share = 1 if done < _FULL_ROUNDS else _DAMPING
        places = places + share * (np.interp(wanted, reached, places) - places)
        if (sizes <= np.diff(wanted) * _CLOSE_ENOUGH).all():
            break
    return places


def find_rises(srgb: Array, least_fall: float = _LEAST_FALL) -> Array:
    """Return the rows after which colours fail to get clearly darker in some kind of vision."""
    falls = -np.diff(lightnesses(srgb), axis=0)
    return np.flatnonzero(falls.min(axis=1) < least_fall * falls[:, 0].clip(min=0))


def round_downhill(srgb: Array) -> Array:
    """Round steps to 8 bits, so that none is lighter than the one before it in any kind of vision.

    Among many steps, plain rounding would make some so. The ends are always rounded plainly.
    """
    codes = np.rint(srgb * 255)
    if (np.diff(lightnesses(codes / 255), axis=0) <= 0).all():
        return np.asarray(codes / 255)
    nearby = (codes[:, None] + _NEARBY_CODES).clip(0, 255)
    levels = lightnesses(nearby / 255)
    errors = ((nearby - srgb[:, None] * 255) ** 2).sum(axis=-1)
    errors[(levels < levels[-1, 0]).any(axis=-1)] = np.inf
    ceiling = levels[0, 0]
    for step in range(1, len(codes) - 1):
        allowed = np.where((levels[step] <= ceiling).all(axis=-1), errors[step], np.inf)
        best = allowed.argmin()
        if allowed[best] < np.inf:
            codes[step] = nearby[step, best]
            ceiling = levels[step, best]
        else:
            codes[step] = codes[step - 1]
    return np.asarray(codes / 255)
