"""The pairs in a set of colours that can be read as text on a ground."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.measures.contrast import LARGE_TEXT_RATIO, contrast_ratios


class ReadablePair(NamedTuple):
    text: int
    ground: int
    """Both are places among the colours."""
    ratio: float


def readable_pairs(colours: Sequence[Colour]) -> list[ReadablePair]:
    """Return the best text for each opaque colour as a ground, if it passes at least for large text. Best first.

    Colours are measured as their hex codes, which is what a reader of the list will use.
    """
    opaque = [place for place, colour in enumerate(colours) if colour.alpha == 1]
    if not opaque:
        return []
    srgb = np.array([to_bytes(colours[place]) for place in opaque]) / 255
    ratios = contrast_ratios(srgb[:, None], srgb[None, :])
    pairs = [
        ReadablePair(text=opaque[int(row.argmax())], ground=ground, ratio=float(row.max()))
        for ground, row in zip(opaque, ratios, strict=True)
    ]
    return sorted((pair for pair in pairs if pair.ratio >= LARGE_TEXT_RATIO), key=lambda pair: -pair.ratio)
