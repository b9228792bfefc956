"""A picture's palette: clusters in DIN99, whose plain distances follow CIEDE2000 closely. Nothing is random."""

from dataclasses import dataclass

import numpy as np

from colourmodels.core.angles import unit
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress, part, unwatched
from colourmodels.images.colour_counts import ColourCounts, codes_of, count_colours
from colourmodels.images.picture import Picture, Region, eight_bits
from colourmodels.spaces import model

MOST = 64
# An accent is a cluster this small across, this far from every chosen colour, and more vivid than the nearest.
_ACCENT_RADIUS, _ACCENT_DISTANCE, _ACCENT_VIVIDNESS, _ACCENT_SHARE = 7, 15, 10, 1e-4
_CELLS = 48


@dataclass(frozen=True)
class Extracted:
    colour: Colour
    share: float
    place: tuple[int, int]
    """A pixel of about this colour, where the picture has most of it."""


def extract(picture: Picture, count: int, progress: Progress = unwatched) -> list[Extracted]:
    """The largest share first. Fewer than `count` if the picture has fewer colours."""
    return extract_from(count_colours(picture, part(progress, 0, 0.4)), picture, count, part(progress, 0.4, 1))


def extract_from(counts: ColourCounts, picture: Picture, count: int, progress: Progress = unwatched) -> list[Extracted]:
    if not 1 <= count <= MOST:
        raise ValueError(f"a palette of 1 to {MOST} colours can be extracted, not {count}")
    if not len(counts.shares):
        return []
    points, srgb = _points(counts.srgb), counts.srgb
    if len(srgb) > count:
        srgb = _srgb(_cluster(points, counts.shares, count, part(progress, 0, 0.5)).astype(np.float64))
    srgb = np.unique(np.rint(np.clip(srgb, 0, 1) * 255), axis=0) / 255
    shares = np.bincount(_distances(points, _points(srgb)).argmin(axis=0), counts.shares, len(srgb))
    order = [index for index in np.argsort(-shares, kind="stable") if shares[index] > 0]
    places = _places(picture, srgb[order], part(progress, 0.5, 1))
    return [
        Extracted(Colour(triple(srgb[at])), float(shares[at]), place) for at, place in zip(order, places, strict=True)
    ]


def _points(srgb: Array) -> Array:
    """Shape (3, n)."""
    lightness, chroma, hue = model("din99").from_rgb(srgb).T
    return np.stack([lightness, *(chroma * each for each in unit(hue))])


def _srgb(points: Array) -> Array:
    lightness, x, y = points
    return model("din99").to_rgb(np.stack([lightness, np.hypot(x, y), np.degrees(np.arctan2(y, x))], axis=-1))


def _distances(points: Array, centres: Array) -> Array:
    """Shape (centres, points)."""
    distances: Array = np.sqrt(sum((p - c[:, None]) ** 2 for p, c in zip(points, centres, strict=True)))
    return distances


def _cluster(points: Array, shares: Array, count: int, progress: Progress) -> Array:
    points = points.astype(np.float32)
    # Greedily, the candidate that most lowers the error; the candidates are spread evenly by weight.
    candidates = points[
        :, np.unique(np.searchsorted(np.cumsum(np.sqrt(shares)), np.linspace(0, np.sqrt(shares).sum(), 258)[1:-1]))
    ]
    if candidates.shape[1] < count:
        candidates = points[:, np.argsort(-shares, kind="stable")[: 4 * count]]
    reach, nearest, chosen = _distances(points, candidates), np.full(len(shares), np.inf, np.float32), []
    for step in range(count):
        progress(0.3 * step / count)
        chosen.append(int(np.einsum("cp,p->c", np.minimum(reach, nearest), shares.astype(np.float32)).argmin()))
        nearest = np.minimum(nearest, reach[chosen[-1]])
    centres, pinned = _settle(points, shares, candidates[:, chosen], 0, part(progress, 0.3, 0.7)), 0

    # A small accent hardly moves the error, so it has to be looked for.
    while pinned < (count + 2) // 4 and (accent := _accent(points, shares, centres)) is not None:
        distances = _distances(points, centres)
        best, second = np.sort(distances, axis=0)[:2]
        loss = np.bincount(distances.argmin(axis=0), shares * (second - best), count)
        spare = pinned + int(loss[pinned:].argmin())
        pinned += 1
        trial = np.column_stack([accent, np.delete(centres, spare, axis=1)])
        trial = _settle(points, shares, trial, pinned, part(progress, 0.7, 0.7))
        # On a dull ground it is worth any cost; among colours as vivid as itself, only a small one.
        stands_out = np.hypot(*accent[1:]) > np.hypot(*centres[1:, pinned - 1 :]).max() + _ACCENT_VIVIDNESS
        if not stands_out and shares @ _distances(points, trial).min(axis=0) > 1.04 * (shares @ best):
            break
        centres = trial
    return centres


