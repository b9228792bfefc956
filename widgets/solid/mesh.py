"""A shape cut open at a colour: its triangles, their colours, and the lines that are drawn on it."""

from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.spaces.base import Model
from widgets.solid.camera import OPENING
from widgets.solid.shape import Profiles, Shape

_SPOKES = 24
_SHARES = np.linspace(0, 1, _SPOKES + 1, dtype=np.float32)[:, None]
_MERIDIANS = np.arange(0.0, 360, 30)


class Face(IntEnum):
    NONE = 0
    SKIN = 1
    FLOOR = 2
    FIRST_WALL = 3
    SECOND_WALL = 4


WALLS = {Face.FIRST_WALL: 0.0, Face.SECOND_WALL: -OPENING}
"""The angle of each wall of the cut."""


class Cut(NamedTuple):
    hue: float
    """The hue of the first wall."""
    height: float
    """The height of the floor."""
    sense: int
    """Whether hue rises or falls with the angle."""


@dataclass(frozen=True, eq=False)
class Mesh:
    """Places are three rows: height, radius and angle. A line is a run of them, and NaN parts one from the next."""

    places: Array
    rgb: Array
    """The colour at each place, as the model's `ray` gives it."""
    triangles: Array
    """Three rows of corners, anticlockwise from outside."""
    faces: Array
    edges: Array
    graticule: Array
    rims: Array
    """The outlines of the flat ends, which may be as white or black as the window."""


@lru_cache(maxsize=64)
def _triangles(rows: int, columns: int) -> Array:
    first = (np.arange(rows - 1)[:, None] * columns + np.arange(columns - 1)).ravel()
    across = first + columns + 1
    return np.concatenate([[first, first + 1, across], [first, across, first + columns]], axis=1)


def _sheet(profiles: Profiles, angles: Array | float) -> Array:
    """Stack planes of height, chroma, angle and absolute chroma."""
    sheet = np.empty((4, *profiles.height.shape), np.float32)
    sheet[0] = profiles.height
    sheet[1] = profiles.chroma
    sheet[2] = angles
    sheet[3] = profiles.absolute
    return sheet


def _fill_to_axis(line: Array, step: int) -> Array:
    """Return the sheet between the axis and a line on the surface, with a row for each step outwards."""
    sheet = np.repeat(line[:, None], _SPOKES // step + 1, axis=1)
    sheet[1::2] *= _SHARES[::step]
    return sheet


def _join_lines(lines: list[Array], reach: float) -> Array:
    gap = np.full((3, 1), np.nan, np.float32)
    places = np.concatenate([part for line in lines for part in (line[:3], gap)], axis=1)
    places[1] /= reach
    return places


def _graticule(shape: Shape, angles: Array, cut: Cut, step: int) -> list[Array]:
    contours = _sheet(shape.contours.at_hues(cut.hue + cut.sense * angles, 1), angles)
    meridians = _sheet(shape.at_hues(_MERIDIANS, step), (_MERIDIANS - cut.hue) * cut.sense % 360)
    for sheet in (contours, meridians):
        sheet[0, (sheet[0] > cut.height) & (sheet[2] > 360 - OPENING + 1e-3)] = np.nan
    return [*contours.swapaxes(0, 1), *meridians.transpose(2, 0, 1)]


def cut_open(model: Model, shape: Shape, reach: float, cut: Cut, step: int) -> Mesh:
    """Build the mesh of a shape with a wedge cut out. A larger `step` skips more of its rows and hues."""
    angles = np.unique(np.r_[(shape.sampled_hues(step) - cut.hue) * cut.sense % 360, 0, 360 - OPENING, 360])
    second = int(np.searchsorted(angles, 360 - OPENING))
    whole = shape.at_hues(cut.hue + cut.sense * angles, step)
    skin = _sheet(whole, angles)
    level = _sheet(whole.at(cut.height), angles)
    above = skin[0] > cut.height
    lower = np.where(above, level, skin)
    upper = np.where(above, skin, level)
    floor = level[:, 0, second:]
    walls = (upper[:, :, 0], upper[:, :, second])
    top = skin[:, -1, : second + 1]
    bottom = skin[:, 0]
    first_wall, second_wall = (_fill_to_axis(wall, step) for wall in walls)
    sheets = [
        (Face.SKIN, skin[:, :, : second + 1]),
        (Face.SKIN, lower[:, :, second:]),
        (Face.FLOOR, _fill_to_axis(floor, step).swapaxes(1, 2)),
        (Face.FIRST_WALL, first_wall.swapaxes(1, 2)),
        (Face.SECOND_WALL, second_wall),
        (Face.SKIN, _fill_to_axis(top, 2 * step).swapaxes(1, 2)),
        (Face.SKIN, _fill_to_axis(bottom, _SPOKES)),
    ]
    starts = np.cumsum([0] + [sheet[0].size for _, sheet in sheets])
    triangles = [_triangles(*sheet.shape[1:]) + start for (_, sheet), start in zip(sheets, starts, strict=False)]
    faces = np.repeat(np.array([face for face, _ in sheets], np.uint8), [corners.shape[1] for corners in triangles])
    height, chroma, angle, absolute = np.concatenate([sheet.reshape(4, -1) for _, sheet in sheets], axis=1)
    with np.errstate(all="ignore"):
        hue = (cut.hue + cut.sense * angle) % 360
        rgb = np.nan_to_num(model.absolute.ray(height * model.channels[0].maximum, hue)(absolute))
    spokes = [wall[:, :, end] for wall in (first_wall, second_wall) for end in (0, -1)]
    return Mesh(
        places=np.array([height, chroma / reach, angle]),
        rgb=rgb.astype(np.float32),
        triangles=np.concatenate(triangles, axis=1),
        faces=faces,
        edges=_join_lines([floor, *walls, *spokes, first_wall[:, 0]], reach),
        graticule=_join_lines(_graticule(shape, angles, cut, step), reach),
        rims=_join_lines([top, bottom], reach),
    )
