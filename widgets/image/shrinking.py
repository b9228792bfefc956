"""Making a picture smaller without jagged edges or moiré. Every pixel counts, and they are mixed in linear light."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from PIL import Image

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, tiles
from colourmodels.core.progress import Progress, part
from colourmodels.images.operations import Result
from colourmodels.images.picture import Region, full_scale
from widgets.image.sight import Box, Sight

_PIXELS_IN_A_BAND = 1 << 21
_LEAST_ALPHA = 1e-6
_MOST_RINGING = 0.08


@cache
def _linear_values(top: int) -> Array:
    return transfer.decode(np.arange(top + 1) / top).astype(np.float32)


def shrink(source: Callable[[Region, Progress], Result], whole: Region, sight: Sight, progress: Progress) -> Result:
    """Return what is in sight at the screen's size, in 8 bits. Its `outside` is the share of each pixel that is.

    `source` gives any region of `whole` at full size. It is asked for a band at a time, to keep memory small.
    """
    left, top, right, bottom = sight.box
    step = (bottom - top) / sight.height
    reach = math.ceil(2 * max(step, (right - left) / sight.width)) + 1
    pixels = np.empty((sight.height, sight.width, 4), np.uint8)
    outside = None
    for rows in tiles(sight.height, math.ceil(_PIXELS_IN_A_BAND / ((right - left) * step))):
        progress(rows.start / sight.height)
        band = Sight(
            (left, top + rows.start * step, right, min(top + rows.stop * step, bottom)),
            sight.width,
            rows.stop - rows.start,
        )
        region = band.region.grown(reach, whole)
        full = source(region, part(progress, rows.start / sight.height, rows.stop / sight.height))
        within = band._replace(box=_move_box(band.box, -region.left, -region.top))
        pixels[rows] = _mix_pixels(full.pixels, within)
        if full.outside is not None:
            outside = np.zeros(pixels.shape[:2], np.float32) if outside is None else outside
            outside[rows] = _mix_plane(full.outside.astype(np.float32), within).clip(0, 1)
    return Result(pixels, outside, full.gamut)


def _move_box(box: Box, across: int, down: int) -> Box:
    return box[0] + across, box[1] + down, box[2] + across, box[3] + down


def _mix_plane(plane: Array, sight: Sight) -> Array:
    """The cubic filter is sharp and leaves no moiré, but rings at edges, so it is kept near the linear one's result."""
    image = Image.fromarray(plane)
    soft = np.asarray(image.resize(sight[1:], Image.Resampling.BILINEAR, sight.box))
    sharp = np.asarray(image.resize(sight[1:], Image.Resampling.BICUBIC, sight.box))
    return sharp.clip(soft * (1 - _MOST_RINGING), soft * (1 + _MOST_RINGING))


def _mix_pixels(pixels: Array, sight: Sight) -> Array:
    """Colours are weighted by their alpha, so that those of transparent pixels do not bleed."""
    top = full_scale(pixels)
    mixed = np.full((sight.height, sight.width, 4), 255, np.uint8)
    alpha = None if pixels[..., 3].min() == top else pixels[..., 3] / np.float32(top)
    cover = None if alpha is None else _mix_plane(alpha, sight)
    if cover is not None:
        mixed[..., 3] = cover.clip(0, 1) * 255 + 0.5
    for channel in range(3):
        linear = _linear_values(top).take(pixels[..., channel])
        if cover is None:
            plane = _mix_plane(linear, sight)
        else:
            plane = _mix_plane(linear * alpha, sight) / np.maximum(cover, _LEAST_ALPHA)
        mixed[..., channel] = transfer.encode(plane.clip(0, 1)) * 255 + 0.5
    return mixed