def _settle(points: Array, shares: Array, centres: Array, pinned: int, progress: Progress) -> Array:
    """k-medians, by Weiszfeld's reweighting: it lowers the mean distance, and lands on flat colours exactly."""
    centres, each = centres.astype(np.float32), np.arange(len(shares))
    for step in range(40):
        progress(step / 40)
        distances = _distances(points, centres)
        owner = distances.argmin(axis=0)
        pull = shares / np.maximum(distances[owner, each], 1e-3)
        total, *sums = (np.bincount(owner, pull * values, centres.shape[1]) for values in (1, *points))
        moved = np.where(total > 0, np.array(sums) / np.maximum(total, 1e-30), centres)
        shift = np.abs(moved - centres)[:, pinned:].max(initial=0)
        centres[:, pinned:] = moved[:, pinned:]
        if shift < 0.005:
            break
    return centres


def _accent(points: Array, shares: Array, centres: Array) -> Array | None:
    distances = _distances(points, centres)
    gain = np.hypot(points[1], points[2]) - np.hypot(centres[1], centres[2])[distances.argmin(axis=0)]
    left_out = np.flatnonzero((distances.min(axis=0) > _ACCENT_DISTANCE) & (gain > _ACCENT_VIVIDNESS))
    if not left_out.size:
        return None
    seeds = left_out[np.argsort(-shares[left_out], kind="stable")[:256]]
    members = (_distances(points[:, left_out], points[:, seeds]) < _ACCENT_RADIUS) * shares[left_out]
    best = int((members.sum(axis=1) * distances.min(axis=0)[seeds] ** 2).argmax())
    if members[best].sum() < _ACCENT_SHARE:
        return None
    return _settle(points[:, left_out], members[best], points[:, seeds[best], None], 0, unwatched)[:, 0]


def _places(picture: Picture, srgb: Array, progress: Progress) -> list[tuple[int, int]]:
    """The best pixel in the cell of the picture that is most like each colour."""
    count, (_, _, width, height) = len(srgb), picture.whole
    # For each pool of 8 x 8 x 8 codes: its nearest colour, and how like that colour it is.
    pools = (np.indices((32, 32, 32)).reshape(3, -1).T * 8 + 3.5) / 255
    own = (srgb * 255 // 8 @ [1024, 32, 1]).astype(np.intp)
    pools[own] = srgb
    distances = _distances(_points(pools.astype(np.float32)), _points(srgb.astype(np.float32)))
    owner, likeness = distances.argmin(axis=0), 1 / (1 + distances.min(axis=0) ** 4 / 256)
    side = -(-max(width, height) // _CELLS)
    scores = np.zeros(count * _CELLS**2)
    for region in picture.regions(progress, 1 << 18):
        pixels = eight_bits(picture.pixels[region.slices])
        pool = (
            (pixels[..., 0] >> 3).astype(np.intp) << 10
            | (pixels[..., 1] >> 3).astype(np.intp) << 5
            | pixels[..., 2] >> 3
        )
        rows, columns = (np.arange(each.start, each.stop) // side for each in region.slices)
        at = owner.take(pool) * _CELLS**2 + rows[:, None] * _CELLS + columns
        scores += np.bincount(at.ravel(), (likeness.take(pool) * pixels[..., 3]).ravel(), len(scores))

    places = []
    # Neighbours count a little, which favours the middle of an area over its edge.
    padded = np.pad(scores.reshape(count, _CELLS, _CELLS), ((0, 0), (1, 1), (1, 1)))
    around = sum(padded[:, y : y + _CELLS, x : x + _CELLS] for y in range(3) for x in range(3))
    for index, ranks in enumerate(padded[:, 1:-1, 1:-1] * around):
        row, column = divmod(int(ranks.argmax()), _CELLS)
        cell = Region(column * side, row * side, side, side).grown(0, picture.whole)
        # Colours that share a pool cannot be told apart by it.
        exact = _find(picture, srgb[index]) if np.count_nonzero(own == own[index]) > 1 else None
        places.append(exact or _best_pixel(picture, cell, srgb[index]))
    return places


def _find(picture: Picture, srgb: Array) -> tuple[int, int] | None:
    code = np.rint(srgb * 255) @ [1, 1 << 8, 1 << 16]
    for region in picture.regions():
        pixels = picture.pixels[region.slices]
        if (found := np.flatnonzero((codes_of(pixels) == code) & (pixels[..., 3].ravel() > 0))).size:
            row, column = divmod(int(found[0]), region.width)
            return region.left + column, region.top + row
    return None


def _best_pixel(picture: Picture, cell: Region, srgb: Array) -> tuple[int, int]:
    pixels = eight_bits(picture.pixels[cell.slices])
    y, x = np.indices(pixels.shape[:2])
    from_middle = np.hypot(x - cell.width / 2, y - cell.height / 2) / (cell.width + cell.height)
    error = np.abs(pixels[..., :3] - srgb * 255).sum(axis=2) + from_middle + 1000 * (pixels[..., 3] == 0)
    row, column = divmod(int(error.argmin()), cell.width)
    return cell.left + column, cell.top + row
