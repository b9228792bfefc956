"""Where a picture's colour changes as sharply as it does at the edge of a letter."""

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.images.picture import Region
from colourmodels.images.text.components import find_components

_BLOCK = 4
# Steps are in 8-bit values. Grain is those up to this size, or so many times weaker than the strongest near them.
# It comes from compression, dithering and photographs.
_GRAIN = 2
_RIPPLE = 12
_LEAST_STEP = 5
_LEAST_STEP_IN_GRAIN = 9
# Among grain, an edge must be this share of the strongest one near it, which JPEG's ripples are not.
_SHARE_OF_STRONGEST = 0.3
_SHARE_OF_GRAINY_PIXELS = 0.17
# Elsewhere it may be this many times weaker. That leaves out the tint behind a word of code.
_FAINTEST_BESIDE_STRONG = 13
_SHARE_CHANGING_IN_A_PICTURE = 0.6
_LEAST_PICTURE = 64


def _measure_steps(planes: Array) -> Array:
    """Return each pixel's largest difference, in any channel, from the pixel to its right or the one below."""
    _, height, width = planes.shape
    steps = np.zeros((height + -height % _BLOCK, width + -width % _BLOCK), np.uint8)
    for plane in planes:
        for here, there in ((plane[:, :-1], plane[:, 1:]), (plane[:-1], plane[1:])):
            difference = np.maximum(here, there)
            difference -= np.minimum(here, there)
            part = steps[: here.shape[0], : here.shape[1]]
            np.maximum(part, difference, out=part)
    return steps


def _gather_blocks(values: Array, combine: np.ufunc) -> Array:
    """Combine the values in each block with those in the eight blocks round it."""
    for _ in range(2):
        blocks = values[::_BLOCK].copy()
        for offset in range(1, _BLOCK):
            combine(blocks, values[offset::_BLOCK], out=blocks)
        padded = np.pad(blocks, ((1, 1), (0, 0)), mode="edge")
        values = combine(combine(padded[:-2], padded[2:]), blocks).T
    return values


def _reach(steps: Array, least: Array) -> Array:
    """Return which steps are at least their block's value in `least`."""
    reached: Array = steps.reshape(len(least), _BLOCK, -1) >= least.repeat(_BLOCK, axis=1)[:, None]
    return reached.reshape(steps.shape)


def _find_pictures(is_textured: Array, whole: Region) -> list[Region]:
    """Return the boxes round the large sets of blocks in which most pixels differ from the next."""
    boxes, sizes, _ = find_components(is_textured)
    is_large = (sizes * _BLOCK**2 >= _LEAST_PICTURE**2) & (boxes[3] - boxes[1] >= _LEAST_PICTURE / _BLOCK)
    areas: list[Region] = []
    for left, top, right, bottom in (boxes[:, is_large][:, np.argsort(-sizes[is_large])] * _BLOCK).T.tolist():
        area = Region(left, top, right - left, bottom - top).grown(0, whole)
        if not any(area.grown(0, larger) == area for larger in areas):
            areas.append(area)
    return areas


def find_edges(planes: Array) -> tuple[Array, list[Region]]:
    """Return which pixels are edges, and where there seem to be photographs, given planes of (3, height, width)."""
    steps = _measure_steps(planes)
    strongest = _gather_blocks(steps, np.maximum)
    is_slight = (steps > 0) & ~_reach(steps, np.maximum(strongest // _RIPPLE, _GRAIN) + 1)
    grain = _gather_blocks(is_slight.view(np.uint8), np.add) / np.float32((3 * _BLOCK) ** 2)
    in_grain = np.maximum(strongest * np.float32(_SHARE_OF_STRONGEST), _LEAST_STEP_IN_GRAIN).astype(np.uint8)
    elsewhere = np.maximum(strongest // _FAINTEST_BESIDE_STRONG, _LEAST_STEP)
    edges = _reach(steps, np.where(grain > _SHARE_OF_GRAINY_PIXELS, in_grain, elsewhere))
    changing = _gather_blocks((steps > 0).view(np.uint8), np.add) / np.float32((3 * _BLOCK) ** 2)
    whole = Region(0, 0, planes.shape[2], planes.shape[1])
    return edges[whole.slices], _find_pictures(changing > _SHARE_CHANGING_IN_A_PICTURE, whole)
