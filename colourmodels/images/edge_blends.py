"""Telling a flat picture's own colours from the blends that smooth their edges."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.colour import SLACK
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
    """Drop from a flat picture's palette the colours that only smooth its edges.

    Such a blend is rare, lies between two flat colours, and is itself spread over many shades.
    """
    srgb = np.array([entry.colour.srgb for entry in palette])
    exact = [counts.shares[np.abs(counts.srgb - row).max(axis=1) < SLACK].sum() for row in srgb]
    flat = [at for at, entry in enumerate(palette) if exact[at] > entry.share / 2]
    if sum(exact[at] for at in flat) < _FLAT_SHARE:
        return list(palette)
    kept = [
        entry
        for at, entry in enumerate(palette)
        if at in flat
        or entry.share > _BLEND_SHARE
        or not any(_lies_between(srgb[at], *ends) for ends in combinations(srgb[flat], 2))
    ]
    return with_shares(kept, counts)
