"""Whether some ink has the shape of writing, and not that of icons, a chart, a rule or a photograph's detail.

The limits were set on pages whose text the browser listed. Lengths are in the ink's own heights.
"""

from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.images.text.components import find_runs
from colourmodels.images.text.unmixing import INKED, Unmixed

_LEAST_HEIGHT = 5
_LEAST_WIDTH = 0.8
_MOST_FILL = 0.68
_THINNEST_STROKE = 0.045
_THICKEST_STROKE = 0.4
_LEAST_STROKES = 1.9
_LEAST_STROKES_A_HEIGHT = 0.9
_MOST_STRAY = 0.25
_MOST_INK_OUTSIDE = 0.2


class _Shape(NamedTuple):
    height: int
    """This alone is in pixels."""
    width: float
    fill: float
    """The share of the box that is ink."""
    stroke: float
    """The thickness of its strokes."""
    strokes: float
    """The number of strokes that a row through its middle crosses."""
    storeys: float
    """The share of its columns that cross two strokes or more, as those of an e do."""
    pieces: int
    narrowest_piece: float
    narrowest_gap: float
    on_baseline: float
    """The share of its pieces that stand on one line."""
    frame: float
    """How full the fullest row is near its top, or near its bottom, whichever is less."""


def _measure(ink: Array) -> _Shape:
    """Measure a mask whose first and last rows have some ink."""
    height = len(ink)
    is_used = np.asarray(ink.any(axis=0))
    starts, stops = find_runs(is_used)
    width = stops[-1] - starts[0]
    row_sums = np.count_nonzero(ink, axis=1)
    across = np.count_nonzero(ink[:, 1:] > ink[:, :-1], axis=1)
    down = np.count_nonzero(ink[1:] > ink[:-1], axis=0) + ink[0]
    feet = np.sort(np.logical_or.reduceat(ink, starts, axis=1)[::-1].argmax(axis=0))
    rim = max(2, height // 6)
    return _Shape(
        height=height,
        width=width / height,
        fill=row_sums.sum() / width / height,
        stroke=2 * row_sums.sum() / (across.sum() + down.sum()) / height,
        strokes=np.sort(across)[height // 2 :].sum() / (height - height // 2),
        storeys=np.count_nonzero(down > 1) / np.count_nonzero(is_used),
        pieces=len(starts),
        narrowest_piece=(stops - starts).min() / height,
        narrowest_gap=(starts[1:] - stops[:-1]).min(initial=width) / height,
        on_baseline=np.count_nonzero(np.abs(feet - feet[len(feet) // 2]) <= max(1, height // 20)) / len(feet),
        frame=min(row_sums[:rim].max(), row_sums[-rim:].max()) / width,
    )


def _is_made_of_strokes(shape: _Shape) -> bool:
    return (
        shape.width >= _LEAST_WIDTH
        and shape.fill <= _MOST_FILL
        # Smoothing thickens a small bold stroke by up to a pixel.
        and _THINNEST_STROKE <= shape.stroke <= _THICKEST_STROKE + 1 / shape.height
        and shape.strokes >= max(_LEAST_STROKES, _LEAST_STROKES_A_HEIGHT * shape.width)
    )


def _is_a_chart(shape: _Shape) -> bool:
    """Bars, lines and quotation marks have one storey. So do words such as "in", but they are short and small."""
    return shape.storeys < 0.03 and (shape.width > 1.5 or shape.height > 24 or shape.strokes < 2.5)


def _is_one_drawing(shape: _Shape) -> bool:
    """Letters that all touch, as small or joined-up ones do, are wider and busier than an icon or an outline."""
    least_width = 1.15 if shape.height < 16 or shape.strokes > 5 else 2.2
    is_a_word = shape.width >= least_width and shape.strokes >= 3 and shape.storeys >= 0.15 and shape.stroke > 0.08
    return shape.pieces == 1 and not is_a_word


def _is_a_row_of_icons(shape: _Shape) -> bool:
    return shape.pieces > 1 and shape.narrowest_piece > 0.7 and shape.narrowest_gap > 0.4


def _is_a_box(shape: _Shape) -> bool:
    return shape.frame > 0.8


def _stands_out_from_detail(shape: _Shape, stray: float, ink_outside: float) -> bool:
    """A photograph has many shapes that are a little like letters, so text on one must be a clear row of them."""
    return shape.strokes >= 4 and shape.pieces >= 3 and shape.on_baseline >= 0.6 and max(stray, ink_outside) < 0.14


def looks_like_text(unmixed: Unmixed) -> bool:
    ink = unmixed.cover > INKED
    rows = np.flatnonzero(ink.any(axis=1))
    ink_outside = float(np.abs(unmixed.cover[[0, -1]]).mean())
    if len(rows) < _LEAST_HEIGHT or unmixed.stray > _MOST_STRAY or ink_outside > _MOST_INK_OUTSIDE:
        return False
    shape = _measure(ink[rows[0] : rows[-1] + 1])
    if not _is_made_of_strokes(shape):
        return False
    if any(is_other(shape) for is_other in (_is_a_chart, _is_one_drawing, _is_a_row_of_icons, _is_a_box)):
        return False
    return unmixed.is_even or _stands_out_from_detail(shape, unmixed.stray, ink_outside)
