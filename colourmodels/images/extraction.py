"""A picture's palette: clusters in DIN99. Nothing is random."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress, part, unwatched
from colourmodels.images.colour_counts import ColourCounts, count_colours
from colourmodels.images.colour_points import distances_between, points_of, srgb_of_points
from colourmodels.images.picture import Picture
from colourmodels.images.places import places_of

MOST = 64
# An accent is a cluster this small across, this far from every chosen colour, and more vivid than the nearest.
_ACCENT_RADIUS = 7
_ACCENT_DISTANCE = 15
_ACCENT_VIVIDNESS = 10
_ACCENT_SHARE = 1e-4
# The factor by which an accent that does not stand out may raise the mean error.
_ACCENT_COST = 1.04
# Distances in DIN99: between colours that count as the same, and of a move so small that clustering can stop.
_SAME_COLOUR = 1
_CONVERGED = 0.005
_MOST_ROUNDS = 40


@dataclass(frozen=True)
class Extracted:
    colour: Colour
    share: float
    place: tuple[int, int]
    """A pixel of about this colour, where the picture has most of it."""
    locked: bool = False


def extract(picture: Picture, count: int, progress: Progress = unwatched) -> list[Extracted]:
    """Extract `count` colours, or all that the picture has if they are fewer, with the largest share first."""
    return extract_from(count_colours(picture, part(progress, 0, 0.4)), picture, count, part(progress, 0.4, 1))


def extract_from(counts: ColourCounts, picture: Picture, count: int, progress: Progress = unwatched) -> list[Extracted]:
    """Extract as `extract` does, from colours that are already counted. Raises ValueError for a bad `count`."""
    if not 1 <= count <= MOST:
        raise ValueError(f"a palette of 1 to {MOST} colours can be extracted, not {count}")
    if not len(counts.shares):
        return []
    points = points_of(counts.srgb)
    srgb = counts.srgb
    if len(srgb) > count:
        srgb = _colours_at(_cluster(points, counts.shares, count, part(progress, 0, 0.5)), counts, points)
    srgb = np.unique(srgb, axis=0)
    shares = _shares(counts, srgb)
    order = [index for index in np.argsort(-shares, kind="stable") if shares[index] > 0]
    places = places_of(picture, srgb[order], part(progress, 0.5, 1))
    return [
        Extracted(Colour(triple(srgb[at])), float(shares[at]), place) for at, place in zip(order, places, strict=True)
    ]


def _shares(counts: ColourCounts, srgb: Array) -> Array:
    nearest = distances_between(points_of(counts.srgb), points_of(srgb)).argmin(axis=0)
    return np.bincount(nearest, counts.shares, len(srgb))


def with_shares(palette: Sequence[Extracted], counts: ColourCounts) -> list[Extracted]:
    """Return the palette with its shares measured afresh, as is needed once a colour is added, moved or dropped."""
    shares = _shares(counts, np.array([entry.colour.srgb for entry in palette]))
    return [replace(entry, share=float(share)) for entry, share in zip(palette, shares, strict=True)]


def with_locked(found: Sequence[Extracted], locked: Sequence[Extracted], count: int) -> list[Extracted]:
    """Merge locked colours into a palette. Each takes a spare place, or else that of the colour most like it."""
    palette = list(found)
    for entry in locked:
        free = [at for at, other in enumerate(palette) if not other.locked]
        if free:
            points = points_of(np.array([palette[at].colour.srgb for at in free]))
            distances = distances_between(points, points_of(np.array([entry.colour.srgb])))[0]
        if free and (len(palette) >= count or distances.min() < _SAME_COLOUR):
            palette[free[int(distances.argmin())]] = entry
        else:
            palette.append(entry)
    return palette


def _colours_at(centres: Array, counts: ColourCounts, points: Array) -> Array:
    """Return each centre's 8-bit colour, or the picture's own nearest colour where both are outside sRGB."""
    srgb = srgb_of_points(centres.astype(np.float64))
    nearest = counts.srgb[distances_between(points, centres).argmin(axis=1)]
    wide = (np.abs(srgb - 0.5) > 0.5).any(axis=1) & (np.abs(nearest - 0.5) > 0.5).any(axis=1)
    chosen: Array = np.where(wide[:, None], nearest, np.rint(np.clip(srgb, 0, 1) * 255) / 255)
    return chosen


def _cluster(points: Array, shares: Array, count: int, progress: Progress) -> Array:
    points = points.astype(np.float32)
    # Greedily, the candidate that most lowers the error; the candidates are spread evenly by weight.
    candidates = points[
        :, np.unique(np.searchsorted(np.cumsum(np.sqrt(shares)), np.linspace(0, np.sqrt(shares).sum(), 258)[1:-1]))
    ]
    if candidates.shape[1] < count:
        candidates = points[:, np.argsort(-shares, kind="stable")[: 4 * count]]
    reach = distances_between(points, candidates)
    nearest = np.full(len(shares), np.inf, np.float32)
    chosen = []
    for step in range(count):
        progress(0.3 * step / count)
        chosen.append(int(np.einsum("cp,p->c", np.minimum(reach, nearest), shares.astype(np.float32)).argmin()))
        nearest = np.minimum(nearest, reach[chosen[-1]])
    centres = _refine_centres(points, shares, candidates[:, chosen], 0, part(progress, 0.3, 0.7))
    pinned = 0

    # A small accent hardly moves the error, so it has to be looked for.
    while pinned < (count + 2) // 4 and (accent := _find_accent(points, shares, centres)) is not None:
        distances = distances_between(points, centres)
        best, second = np.sort(distances, axis=0)[:2]
        loss = np.bincount(distances.argmin(axis=0), shares * (second - best), count)
        spare = pinned + int(loss[pinned:].argmin())
        pinned += 1
        trial = np.column_stack([accent, np.delete(centres, spare, axis=1)])
        trial = _refine_centres(points, shares, trial, pinned, part(progress, 0.7, 0.7))
        # On a dull ground it is worth any cost; among colours as vivid as itself, only a small one.
        stands_out = np.hypot(*accent[1:]) > np.hypot(*centres[1:, pinned - 1 :]).max() + _ACCENT_VIVIDNESS
        if not stands_out and shares @ distances_between(points, trial).min(axis=0) > _ACCENT_COST * (shares @ best):
            break
        centres = trial
    return centres


def _refine_centres(points: Array, shares: Array, centres: Array, pinned: int, progress: Progress) -> Array:
    """Move all but the first `pinned` centres by k-medians, with Weiszfeld's reweighting.

    That lowers the mean distance, and lands on flat colours exactly.
    """
    centres = centres.astype(np.float32)
    columns = np.arange(len(shares))
    for step in range(_MOST_ROUNDS):
        progress(step / _MOST_ROUNDS)
        distances = distances_between(points, centres)
        owner = distances.argmin(axis=0)
        pull = shares / np.maximum(distances[owner, columns], 1e-3)
        total, *sums = (np.bincount(owner, pull * values, centres.shape[1]) for values in (1, *points))
        moved = np.where(total > 0, np.array(sums) / np.maximum(total, 1e-30), centres)
        shift = np.abs(moved - centres)[:, pinned:].max(initial=0)
        centres[:, pinned:] = moved[:, pinned:]
        if shift < _CONVERGED:
            break
    return centres


def _find_accent(points: Array, shares: Array, centres: Array) -> Array | None:
    """Return the centre of a small, vivid cluster that is far from all of `centres`, or None."""
    distances = distances_between(points, centres)
    gain = np.hypot(points[1], points[2]) - np.hypot(centres[1], centres[2])[distances.argmin(axis=0)]
    left_out = np.flatnonzero((distances.min(axis=0) > _ACCENT_DISTANCE) & (gain > _ACCENT_VIVIDNESS))
    if not left_out.size:
        return None
    seeds = left_out[np.argsort(-shares[left_out], kind="stable")[:256]]
    members = (distances_between(points[:, left_out], points[:, seeds]) < _ACCENT_RADIUS) * shares[left_out]
    best = int((members.sum(axis=1) * distances.min(axis=0)[seeds] ** 2).argmax())
    if members[best].sum() < _ACCENT_SHARE:
        return None
    return _refine_centres(points[:, left_out], members[best], points[:, seeds[best], None], 0, unwatched)[:, 0]
