"""Painting a slider's track and handle, in device pixels. A drag paints seven or more in every frame."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QWidget

from colourmodels.core.arrays import Array
from widgets.drawing.painting import SMOOTH, as_image, chequerboard, stamp_marker
from widgets.drawing.theme import Theme, grey
from widgets.views.spec import Overlay
from widgets.views.track import Track, backdrop

INSET = 11
"""From the widget's side to the end of the axis."""
_OPAQUE = 0xFF000000
_HAIRLINE = QPen(grey(128, 70), 1)


class TrackShape(NamedTuple):
    scale: float
    left: int
    top: int
    height: int
    length: int
    """The pixels along the axis."""
    outline: QPainterPath
    samples: Array
    """The track's pixel for each of the widget's columns. The end colours run on into the rounded caps."""
    axis: tuple[float, float, float]
    """Where the handle starts, how far it travels, and its height."""


@lru_cache(maxsize=16)
def track_shape(width: int, height: int, thickness: int | None, scale: float) -> TrackShape:
    thickness = thickness or height - 2
    top = round((height - thickness) / 2 * scale)
    thick = round(thickness * scale)
    left = round(INSET * scale)
    count = max(2, round((width - 2 * INSET) * scale))
    cap = round(7 * scale)
    outline = QPainterPath()
    outline.addRoundedRect(QRectF(left - cap, top, count + 2 * cap, thick), cap, cap)
    samples = np.arange(-left, count + left).clip(0, count - 1)
    axis = INSET * scale, (width - 2 * INSET) * scale, height / 2 * scale
    return TrackShape(
        scale=scale, left=left, top=top, height=thick, length=count, outline=outline, samples=samples, axis=axis
    )


def paint_track(
    slider: QWidget, shape: TrackShape, track: Track | None, overlay: Overlay | None, handle: float | None, focus: bool
) -> None:
    """Paint a slider whose `handle` is at a fraction of the axis. With no `overlay`, a chequerboard shows through."""
    theme = Theme.of(slider.palette())
    scale = shape.scale
    with QPainter(slider) as painter:
        painter.setRenderHint(SMOOTH)
        if scale != 1:
            painter.scale(1 / scale, 1 / scale)
        if track is None:
            painter.fillPath(shape.outline, grey(theme.line))
        else:
            _paint_colours(painter, shape, track, overlay, theme)
        painter.strokePath(shape.outline, QPen(grey(theme.text), 2 * scale) if focus else _HAIRLINE)
        if handle is not None:
            start, travel, middle = shape.axis
            fill: QColor | None = None
            if track is None:
                fill = grey(theme.muted)
            elif overlay:
                fill = _colour_at(track, handle)
            stamp_marker(painter, start + handle * travel, middle, 8 * scale, scale, fill)


def _paint_colours(painter: QPainter, shape: TrackShape, track: Track, overlay: Overlay | None, theme: Theme) -> None:
    pixels = track.pixels.take(shape.samples, axis=1)
    if overlay is None:
        painter.fillPath(shape.outline, chequerboard(shape.height // 3 + 1))
    elif pixels.min() < _OPAQUE:
        painter.fillPath(shape.outline, backdrop(overlay, theme, shape.scale))
    painter.fillPath(shape.outline, QBrush(as_image(pixels)))
    if track.given_up is not None and overlay:
        _paint_given_up(painter, shape, track.given_up, backdrop(overlay, theme, shape.scale))
    for place, pen in track.edge_pens(theme, shape.scale):
        x = shape.left + 0.5 + place * (shape.length - 1)
        painter.setPen(pen)
        painter.drawLine(QPointF(x, shape.top), QPointF(x, shape.top + shape.height))


def _paint_given_up(painter: QPainter, shape: TrackShape, given_up: Array, pattern: QBrush) -> None:
    """Paint a thin edge of the pattern under the stretches that have less chroma than is wanted."""
    flags = given_up.take(shape.samples)
    band = round(shape.height * 0.28)
    flags[0] = flags[-1] = False
    for start, end in (np.flatnonzero(flags[1:] != flags[:-1]) + 1).reshape(-1, 2).tolist():
        painter.setClipRect(start, shape.top + shape.height - band, end - start, band)
        painter.fillPath(shape.outline, pattern)
    painter.setClipping(False)


def _colour_at(track: Track, fraction: float) -> QColor | None:
    """Return the track's colour at a fraction, or just beside it at the gamut's edge. None if it is outside."""
    last = track.pixels.shape[1] - 1
    middle = round(fraction * last)
    for place in (middle, max(middle - 1, 0), min(middle + 1, last)):
        if (pixel := track.pixels.item(place)) >= _OPAQUE:
            return QColor.fromRgb(pixel)
    return None
