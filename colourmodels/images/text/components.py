"""The connected parts of a mask. SciPy and OpenCV can find them too, but each would add over 140 MB."""

from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array


def find_runs(flags: Array) -> tuple[Array, Array]:
    """Return where each run of true values in a flat array starts, and where it stops."""
    padded = np.zeros(len(flags) + 2, bool)
    padded[1:-1] = flags
    changes = np.flatnonzero(padded[1:] != padded[:-1])
    return changes[::2], changes[1::2]


def expand_ranges(starts: Array, stops: Array) -> tuple[Array, Array]:
    """Return every number in some ranges, after the index of the range that each is in."""
    counts = np.maximum(stops - starts, 0)
    owners = np.repeat(np.arange(len(starts)), counts)
    return owners, np.arange(len(owners)) + (starts - np.cumsum(counts) + counts)[owners]


def number_groups(count: int, first: Array, second: Array) -> Array:
    """Return a group's number, from 0, for each of `count` things, of which `first` and `second` are linked pairs.

    It follows Shiloach and Vishkin, "An O(log n) parallel connectivity algorithm".
    """
    parents = np.arange(count, dtype=np.int32)
    while len(first):
        parents[np.maximum(first, second)] = np.minimum(first, second)
        while not np.array_equal(grandparents := parents[parents], parents):
            parents = grandparents
        first = parents[first]
        second = parents[second]
        apart = first != second
        first = first[apart]
        second = second[apart]
    numbers: Array = (np.cumsum(parents == np.arange(count)) - 1)[parents]
    return numbers


def enclose_groups(boxes: Array, groups: Array) -> Array:
    """Return the box round each group. Boxes are four rows: lefts, tops, rights and bottoms."""
    enclosing = np.empty((4, groups.max(initial=-1) + 1), boxes.dtype)
    for side, furthest in enumerate((np.minimum, np.minimum, np.maximum, np.maximum)):
        enclosing[side, groups] = boxes[side]
        furthest.at(enclosing[side], groups, boxes[side])
    return enclosing


class Components(NamedTuple):
    """The sets of a mask's true pixels that touch by a side."""

    boxes: Array
    sizes: Array
    """The number of pixels in each."""
    lids: Array
    """The length of each one's longest level run, in the top fifth of its box."""


def find_components(mask: Array) -> Components:
    # A spare column keeps a run from going on into the next row.
    stride = mask.shape[1] + 1
    starts, stops = find_runs(np.pad(mask, ((0, 0), (0, 1))).ravel())
    first_above = np.searchsorted(stops, starts - stride, side="right")
    past_above = np.searchsorted(starts, stops - stride)
    groups = number_groups(len(starts), *expand_ranges(first_above, past_above))
    rows, lefts = np.divmod(starts, stride)
    lengths = stops - starts
    boxes = enclose_groups(np.stack([lefts, rows, lefts + lengths, rows + 1]), groups)
    is_high = rows <= (boxes[1] + (boxes[3] - boxes[1]) // 5)[groups]
    lids = np.zeros_like(boxes[0])
    np.maximum.at(lids, groups[is_high], lengths[is_high])
    return Components(boxes, np.bincount(groups, lengths), lids)
