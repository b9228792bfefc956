"""Telling a flat picture from a photograph, and finding the colours that it was drawn in."""

import math

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.images.artwork.unmixing import MOST_FLAT_COLOURS, unmix
from colourmodels.images.colour_counts import codes_of, srgb_of_codes
from colourmodels.images.picture import Picture, full_scale

_MOST_SAMPLES = 1_500_000
_MOST_TRIED = 400
# A flat colour is more common than all the shades round it together, which a step of a gradient never is.
_AROUND = 6.5 / 255
_PEAK_SHARE = 0.5
_NEARLY_ALL = 0.95
# A picture is flat if this much of it is very near its flat colours, and nearly all the rest is mixed from them.
_LEAST_PLAIN_SHARE = 0.6
_MOST_UNEXPLAINED_SHARE = 0.02
_MIXING_ERROR = 0.08
_FEWEST_PIXELS = 4
# A colour that mixes could explain must be solid in this share of its pixels. Below it, lossy compression made it.
_LEAST_SOLID_SHARE = 0.15


def _sample(picture: Picture) -> tuple[Array, Array]:
    """Return evenly spread pixels that can be seen, and whether each is the corner of a patch of 2 by 2."""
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
    return pixels[seen], solid[seen]


def find_flat_colours(picture: Picture) -> Array | None:
    """Return a flat picture's colours, as rows of RGB in its own primaries, or None if it is not flat."""
    pixels, solid = _sample(picture)
    if not len(pixels):
        return None
    codes, firsts, copies, counts = np.unique(
        codes_of(pixels), return_index=True, return_inverse=True, return_counts=True
    )
    common = np.argsort(-counts, kind="stable")[:_MOST_TRIED]
    if counts[common].sum() < _LEAST_PLAIN_SHARE * len(pixels):
        return None
    rgb = srgb_of_codes(codes)
    solid_shares = np.bincount(copies, solid) / counts
    unclaimed = counts.copy()
    plain = np.zeros(len(codes), bool)
    found: list[int] = []
    # Solid colours go first, so that the colour of thin text is taken only if no mix of those explains it.
    for at in sorted(common.tolist(), key=lambda at: solid_shares[at] < _LEAST_SOLID_SHARE):
        around = np.abs(rgb - rgb[at]).max(axis=1) < _AROUND
        is_solid = solid_shares[at] >= _LEAST_SOLID_SHARE
        if counts[at] < _PEAK_SHARE * unclaimed[around].sum() and not _is_one_of_few(at, around, unclaimed):
            continue
        is_rare = counts[at] < _FEWEST_PIXELS and len(codes) > MOST_FLAT_COLOURS
        if is_rare or (found and not is_solid and unmix(rgb[[at]], rgb[found]).errors[0] < _MIXING_ERROR):
            continue
        found.append(at)
        unclaimed[at] = 0
        plain |= around
        if len(found) > MOST_FLAT_COLOURS:
            return None
    if counts[plain].sum() < _LEAST_PLAIN_SHARE * len(pixels):
        return None
    unexplained = unmix(rgb[~plain], rgb[found]).errors > _MIXING_ERROR
    if counts[~plain][unexplained].sum() > _MOST_UNEXPLAINED_SHARE * len(pixels):
        return None
    colours: Array = pixels[firsts[found], :3] / full_scale(pixels)
    return colours


def _is_one_of_few(at: int, around: Array, counts: Array) -> bool:
    """Return whether a colour and just two others make up nearly all round it, as white and off-whites may."""
    near = np.sort(counts[around])
    return bool(counts[at] >= near[-3:].min() and near[-3:].sum() > _NEARLY_ALL * near.sum())
