"""Boxes that may be lines of text: shapes of about one height that stand side by side."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.images.picture import Region
from colourmodels.images.text.components import enclose_groups, expand_ranges, find_components, find_runs, number_groups

# In pixels.
_LEAST_HEIGHT = 6
_MOST_HEIGHT = 600
_LANE = 4
# Taller text loses nothing by being measured at about this height.
_AMPLE_HEIGHT = 40
# The rest are shares of a height.
_MOST_GAP = 1.1
_SIMILAR_HEIGHT = 0.66
_MOST_GAP_IF_UNLIKE = 0.85
_MOST_OVERLAP = 0.35
_LEAST_SHARED_HEIGHT = 0.6
_LOWEST_LETTER = 0.48
_LOWEST_WORD = 0.56
_LEAST_WIDTH = 0.9
# A letter's holes come between it and the next, so each shape is tried with several that follow it.
_FOLLOWERS = 4
# The outline of a button, a field or a table is wide and mostly empty, under a straight top.
_OUTLINE_LID = 1.1
_MOST_OUTLINE_FILL = 0.42
_LEAST_OUTLINE_HEIGHT = 14
# A shape that encloses more than a word has holes is a card or a panel.
_MOST_HOLES = 3
_MOST_HOLES_A_HEIGHT = 1.5
# Anything thinner than this is a rule, or the side of a card.
_LEAST_LETTER_WIDTH = 0.07
# A row between two lines that touch has less than this share of a full row's edges.
_VALLEY = 0.2


def _count_enclosed(boxes: Array) -> Array:
    """Return about how many of the other boxes have their middles inside each box."""
    left, top, right, bottom = boxes // _LANE
    totals = np.zeros((bottom.max(initial=0) + 2, right.max(initial=0) + 2), np.int32)
    np.add.at(totals, ((top + bottom) // 2 + 1, (left + right) // 2 + 1), 1)
    totals = totals.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)
    counts: Array = totals[bottom, right] - totals[top, right] - totals[bottom, left] + totals[top, left] - 1
    return counts


def _find_letters(edges: Array) -> Array:
    """Return the boxes of the shapes that could be letters, or words whose letters touch."""
    boxes, sizes, lids = find_components(edges)
    width = boxes[2] - boxes[0]
    height = boxes[3] - boxes[1]
    is_outline = (
        (height >= _LEAST_OUTLINE_HEIGHT)
        & (lids > np.maximum(_OUTLINE_LID * height, width / 2))
        & (sizes < _MOST_OUTLINE_FILL * width * height)
    )
    is_rule = width < _LEAST_LETTER_WIDTH * height
    letters = boxes[:, (height >= _LEAST_HEIGHT) & (height <= _MOST_HEIGHT) & ~is_outline & ~is_rule]
    most_holes = _MOST_HOLES + _MOST_HOLES_A_HEIGHT * (letters[2] - letters[0]) / (letters[3] - letters[1])
    return letters.compress(_count_enclosed(letters) <= most_holes, axis=1)


def _join_neighbours(boxes: Array, least_relative_height: float) -> Array:
    """Return the boxes round each chain of neighbours."""
    left, top, right, bottom = boxes
    height = bottom - top
    # Only boxes whose middles cross the same lane of the picture need be compared.
    owners, lanes = expand_ranges((top + height // 4) // _LANE, (bottom - height // 4) // _LANE + 1)
    owners = owners[np.lexsort((left[owners], lanes))]
    first = np.concatenate([owners[:-step] for step in range(1, _FOLLOWERS + 1)])
    second = np.concatenate([owners[step:] for step in range(1, _FOLLOWERS + 1)])
    lower = np.minimum(height[first], height[second])
    higher = np.maximum(height[first], height[second])
    gap = left[second] - right[first]
    shared = np.minimum(bottom[first], bottom[second]) - np.maximum(top[first], top[second])
    linked = (
        (gap <= np.where(lower >= _SIMILAR_HEIGHT * higher, _MOST_GAP * higher, _MOST_GAP_IF_UNLIKE * lower))
        & (gap >= -_MOST_OVERLAP * lower)
        & (right[second] > right[first])
        & (shared >= _LEAST_SHARED_HEIGHT * lower)
        & (lower >= least_relative_height * higher)
    )
    return enclose_groups(boxes, number_groups(len(left), first[linked], second[linked]))


def _part_touching_lines(edges: Array, box: Region) -> Iterator[Region]:
    """Yield the box, or a box for each of its lines if they are set so tightly that they touch."""
    inside = edges[box.slices]
    if box.height <= 2 * _LEAST_HEIGHT:
        yield box
        return
    counts = np.count_nonzero(inside, axis=1)
    starts, stops = find_runs(counts > _VALLEY * np.sort(counts)[len(counts) * 3 // 4])
    tall = stops - starts >= max(_LEAST_HEIGHT, (stops - starts).max() / 2)
    bands = list(zip(starts[tall].tolist(), stops[tall].tolist(), strict=True))
    if len(bands) < 2:
        yield box
        return
    cuts = [stop + int(counts[stop:start].argmin()) for (_, stop), (start, _) in pairwise(bands)]
    for top, bottom, band in zip([0, *cuts], [*cuts, box.height], bands, strict=True):
        columns = np.flatnonzero(inside[slice(*band)].any(axis=0))
        yield Region(box.left + int(columns[0]), box.top + top, int(columns[-1] - columns[0]) + 1, bottom - top)


def find_lines(edges: Array) -> list[Region]:
    """Return the boxes that may be lines of text, given which pixels are edges."""
    # Twice, since a word of low letters is further from the next than their own height allows.
    boxes = _join_neighbours(_join_neighbours(_find_letters(edges), _LOWEST_LETTER), _LOWEST_WORD)
    boxes = boxes[:, boxes[2] - boxes[0] >= _LEAST_WIDTH * (boxes[3] - boxes[1])]
    joined = (Region(left, top, right - left, bottom - top) for left, top, right, bottom in boxes.T.tolist())
    return [line for box in joined for line in _part_touching_lines(edges, box)]


def take_pixels(planes: Array, box: Region) -> Array:
    """Return a box's pixels, thinned out if it is tall, but with its outermost rows and columns."""
    pixels = planes[:, *box.slices]
    step = box.height // _AMPLE_HEIGHT
    if step < 2:
        return pixels
    rows, columns = (np.append(np.arange(0, length - 1, step), length - 1) for length in pixels.shape[1:])
    return pixels.take(rows, axis=1).take(columns, axis=2)
