"""Telling a flat picture from a photograph, and finding the colours that it was drawn in."""

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.images.artwork.unmixing import unmix
from colourmodels.images.colour_counts import codes_of, srgb_of_codes
from colourmodels.images.picture import Picture, Region, full_scale

_MOST_SAMPLES = 1_500_000
_MOST_FLAT_COLOURS = 48
_MOST_TRIED = 400
# A flat colour is more common than all the shades round it together, which a step of a gradient never is.
_AROUND = 6.5 / 255
_PEAK_SHARE = 0.5
_NEARLY_ALL = 0.95
# A picture is flat if this much of it is very near its flat colours, and nearly all the rest is mixed from them.
_LEAST_PLAIN_SHARE = 0.6
_MOST_UNEXPLAINED_SHARE = 0.02
_MIXING_ERROR = 0.08
_LEAST_SOLID_SHARE = 0.15
# A solid colour that mixes could explain needs this many pixels, or this share if lossy compression may have made it.
_FEWEST_PIXELS = 8
_LEAST_LOSSY_SHARE = 0.001
_COMMONEST = 3
_NOISE = 3.5 / 255
_LEAST_NOISE = 0.08
_WORST_SMEAR = 0.33
# The mixes of a thin line's colour are exact, and must be this share of what is unexplained. Noise is neither.
_ROUNDING_ERROR = 0.008
_LEAST_THIN_SHARE = 0.1
_MOST_THIN_TRIED = 8
# Lines whose colour is a mix of two others are looked for among this many colours, at this many places each.
_MOST_LINES_TRIED = 60
_PLACES_TRIED = 12
_SHORTEST_LINE = 24
_NEIGHBOURHOOD = 4
_MOSTLY = 0.7


class FlatColours(NamedTuple):
    rgb: Array
    """A row for each, in the picture's own primaries."""
    is_lossy: bool
    """Whether compression has blurred them."""


def _sample(picture: Picture) -> tuple[Array, Array, Array]:
    """Return evenly spread pixels that can be seen, whether each starts a patch of 2 by 2, and its row and column."""
    _, _, width, height = picture.whole
    step = math.ceil(math.sqrt(width * height / _MOST_SAMPLES))
    pixels = picture.own_pixels((slice(0, None, step), slice(0, None, step)))
    codes = codes_of(pixels).reshape(pixels.shape[:2])
    solid = np.ones(codes.shape, bool)
    for down, across in ((0, 1), (1, 0), (1, 1)) if min(width, height) > 1 else ():
        beside = picture.own_pixels((slice(down, None, step), slice(across, None, step)))
        shared = slice(beside.shape[0]), slice(beside.shape[1])
        solid[shared] &= codes[shared] == codes_of(beside).reshape(beside.shape[:2])
    # The colours of faint pixels are badly rounded.
    alpha = pixels[..., 3]
    seen = alpha > alpha.max() // 2
    return pixels[seen], solid[seen], np.argwhere(seen).astype(np.int32) * step


def find_flat_colours(picture: Picture) -> FlatColours | None:
    """Return a flat picture's colours, or None if it is not flat."""
    pixels, solid, places = _sample(picture)
    codes, firsts, copies, counts = np.unique(
        codes_of(pixels), return_index=True, return_inverse=True, return_counts=True
    )
    common = np.argsort(-counts, kind="stable")[:_MOST_TRIED]
    if counts[common].sum() <= _LEAST_PLAIN_SHARE * len(pixels):
        return None
    rgb = srgb_of_codes(codes)
    solids = np.bincount(copies, solid)
    # Lossy compression leaves much that is a step or two from the commonest colours. Smoothed edges leave little.
    apart = np.abs(rgb[:, None] - rgb[common[:_COMMONEST]]).max(axis=-1).min(axis=1)
    is_opaque = pixels[:, 3] == full_scale(pixels)
    noise = np.bincount(copies, is_opaque & ~solid)[(apart > 0) & (apart < _NOISE)].sum()
    is_lossy = bool(noise > _LEAST_NOISE * (len(pixels) - solids.sum()))
    candidates = common[solids[common] >= _LEAST_SOLID_SHARE * counts[common]]
    found = _find_solid(rgb, counts, solids, candidates, is_lossy)
    if not 0 < len(found) <= _MOST_FLAT_COLOURS:
        return None
    plain = np.any([_is_around(rgb, at) for at in found], axis=0)
    if counts[plain].sum() < _LEAST_PLAIN_SHARE * len(pixels):
        return None
    left = np.flatnonzero(~plain)
    while len(left := left[unmix(rgb[left], rgb[found]).errors > _MIXING_ERROR]):
        far = left[unmix(rgb[left], rgb[found]).errors > _WORST_SMEAR] if is_lossy else left
        if len(found) == _MOST_FLAT_COLOURS or (thin := _find_thin(rgb[far], counts[far], rgb[found])) is None:
            break
        found.append(int(far[thin]))
    if counts[left].sum() > _MOST_UNEXPLAINED_SHARE * len(pixels):
        return None
    if not is_lossy:
        # Colour alone cannot tell a thin grey line from the edge of something black. What lies round it can.
        def share_blended(at: int) -> float:
            return _share_between_neighbours(picture, rgb[at], places[copies == at])

        for at in found[::-1]:
            others = [other for other in found if other != at]
            if others and _is_mix_of_two(rgb[at], rgb[others]) and share_blended(at) > _MOSTLY:
                found = others
        for at in common[:_MOST_LINES_TRIED].tolist():
            is_peak = counts[at] >= max(_SHORTEST_LINE, _PEAK_SHARE * counts[_is_around(rgb, at)].sum())
            is_wanted = is_peak and at not in found and len(found) < _MOST_FLAT_COLOURS
            if is_wanted and _is_mix_of_two(rgb[at], rgb[found]) and share_blended(at) < 1 - _MOSTLY:
                found.append(at)
    return FlatColours(pixels[firsts[found], :3] / full_scale(pixels), is_lossy)


