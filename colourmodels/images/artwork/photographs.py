"""Recolouring a photograph smoothly: Chang, Fried, Liu, DiVerdi and Finkelstein, "Palette-based Photo Recoloring".

Each key colour's move carries the others along, less far where they would leave the gamut, and the moves are blended
with radial basis functions in CIELAB. A pixel's result depends on its colour alone, so there can be no halos.
Unlike the paper's, these moves are straight lines in RGB, whose gamut is a cube: its edge then needs no search, and
has no hollows to make steps. They also carry lightness, so that one colour can be darkened and the rest stay.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from colourmodels.core.arrays import Array, tiles
from colourmodels.core.gamuts import RgbGamut
from colourmodels.images.operations import Operation, Result, Tile, to_srgb, with_colours
from colourmodels.images.picture import planes_of
from colourmodels.measures.difference import lab_of

_EXACT_GRID = 52
"""With this many points a side, the grid has one on every fifth 8-bit code."""
# Light and shade are mostly of one surface, so a difference of lightness counts for less than one of colour.
_LIGHTNESS_WEIGHT = 0.6
# A key that stays is dropped within this distance of one that moves, since they would tear the colours between them.
_CROWDED = 18
# These keep the weights sound for keys that are almost the same, and far from all keys.
_RIDGE = 1e-6
_LEAST_WEIGHT = 1e-4
_FULL_REACH = 0.25


def points_of(rgb: Array, gamut: RgbGamut) -> Array:
    """Return rows of RGB in a gamut's own primaries as the points between which distances are measured."""
    lightness, a, b = lab_of(np.stack(to_srgb((rgb[:, 0], rgb[:, 1], rgb[:, 2]), gamut), axis=-1))
    return np.stack([lightness * _LIGHTNESS_WEIGHT, a, b], axis=-1)


def distances_between(points: Array, keys: Array) -> Array:
    distances: Array = np.sqrt(sum((points[:, None, axis] - keys[:, axis]) ** 2 for axis in range(3)))
    return distances


def _weigh(points: Array, keys: Array) -> Array:
    """Return each key's weight at each point. At a key, its own is 1."""
    between = distances_between(keys, keys)
    width = max(between.sum() / max(1, len(keys) * (len(keys) - 1)), _CROWDED)
    basis = np.exp(-((between / width) ** 2) / 2) + _RIDGE * np.eye(len(keys))
    distances = distances_between(points, keys)
    weights = (np.exp(-((distances / width) ** 2) / 2) @ np.linalg.inv(basis)).clip(0) + _LEAST_WEIGHT
    weights /= weights.sum(axis=1, keepdims=True)
    # Cutting off the negative weights leaves a sharp peak at each key, which the grid would miss. This rounds it.
    weights *= weights * (3 - 2 * weights)
    shares: Array = weights / weights.sum(axis=1, keepdims=True)
    return shares


def _steps_to_edge(start: Array, step: Array) -> Array:
    """Return how many times a step can be taken from a start before it leaves the cube."""
    size = np.abs(step)
    room = np.where(size > 1e-9, np.where(step > 0, 1 - start, start) / np.maximum(size, 1e-9), np.inf)
    steps: Array = np.minimum(np.minimum(room[..., 0], room[..., 1]), room[..., 2])
    return steps


def _carry(rgb: Array, old: Array, new: Array) -> Array:
    """Return how far each colour goes when one key moves."""
    step = new - old
    shifted = rgb + step
    is_inside = ((shifted >= 0) & (shifted <= 1)).all(axis=1, keepdims=True)
    straight_on = _steps_to_edge(rgb, step)[:, None] * step
    from_key = rgb - old
    turned = new + np.minimum(_steps_to_edge(new, from_key), 1)[:, None] * from_key - rgb
    to_edge = np.where(is_inside, straight_on, turned)
    length = np.linalg.norm(to_edge, axis=1, keepdims=True)
    own_room = _steps_to_edge(old, step) * np.linalg.norm(step)
    moves: Array = to_edge * np.linalg.norm(step) / np.maximum(length, own_room)
    return moves


@dataclass(frozen=True, eq=False)
class Transfer(Operation):
    """Takes a photograph's key colours to new ones. Both are rows of RGB in the primaries of `gamut`."""

    old: Array
    new: Array
    gamut: RgbGamut
    reach: float | None = None
    """If it is given, colours further than this in CIELAB from every key that moves stay exactly as they are."""
    grid: int = _EXACT_GRID
    keeps_gamut = True

    def moves_of(self, rgb: Array) -> Array:
        """Work out exactly how far each row of RGB goes."""
        moving = np.abs(self.new - self.old).max(axis=1) > 1e-6
        total = np.zeros(rgb.shape)
        if not moving.any():
            return total
        # Black and white stay, so that the photograph keeps its depth.
        staying = points_of(np.vstack([self.old[~moving], np.zeros(3), np.ones(3)]), self.gamut)
        keys = points_of(self.old[moving], self.gamut)
        room = _CROWDED if self.reach is None else self.reach / 2
        staying = staying[distances_between(staying, keys).min(axis=1) > room]
        points = points_of(rgb, self.gamut)
        weights = _weigh(points, np.vstack([keys, staying]))[:, : len(keys)]
        if self.reach is not None:
            nearness = np.interp(distances_between(points, keys), (_FULL_REACH * self.reach, self.reach), (1, 0))
            weights *= nearness * nearness * (3 - 2 * nearness)
        for weight, old, new in zip(weights.T, self.old[moving], self.new[moving], strict=True):
            total += weight[:, None] * _carry(rgb, old, new)
        return total

    @cached_property
    def _table(self) -> Array:
        """The moves of a grid of colours, between which those of all others are interpolated."""
        corners = np.indices((self.grid,) * 3).reshape(3, -1).T / (self.grid - 1)
        return np.vstack([self.moves_of(corners[rows]) for rows in tiles(len(corners))]).astype(np.float32)

    def convert(self, rgb: Array) -> Array:
        """Return the new colours of rows of RGB."""
        result = rgb.astype(np.float32)
        strides = np.array([self.grid**2, self.grid, 1])
        for rows in tiles(len(rgb)):
            scaled = result[rows].T * (self.grid - 1)
            cells = scaled.astype(np.intp).clip(0, self.grid - 2)
            beyond = (scaled - cells).astype(np.float32)
            sides = 1 - beyond, beyond
            first = cells[0] * strides[0] + cells[1] * strides[1] + cells[2]
            for red, green, blue in product((0, 1), repeat=3):
                weight = sides[red][0] * sides[green][1] * sides[blue][2]
                result[rows] += self._table.take(first + strides @ (red, green, blue), axis=0) * weight[:, None]
        return result

    def apply(self, tile: Tile) -> Result:
        red, green, blue = self.convert(np.stack(planes_of(tile.pixels), axis=-1)).T
        return Result(with_colours(tile.pixels, (red, green, blue)))
