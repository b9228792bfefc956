"""Parting a line where its colour or its ground changes, as at a link, an icon or a word of code."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.images.picture import Region
from colourmodels.images.text.components import find_runs
from colourmodels.images.text.noise import is_noisy

_PLACES_SAMPLED = np.linspace(0, 1, 7)
# A column between two letters has less than this share of the ink of those near it.
_GAP_DEPTH = 0.22
# Shares of the line's height.
_ICON_SPACE = 0.33
_WIDEST_ICON = 1.5
# Only an underline joins so many letters, and it covers its pixels wholly, so its strength is the true one.
_UNDERLINED = 3
_FAINTER_THAN_AN_ICON = 0.97
# Letters of one colour differ in their strongest pixels, since thin ones cover none wholly. As a share of the
# strongest: below the first they are another colour, and below the others they are if several agree, or are many.
_SURELY_FAINTER = 0.7
_FAINTER = 0.93
_FAINTER_IN_A_LONG_RUN = 0.9
_LONG_RUN = 7
_AGREEING = 0.985
_LEAST_AGREEING = 3
_LEAST_SHARE_AGREEING = 0.4
# How far two letters of one colour can differ in their direction from the ground, in degrees.
_TURN = 4.0
_TURN_WITH_FRINGES = 14.0
_TURN_IN_NOISE = 35
_FRINGED_LENGTH = 1.004
# In 8-bit values.
_ROUNDING = 1.2
_SAME_GROUND = 2
_SAME_INK = 16


class _Letter(NamedTuple):
    """A letter, or several that touch."""

    left: int
    right: int
    ground: list[float]
    is_flat: bool
    """Whether its ground is exactly one colour."""
    direction: list[float]
    """The way from its ground to its ink, of length 1."""
    strength: float
    """How far its strongest pixel is from the ground."""

    @property
    def ink(self) -> list[float]:
        return [ground + self.strength * share for ground, share in zip(self.ground, self.direction, strict=True)]


def _sample_grounds(planes: Array, edges: Array, box: Region) -> tuple[Array, Array]:
    """Return the ground in each of the box's columns, and whether it is exactly one colour there."""
    lefts, rights = find_runs(np.asarray(edges[box.slices].any(axis=0)))
    # A box of edges starts a pixel before its letters, and ends on them.
    rows = box.top, min(box.top + box.height, planes.shape[1] - 1)
    columns = box.left + lefts[:, None] + ((rights - lefts - 1)[:, None] * _PLACES_SAMPLED).astype(int)
    samples = np.sort(np.concatenate([planes[:, row, columns] for row in rows], axis=-1))
    middle = len(_PLACES_SAMPLED)
    is_flat = (samples[..., middle - 4] == samples[..., middle + 3]).all(axis=0)
    widths = np.diff([0, *lefts[1:], box.width])
    return samples[..., middle].repeat(widths, axis=1).astype(np.float32), is_flat.repeat(widths)