def _is_around(rgb: Array, at: int) -> Array:
    around: Array = np.abs(rgb - rgb[at]).max(axis=1) < _AROUND
    return around


def _find_solid(rgb: Array, counts: Array, solids: Array, candidates: Array, is_lossy: bool) -> list[int]:
    """Return those of the candidates, which come with the commonest first, that something was filled with."""
    found: list[int] = []
    unclaimed = counts.copy()
    for at in candidates.tolist():
        near = np.sort(unclaimed[_is_around(rgb, at)])
        # White and an off-white or two may lie close together.
        is_one_of_few = counts[at] >= near[-3:].min() and near[-3:].sum() > _NEARLY_ALL * near.sum()
        if counts[at] < _PEAK_SHARE * near.sum() and not is_one_of_few:
            continue
        is_scarce = solids[at] < (_LEAST_LOSSY_SHARE * counts.sum() if is_lossy else _FEWEST_PIXELS)
        if is_scarce and found and unmix(rgb[[at]], rgb[found]).errors[0] < _MIXING_ERROR:
            continue
        found.append(at)
        unclaimed[at] = 0
        if len(found) > _MOST_FLAT_COLOURS:
            break
    return found


def _find_thin(rgb: Array, counts: Array, known: Array) -> int | None:
    """Return the colour of some thin lines or small text: the one whose mixes with known colours explain the most."""
    common = np.argsort(-counts, kind="stable")[:_MOST_TRIED]
    explained = np.zeros(len(common))
    for place, end in enumerate(rgb[common]):
        spans = (known - end)[:, None]
        offsets = rgb[common] - end
        along = ((offsets * spans).sum(axis=-1) / (spans**2).sum(axis=-1)).clip(0, 1)
        errors = np.linalg.norm(offsets - along[..., None] * spans, axis=-1).min(axis=0)
        explained[place] = counts[common][errors < _ROUNDING_ERROR].sum()
    for place in np.argsort(-explained, kind="stable")[:_MOST_THIN_TRIED]:
        is_enough = explained[place] >= max(_FEWEST_PIXELS, _LEAST_THIN_SHARE * counts.sum())
        if is_enough and not _is_mix_of_three(rgb[common[place]], known):
            return int(common[place])
    return None


def _is_mix_of_two(colour: Array, known: Array) -> bool:
    return bool(unmix(colour[None], known).errors[0] < 2 * _ROUNDING_ERROR)


def _share_between_neighbours(picture: Picture, colour: Array, places: Array) -> float:
    """Return the share of a colour's pixels that are a mix of two other colours close by."""
    verdicts = []
    for row, column in places[:: max(1, len(places) // _PLACES_TRIED)].tolist():
        window = picture.own_pixels(Region(column, row, 1, 1).grown(_NEIGHBOURHOOD, picture.whole).slices)
        others = srgb_of_codes(np.unique(codes_of(window)))
        others = others[np.abs(others - colour).max(axis=1) > _AROUND]
        verdicts.append(len(others) > 1 and _is_mix_of_two(colour, others))
    return float(np.mean(verdicts))


def _is_mix_of_three(colour: Array, known: Array) -> bool:
    """Return whether a colour is what three of the known ones would make where they meet."""
    corners = known[np.array(list(combinations(range(len(known)), 3)), np.intp).reshape(-1, 3)]
    sides = (corners[:, 1:] - corners[:, :1]).swapaxes(1, 2)
    offsets = (colour - corners[:, 0])[..., None]
    weights = np.linalg.pinv(sides) @ offsets
    is_inside = (weights.min(axis=1) >= 0) & (weights.sum(axis=1) <= 1)
    return bool((is_inside & (np.linalg.norm(sides @ weights - offsets, axis=1) < _ROUNDING_ERROR)).any())
