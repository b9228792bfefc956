"""Text over a photograph, whose edges are lost among the photograph's own. It is found by its one colour."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.images.picture import Region
from colourmodels.images.text.found import FoundText
from colourmodels.images.text.lines import find_lines, take_pixels
from colourmodels.images.text.shapes import looks_like_text
from colourmodels.images.text.unmixing import distances_from, is_on_flat_ground, unmix_by_ink

_WHITE = 255, 255, 255
_MOST_INKS = 3
# In 8-bit values. The close tolerance parts letters from a pale photograph, and the loose one keeps thin ones whole.
_TOLERANCES = 30, 75
_DIFFERENT_INK = 20
_LEAST_WIDTH = 1.5


def _choose_inks(area: Region, found: Sequence[FoundText]) -> list[tuple[int, ...]]:
    """Return white, which most such text is, and the colours of the most text that was found here by its edges."""
    amounts = Counter[tuple[int, ...]]()
    for text in found:
        if text.is_worst_part and min(text.box.grown(0, area)[2:]) > 0:
            amounts[tuple(to_bytes(text.colour))] += text.box.width * text.box.height
    inks: list[tuple[int, ...]] = [_WHITE]
    for ink, _ in amounts.most_common():
        if all(math.dist(ink, other) > _DIFFERENT_INK for other in inks):
            inks.append(ink)
    return inks[:_MOST_INKS]


def _find_ink(planes: Array, area: Region, ink: Array) -> Iterator[FoundText]:
    distances = distances_from(planes[:, *area.slices], ink)
    whole = Region(0, 0, planes.shape[2], planes.shape[1])
    for tolerance in _TOLERANCES:
        is_near = distances <= tolerance
        # Thickened, as the edges of letters are, so that they join into lines by the same rules.
        is_near[:-1] |= is_near[1:]
        is_near[:, :-1] |= is_near[:, 1:]
        for line in find_lines(is_near):
            box = line._replace(left=area.left + line.left, top=area.top + line.top).grown(1, whole)
            if box.width < _LEAST_WIDTH * box.height:
                continue
            pixels = take_pixels(planes, box)
            unmixed = unmix_by_ink(pixels, ink, tolerance)
            if unmixed and not is_on_flat_ground(pixels) and looks_like_text(unmixed):
                yield unmixed.as_text(box)


def find_over_picture(planes: Array, area: Region, found: Sequence[FoundText]) -> list[FoundText]:
    """Search one photograph's area, given the texts that have been found by their edges."""
    return [text for ink in _choose_inks(area, found) for text in _find_ink(planes, area, np.array(ink))]
