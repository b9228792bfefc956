"""Smooth lines where a per-pixel field crosses zero."""

import numpy as np

from colourmodels.core.arrays import Array

# Far from zero, a steep field is a jump, as at the centre of a disk, and no edge.
_JUMP = 0.2
# The light, in squared 8-bit codes, below which a line is white rather than black.
_WHITE_INK_BELOW = 0.27 * 255**2


def crossings(field: Array) -> list[float]:
    """Return where a one-dimensional field changes sign, as fractions of its length."""
    inside = field <= 0
    before = np.flatnonzero(inside[1:] != inside[:-1])
    places: list[float] = ((before + field[before] / (field[before] - field[before + 1])) / (len(field) - 1)).tolist()
    return places


def stroke(
    pixels: Array, faces: Array, width: float, ink: int | None, dashes: tuple[Array, Array] | None = None
) -> None:
    """Outline the region where all of `faces` are negative, in premultiplied pixels of shape (rows, columns, cells).

    With no grey `ink` the line is black or white to suit, and stops where the pixels are see-through.
    `dashes` are the pixels' x and y, counted in dashes.
    """
    dy = _slope(faces, 1)
    dx = _slope(faces, 2)
    # A field over its gradient is the distance from its zero. Taken face by face, corners stay sharp.
    distances = faces / np.sqrt(dx * dx + dy * dy + 1e-30)
    distance = np.abs(distances.max(axis=0))
    reach = width / 2 + 0.5
    near = np.flatnonzero((distance < reach) & (faces.max(axis=0) < _JUMP))
    cover = np.minimum(reach - distance.take(near), 1) * 0.85
    if dashes is not None:
        nearest = distances.reshape(len(faces), -1)[:, near].argmax(axis=0) * distance.size + near
        x, y = (np.broadcast_to(plane, pixels.shape).take(near) for plane in dashes)
        along = np.where(np.abs(dx.take(nearest)) > np.abs(dy.take(nearest)), y, x)
        cover *= along - np.floor(along) < 0.6
    under = pixels.take(near).view(np.uint8).reshape(-1, 4).T.astype(np.float32, order="C")
    if ink is None:
        cover *= under[3] == 255
    # Near enough to luminance that a contrast line keeps one ink along its length.
    light = 0.0722 * under[0] ** 2 + 0.7152 * under[1] ** 2 + 0.2126 * under[2] ** 2
    over = np.full_like(under, 255)
    over[:3] = ink if ink is not None else 255 * (light < _WHITE_INK_BELOW)
    pixels.put(near, (under + (over - under) * cover + 0.5).T.astype(np.uint8, order="C").view(np.uint32))


def _slope(field: Array, axis: int) -> Array:
    """The change per pixel along an axis."""
    slope = np.empty_like(field)
    along = field.swapaxes(0, axis)
    changes = slope.swapaxes(0, axis)
    np.subtract(along[1:], along[:-1], out=changes[:-1])
    changes[-1] = changes[-2]
    return slope
