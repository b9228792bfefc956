"""Telling a flat picture's own colours from the blends that smooth their edges."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.images.colour_counts import ColourCounts
from colourmodels.images.extraction import Extracted, with_shares

_FLAT_SHARE = 0.95
_BLEND_SHARE = 0.01
# In sRGB, where programs mostly blend.
_OFF_THE_LINE = 0.04


def _lies_between(colour: Array, start: Array, end: Array) -> bool:
    along = np.clip((colour - start) @ (end - start) / np.sum((end - start) ** 2), 0, 1)
    return bool(np.linalg.norm(start + along * (end - start) - colour) < _OFF_THE_LINE)


def without_edge_blends(palette: Sequence[Extracted], counts: ColourCounts) -> list[Extracted]:
    """A blend is rare, lies between two flat colours, and is itself spread over many shades."""
    srgb = np.array([each.colour.srgb for each in palette])
    exact = [counts.shares[np.abs(counts.srgb - each).max(axis=1) < 0.5 / 255].sum() for each in srgb]
    flat = [at for at, each in enumerate(palette) if exact[at] > each.share / 2]
    if sum(exact[at] for at in flat) < _FLAT_SHARE:
        return list(palette)
    kept = [
        each
        for at, each in enumerate(palette)
        if at in flat
        or each.share > _BLEND_SHARE
        or not any(_lies_between(srgb[at], *ends) for ends in combinations(srgb[flat], 2))
    ]
    return with_shares(kept, counts)
