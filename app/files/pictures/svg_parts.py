"""Drawing any part of an SVG again, at any size."""

import math
from dataclasses import dataclass
from xml.sax.saxutils import quoteattr

import numpy as np
from PIL import Image

from app.files.pictures.svg_colours import parse_declarations
from app.files.pictures.svg_drawing import draw
from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress
from colourmodels.images.picture import Picture, Region

# A style sheet's rules for `svg` reach the frame too, and these would then count twice.
_FRAME_STYLE = "opacity:1;filter:none;mask:none;clip-path:none;transform:none"
# A part is compared with the first drawing in cells, which are too coarse for sharpness to matter.
_MOST_CELLS_ACROSS = 48
_LEAST_CELL_SIDE = 3
_LONGEST_SIDE_COMPARED = 2000
_MOST_STEPS_APART = 20
_MOST_CELLS_APART = 0.5


@dataclass(frozen=True, eq=False)
class SvgDrawing:
    document: str
    """It has been prepared for resvg, and has a size in whole pixels."""
    options: dict[str, object]
    root_style: str

    def redraw(
        self, picture: Picture, box: tuple[float, float, float, float], width: int, height: int, progress: Progress
    ) -> Picture:
        left, top, right, bottom = box
        style = _FRAME_STYLE
        # resvg paints only the outermost element's background.
        if background := parse_declarations(self.root_style).get("background-color"):
            style += f";background-color:{background}"
        # A frame round the document leaves its percentages as they are, which a new viewBox would not.
        framed = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" style={quoteattr(style)}>'
            f'<svg width="{width}" height="{height}" viewBox="{left} {top} {right - left} {bottom - top}" '
            f'preserveAspectRatio="none" style="{_FRAME_STYLE}">{self.document}</svg></svg>'
        )
        samples, _ = draw(framed, self.options, progress)
        if not _looks_alike(samples, picture, box):
            raise ValueError("this part of the SVG comes out in other colours when it is drawn alone")
        return Picture(samples)


def _looks_alike(part: Array, picture: Picture, box: tuple[float, float, float, float]) -> bool:
    """Return whether a redrawn part has the colours of the first drawing. A filter or a style rule can upset that."""
    left, top, right, bottom = box
    sides = min(right - left, part.shape[1]), min(bottom - top, part.shape[0])
    across, down = (min(_MOST_CELLS_ACROSS, int(side / _LEAST_CELL_SIDE)) for side in sides)
    if min(across, down) < _LEAST_CELL_SIDE:
        return True
    x = math.floor(left)
    y = math.floor(top)
    first = picture.part(Region(x, y, math.ceil(right) - x, math.ceil(bottom) - y)).pixels
    step = math.ceil(max(first.shape) / _LONGEST_SIDE_COMPARED)
    within = (left - x) / step, (top - y) / step, (right - x) / step, (bottom - y) / step
    expected = _average_cells(first[::step, ::step], (across, down), within)
    found = _average_cells(part, (across, down), None)
    apart = np.abs(expected - found).max(axis=-1) > _MOST_STEPS_APART
    drawn = np.maximum(expected[..., 3], found[..., 3]) > 0
    return bool(apart.sum() <= _MOST_CELLS_APART * drawn.sum())


def _average_cells(pixels: Array, cells: tuple[int, int], box: tuple[float, float, float, float] | None) -> Array:
    premultiplied = Image.fromarray(pixels).convert("RGBa")
    return np.asarray(premultiplied.resize(cells, Image.Resampling.BILINEAR, box), np.int16)
