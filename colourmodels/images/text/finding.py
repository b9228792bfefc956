"""The lines of text in a picture, with their colours."""

from dataclasses import replace

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.colour import from_bytes
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.progress import Progress, part, unwatched
from colourmodels.images.picture import Picture, Region, eight_bits
from colourmodels.images.text.components import find_components
from colourmodels.images.text.edges import find_edges
from colourmodels.images.text.found import Doubt, FoundText
from colourmodels.images.text.lines import find_lines, take_pixels
from colourmodels.images.text.over_pictures import find_over_picture
from colourmodels.images.text.overlaps import drop_nested, join_parts_of_lines, reconcile
from colourmodels.images.text.shapes import looks_like_text
from colourmodels.images.text.spans import part_by_colour
from colourmodels.images.text.unmixing import INKED, distances_from, find_worst_beside, is_on_flat_ground, unmix

MOST_PIXELS = 60_000_000
_MOST_LINES = 20_000
_LEAST_SIDE = 6
_LEAST_WIDTH = 0.8
# A shape that spans this share of a box, both ways, is a frame round what the box was drawn for.
_FRAME = 0.7
# A box holds one line if it is at most this many times as high as its words, and has missed some if they span less
# than this share of it. Their figure then gives way to one for the whole box that is below this share of it.
_ONE_LINE = 3.5
_MOST_OF_A_LINE = 0.75
_CLEARLY_WORSE = 0.9


def _planes_of(picture: Picture) -> Array:
    """Return 8-bit planes of shape (3, height, width). What is transparent lies over white."""
    pixels = eight_bits(picture.pixels)
    planes = np.array(np.moveaxis(pixels[..., :3], -1, 0), order="C")
    if not picture.opaque:
        for plane in planes:
            plane[:] = 255 - ((255 - plane).astype(np.uint16) * pixels[..., 3] + 127) // 255
    return planes


def _find_by_edges(planes: Array, edges: Array, progress: Progress) -> list[FoundText]:
    lines = find_lines(edges)
    if len(lines) > _MOST_LINES:
        raise ValueError(f"it has over {_MOST_LINES:,} shapes that might be lines of text; check a region of it")
    found = []
    for number, line in enumerate(lines):
        progress(number / len(lines))
        for box in part_by_colour(planes, edges, line):
            if box.height >= _LEAST_SIDE and box.width >= _LEAST_WIDTH * box.height:
                unmixed = unmix(take_pixels(planes, box))
                if looks_like_text(unmixed):
                    found.append(unmixed.as_text(box))
    return drop_nested(found)


def _find_lines_of_text(planes: Array, progress: Progress) -> list[FoundText]:
    edges, photographs = find_edges(planes)
    by_edges = _find_by_edges(planes, edges, part(progress, 0.2, 0.8))
    by_ink = []
    for number, area in enumerate(photographs):
        progress(0.8 + 0.2 * number / len(photographs))
        by_ink += find_over_picture(planes, area, by_edges)
    return join_parts_of_lines(reconcile(by_edges, by_ink))


def _enclose(flags: Array) -> Region:
    rows, columns = (np.flatnonzero(flags.any(axis=axis)).tolist() for axis in (1, 0))
    return Region(columns[0], rows[0], columns[-1] - columns[0] + 1, rows[-1] - rows[0] + 1)


def _measure_whatever_is_there(planes: Array) -> list[FoundText]:
    """Measure a box's marks against its usual colour. Those may be an icon, or one letter on a button."""
    distances = distances_from(planes, np.median(planes.reshape(3, -1), axis=1))
    is_marked = distances > INKED * distances.max()
    if not is_marked.any():
        return []
    whole = Region(0, 0, planes.shape[2], planes.shape[1])
    box = whole if is_marked.all() else _enclose(~is_marked)
    left, top, right, bottom = boxes = find_components(is_marked[box.slices]).boxes
    is_clear = (left > 0) & (top > 0) & (right < box.width) & (bottom < box.height)
    is_frame = (right - left > _FRAME * box.width) & (bottom - top > _FRAME * box.height)
    marks = boxes[:, is_clear & ~is_frame] if (is_clear & ~is_frame).any() else boxes[:, is_clear]
    if marks.size:
        left, top = marks[:2].min(axis=1).tolist()
        right, bottom = marks[2:].max(axis=1).tolist()
        box = Region(box.left + left, box.top + top, right - left, bottom - top).grown(2, box)
    else:
        box = whole
    return [unmix(take_pixels(planes, box)).as_text(box)]


def _run_to_the_ends(planes: Array, found: list[FoundText]) -> list[FoundText]:
    """Where a box round one line on a picture shows only some of its words, take the rest to be of their colour.

    The words that could not be found are the very ones that are hardest to read.
    """
    _, height, width = planes.shape
    widest = max(found, key=lambda text: text.box.width)
    is_one_line = height <= _ONE_LINE * widest.box.height
    is_sure = any(text.doubt is None and not text.is_worst_part for text in found)
    if is_sure or not is_one_line or widest.box.width > _MOST_OF_A_LINE * width or is_on_flat_ground(planes):
        return found
    box = widest.box._replace(left=0, width=width)
    rows = planes[:, *box.grown(1, Region(0, 0, width, height)).slices]
    ground = from_bytes(*map(int, find_worst_beside(rows, np.array(to_bytes(widest.colour)))))
    whole_line = FoundText(box, widest.colour, ground, is_worst_part=True, doubt=Doubt.BUSY)
    least_found = min(text.contrast.ratio for text in found)
    return [whole_line] if whole_line.contrast.ratio < _CLEARLY_WORSE * least_found else found


def find_texts(picture: Picture, region: Region | None = None, progress: Progress = unwatched) -> list[FoundText]:
    """Return each line of text, or each stretch of one colour in a line, from the least contrast to the most.

    If a `region` holds nothing that looks like text, whatever marks it has are measured. Raises ValueError if the
    region is not inside the picture, or there is too much to search.
    """
    subject = picture.part(region)
    if subject.whole.width * subject.whole.height > MOST_PIXELS:
        raise ValueError(f"text is looked for in up to {MOST_PIXELS // 10**6} megapixels; check a region of it")
    planes = _planes_of(subject)
    found = _find_lines_of_text(planes, progress)
    if region is not None:
        found = _run_to_the_ends(planes, found) if found else _measure_whatever_is_there(planes)
        found = [
            replace(text, box=text.box._replace(left=region.left + text.box.left, top=region.top + text.box.top))
            for text in found
        ]
    return sorted(found, key=lambda text: (text.contrast.ratio, text.box.top, text.box.left))