def _find_letters(planes: Array, edges: Array, box: Region) -> tuple[list[_Letter], bool]:
    """Return the line's letters, and whether they have the coloured fringes of LCD smoothing."""
    grounds, is_flat = _sample_grounds(planes, edges, box)
    change = planes[:, *box.slices] - grounds[:, None]
    distances = np.abs(change)
    is_flat &= not is_noisy(distances.max(axis=0))
    furthest = distances.max(axis=1)
    peaks = furthest.max(axis=0)
    padded = np.concatenate([[0, 0], peaks, [0, 0]])
    near = np.maximum(np.maximum(padded[:-4], padded[1:-3]), np.maximum(padded[3:-1], padded[4:]))
    lefts, rights = find_runs((peaks > _GAP_DEPTH * near) & edges[box.slices].any(axis=0))
    if not len(lefts):
        return [], False
    # Each takes half of the gaps beside it, where its fringes are.
    cuts = np.append(0, (rights[:-1] + lefts[1:]) // 2)
    columns = change.sum(axis=1)
    totals = np.add.reduceat(columns, cuts, axis=1)
    sizes = np.sqrt((totals * totals).sum(axis=0))
    directions = totals / np.maximum(sizes, 1)
    strengths = np.sqrt((np.maximum.reduceat(furthest, cuts, axis=1) ** 2).sum(axis=0))
    facts = lefts, rights, grounds[:, lefts].T, is_flat[lefts], directions.T, strengths
    # With fringes, a letter's columns point in many directions, and so their lengths add up to more than its own.
    has_fringes = np.sqrt((columns * columns).sum(axis=0)).sum() > _FRINGED_LENGTH * sizes.sum()
    return list(map(_Letter, *(fact.tolist() for fact in facts))), bool(has_fringes)


def _share_a_hue(first: _Letter, second: _Letter, has_fringes: bool) -> bool:
    turn = math.degrees(math.dist(first.direction, second.direction))
    if not (first.is_flat and second.is_flat):
        return turn <= _TURN_IN_NOISE or math.dist(first.ink, second.ink) <= _SAME_INK
    allowed = _TURN_WITH_FRINGES if has_fringes else _TURN
    allowed += math.degrees(_ROUNDING / max(min(first.strength, second.strength), 1))
    return turn <= allowed and math.dist(first.ground, second.ground) <= _SAME_GROUND


def _part_by_hue(letters: list[_Letter], has_fringes: bool) -> list[list[_Letter]]:
    stretches: list[list[_Letter]] = []
    for letter in letters:
        if stretches and _share_a_hue(stretches[-1][-1], letter, has_fringes):
            stretches[-1].append(letter)
        else:
            stretches.append([letter])
    return stretches


def _is_another_colour(faint: list[_Letter], strongest: float, height: int) -> bool:
    own = max(letter.strength for letter in faint)
    if own < _SURELY_FAINTER * strongest:
        return faint[-1].right - faint[0].left >= height
    if faint[0].is_flat and any(letter.right - letter.left >= _UNDERLINED * height for letter in faint):
        return True
    if len(faint) >= _LONG_RUN and own < _FAINTER_IN_A_LONG_RUN * strongest and faint[0].is_flat:
        return True
    agreeing = sum(letter.strength >= _AGREEING * own for letter in faint)
    return agreeing >= max(_LEAST_AGREEING, _LEAST_SHARE_AGREEING * len(faint))


def _part_from_icons(letters: list[_Letter], height: int) -> list[list[_Letter]]:
    """Cut off what stands apart at either end, if it is short, and stronger than all between the ends."""
    spaces = [at for at in range(1, len(letters)) if letters[at].left - letters[at - 1].right >= _ICON_SPACE * height]
    widest = _WIDEST_ICON * height
    start = max((at for at in spaces if letters[at - 1].right - letters[0].left <= widest), default=0)
    stop = min((at for at in spaces if letters[-1].right - letters[at].left <= widest), default=len(letters))
    if start >= stop:
        return [letters]
    limit = max(letter.strength for letter in letters[start:stop]) / _FAINTER_THAN_AN_ICON
    if all(letter.strength <= limit for letter in letters[:start]):
        start = 0
    if all(letter.strength <= limit for letter in letters[stop:]):
        stop = len(letters)
    return [part for part in (letters[:start], letters[start:stop], letters[stop:]) if part]


def _part_by_strength(letters: list[_Letter], height: int) -> Iterator[list[_Letter]]:
    strongest = max(letter.strength for letter in letters)
    is_flat = 2 * sum(letter.is_flat for letter in letters) >= len(letters)
    limit = (_FAINTER if is_flat else _SURELY_FAINTER) * strongest
    strong: list[_Letter] = []
    for is_faint, group in groupby(letters, lambda letter: letter.strength < limit):
        run = list(group)
        if is_faint and _is_another_colour(run, strongest, height):
            if strong:
                yield strong
            strong = []
            yield from _part_by_strength(run, height)
        else:
            strong += run
    if strong:
        yield strong


def part_by_colour(planes: Array, edges: Array, box: Region) -> list[Region]:
    """Return a box for each stretch of a line that is of one colour on one ground, with ground all round it."""
    letters, has_fringes = _find_letters(planes, edges, box)
    whole = Region(0, 0, edges.shape[1], edges.shape[0])
    spans = []
    stretches = _part_by_hue(letters, has_fringes)
    for divide in (_part_from_icons, _part_by_strength):
        stretches = [part for stretch in stretches for part in divide(stretch, box.height)]
    for stretch in stretches:
        width = stretch[-1].right - stretch[0].left
        span = Region(box.left + stretch[0].left - 1, box.top, width + 2, box.height).grown(0, whole)
        rows = np.flatnonzero(edges[span.slices].any(axis=1))
        height = int(rows[-1] - rows[0]) + 2
        spans.append(Region(span.left, span.top + int(rows[0]), span.width, height).grown(0, whole))
    return spans
