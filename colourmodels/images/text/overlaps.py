"""Making one list of the texts that were found, some of which overlap or are parts of one line."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from colourmodels.images.picture import Region
from colourmodels.images.text.components import expand_ranges, number_groups
from colourmodels.images.text.found import Doubt, FoundText

# Distances between sRGB colours.
_SAME_COLOUR = 0.15
_SAME_IN_NOISE = 0.05
# Shares of a height.
_MOST_GAP = 1.2
_SAME_HEIGHT = 0.72
_LOWEST_WORD = 0.5
_WIDEST_HOLE = 2.5
# A share of a width.
_WIDEST_SCRAP = 0.35


def _share(first: Region, second: Region) -> tuple[int, int]:
    """Return the width and the height that two boxes share. A negative one is a gap."""
    across = min(first.left + first.width, second.left + second.width) - max(first.left, second.left)
    down = min(first.top + first.height, second.top + second.height) - max(first.top, second.top)
    return across, down


def _is_inside(inner: Region, outer: Region) -> bool:
    across, down = _share(inner, outer)
    return across > 0.8 * inner.width and down > 0.5 * inner.height


def _pair_neighbours(texts: Sequence[FoundText]) -> Iterator[tuple[int, int]]:
    """Yield, in both orders, each pair of texts that overlap or stand close beside each other."""
    left, top, width, height = np.array([text.box for text in texts], int).reshape(-1, 4).T
    order = top.argsort()
    places, others = expand_ranges(np.arange(len(order)) + 1, np.searchsorted(top[order], (top + height)[order]))
    first = order[places]
    second = order[others]
    gap = np.maximum(left[first], left[second]) - np.minimum((left + width)[first], (left + width)[second])
    is_near = gap <= _MOST_GAP * np.maximum(height[first], height[second])
    for one, other in zip(first[is_near].tolist(), second[is_near].tolist(), strict=True):
        yield one, other
        yield other, one


def drop_nested(texts: Sequence[FoundText]) -> list[FoundText]:
    """Of two boxes, one inside the other, keep one. Unless the inner is a hole or a part, the outer is a frame."""
    dropped = set()
    for inner, outer in _pair_neighbours(texts):
        small = texts[inner].box
        large = texts[outer].box
        if (small.width * small.height, inner) < (large.width * large.height, outer) and _is_inside(small, large):
            is_on_its_ink = math.dist(texts[inner].ground.srgb, texts[outer].colour.srgb) < _SAME_COLOUR
            is_hole = is_on_its_ink and small.width < _WIDEST_HOLE * small.height
            is_surer = texts[inner].doubt is None and texts[outer].doubt is not None
            is_part = small.height > _SAME_HEIGHT * large.height and not is_surer
            is_scrap = small.width < _WIDEST_SCRAP * large.width and texts[inner].colour == texts[outer].colour
            dropped.add(inner if is_hole or is_part or is_scrap else outer)
    return [text for place, text in enumerate(texts) if place not in dropped]


def reconcile(by_edges: Sequence[FoundText], by_ink: Sequence[FoundText]) -> list[FoundText]:
    """Where both searches found something, trust the edges on a calm ground, and the ink on a busy one."""
    texts = [*by_edges, *by_ink]
    dropped = set()
    for first, second in _pair_neighbours(texts):
        if not first < len(by_edges) <= second or min(_share(texts[first].box, texts[second].box)) <= 0:
            continue
        edged = texts[first]
        inked = texts[second]
        is_too_tall = edged.doubt is not None and _SAME_HEIGHT * edged.box.height > inked.box.height
        if edged.doubt is not Doubt.BUSY and _is_inside(inked.box, edged.box) and not is_too_tall:
            dropped.add(second)
        elif edged.is_worst_part and (is_too_tall or math.dist(edged.colour.srgb, inked.colour.srgb) > _SAME_COLOUR):
            dropped.add(first)
    return [text for place, text in enumerate(texts) if place not in dropped]


def _are_one_line(first: FoundText, second: FoundText) -> bool:
    lower, higher = sorted((first.box.height, second.box.height))
    if _share(first.box, second.box)[1] < _SAME_HEIGHT * lower or lower < _LOWEST_WORD * higher:
        return False
    if first.is_worst_part or second.is_worst_part:
        return math.dist(first.colour.srgb, second.colour.srgb) <= _SAME_COLOUR
    if first.doubt is second.doubt is Doubt.NOISY:
        return (
            math.dist(first.colour.srgb + first.ground.srgb, second.colour.srgb + second.ground.srgb) <= _SAME_IN_NOISE
        )
    return first.colour == second.colour and first.ground == second.ground


def _join(parts: Sequence[FoundText]) -> FoundText:
    if len(parts) == 1:
        return parts[0]
    left = min(part.box.left for part in parts)
    top = min(part.box.top for part in parts)
    right = max(part.box.left + part.box.width for part in parts)
    bottom = max(part.box.top + part.box.height for part in parts)
    is_uneven = any(part.is_worst_part for part in parts)
    if is_uneven:
        telling = min(parts, key=lambda part: (part.contrast.ratio, part.doubt is not None))
    else:
        telling = max(parts, key=lambda part: part.box.width)
    return replace(telling, box=Region(left, top, right - left, bottom - top), is_worst_part=is_uneven)


def join_parts_of_lines(texts: Sequence[FoundText]) -> list[FoundText]:
    """Join the neighbours that are of one colour. On a ground that varies, the worst part gives the figures."""
    links = [pair for pair in _pair_neighbours(texts) if _are_one_line(texts[pair[0]], texts[pair[1]])]
    first, second = np.array(links, int).reshape(-1, 2).T
    lines: dict[int, list[FoundText]] = {}
    for text, group in zip(texts, number_groups(len(texts), first, second).tolist(), strict=True):
        lines.setdefault(group, []).append(text)
    return list(map(_join, lines.values()))
