"""A map and a table of made-up figures, to judge a heat-map scale by."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QAccessible, QColor, QImage, QPainter, QPainterPath, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.arrays import Array
from widgets.drawing.painting import SMOOTH, ink_on, steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.reader.spoken import Spoken

_CORNER = 8
_LEVELS = 256
_WAVES = 90
_SEED = 11
# This share of the map lies beyond each end of the scale, so that the end steps show too.
_BEYOND = 0.015
_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_HOURS = range(8, 22, 2)
_NARROWEST_CELL = 34
_LOWEST_CELL = 20


def _draw_terrain(width: int, height: int) -> Array:
    """Return heights on about 0..1. They are a sum of waves, which two small matrices give at any size."""
    random = np.random.default_rng(_SEED)
    pitch = np.geomspace(3, 60, _WAVES)
    direction, phase = random.uniform(0, 2 * np.pi, (2, _WAVES))
    side = max(width, height)
    across = np.outer(pitch * np.cos(direction), (np.arange(width) - width / 2) / side) + phase[:, None]
    down = np.outer((np.arange(height) - height / 2) / side, pitch * np.sin(direction))
    strength = np.tile(pitch**-1.15, 2)
    rows = (np.hstack([np.cos(down), np.sin(down)]) * strength).astype(np.float32)
    heights = rows @ np.vstack([np.sin(across), np.cos(across)]).astype(np.float32)
    low, high = np.quantile(heights[::8, ::8], (_BEYOND, 1 - _BEYOND)).tolist()
    return np.asarray((heights - low) / max(high - low, 1e-6))


@lru_cache(maxsize=1)
def _draw_levels(width: int, height: int, count: int) -> Array:
    """Return each pixel's place along `count` steps, as a byte. Only the edges of bands lie between steps."""
    place = (_draw_terrain(width, height) * count).clip(0.5, count - 0.5)
    down, across = np.gradient(place)
    edge = np.rint(place)
    cover = ((place - edge) / (np.abs(down) + np.abs(across) + 1e-6)).clip(-0.5, 0.5)
    steps = (edge - 0.5 + cover).clip(0, count - 1)
    return np.asarray(np.rint(steps * _levels_in_a_step(count)).astype(np.uint8))


def _levels_in_a_step(count: int) -> int:
    return (_LEVELS - 1) // (count - 1)


class _Sample(QWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.colours: Sequence[QColor] = ()
        self.setAccessibleName(name)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(120, 96)

    def show_colours(self, colours: Sequence[QColor]) -> None:
        if colours != self.colours:
            self.colours = colours
            self.update()

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Chart)


class SampleMap(_Sample):
    def __init__(self) -> None:
        super().__init__("Sample map")

    def _draw(self) -> QImage:
        scale = self.devicePixelRatioF()
        width = round(self.width() * scale)
        height = round(self.height() * scale)
        count = min(len(self.colours), _LEVELS)
        image = QImage(_draw_levels(width, height, count).data, width, height, width, QImage.Format.Format_Indexed8)
        places = np.linspace(0, (count - 1) * _levels_in_a_step(count), len(self.colours))
        channels = np.transpose([(colour.red(), colour.green(), colour.blue()) for colour in self.colours])
        r, g, b = (np.rint(np.interp(np.arange(_LEVELS), places, codes)).astype(int) for codes in channels)
        image.setColorTable((0xFF000000 | r << 16 | g << 8 | b).tolist())
        image.setDevicePixelRatio(scale)
        return image

    def paintEvent(self, event: QPaintEvent) -> None:
        if len(self.colours) < 2:
            return
        with QPainter(self) as painter:
            painter.drawImage(0, 0, self._draw())
            # Painting over the corners is far quicker than filling a round shape with the picture.
            painter.setRenderHint(SMOOTH)
            whole = QRectF(self.rect())
            corners = QPainterPath()
            corners.addRect(whole)
            corners.addRoundedRect(whole, _CORNER, _CORNER)
            painter.fillPath(corners, grey(Theme.of(self.palette()).stage))
            painter.setPen(grey(128, 70))
            painter.drawRoundedRect(whole.adjusted(0.5, 0.5, -0.5, -0.5), _CORNER, _CORNER)


class SampleTable(_Sample):
    """Hours of the day by days of the week. It has as many of each as there is room for."""

    def __init__(self) -> None:
        super().__init__("Sample table")
        self.is_signed = False
        """Whether its figures run from below zero, as for a diverging scale."""
        self.setFont(steady_figures(self.font()))

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.colours:
            return
        metrics = self.fontMetrics()
        body = self.rect().adjusted(metrics.horizontalAdvance("Wed") + 8, metrics.height() + 4, 1, 1)
        days = _DAYS[: max(body.height() // _LOWEST_CELL, 2)]
        hours = _HOURS[: max(body.width() // _NARROWEST_CELL, 2)]
        lefts = np.linspace(body.left(), body.right() + 1, len(hours) + 1).astype(int).tolist()
        tops = np.linspace(body.top(), body.bottom() + 1, len(days) + 1).astype(int).tolist()
        down, across = np.indices((len(days), len(hours)))
        figures = np.sin(0.62 * across - 0.2) * np.cos(0.33 * down - 0.5) + 0.16 * np.sin(5 * across * (down + 1))
        shares = (figures - figures.min()) / np.ptp(figures)
        with QPainter(self) as painter:
            painter.setPen(grey(Theme.of(self.palette()).muted))
            for row, day in enumerate(days):
                box = QRect(0, tops[row], body.left(), tops[row + 1] - tops[row])
                painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, day)
            for column, hour in enumerate(hours):
                box = QRect(lefts[column], 0, lefts[column + 1] - lefts[column], body.top())
                painter.drawText(box, Qt.AlignmentFlag.AlignHCenter, f"{hour:02}h")
            for (row, column), share in np.ndenumerate(shares):
                width = lefts[column + 1] - lefts[column] - 1
                self._paint_cell(painter, QRect(lefts[column], tops[row], width, tops[row + 1] - tops[row] - 1), share)

    def _paint_cell(self, painter: QPainter, box: QRect, share: float) -> None:
        fill = self.colours[min(int(share * len(self.colours)), len(self.colours) - 1)]
        figure = round(100 * share) - 50 if self.is_signed else round(99 * share)
        painter.fillRect(box, fill)
        painter.setPen(ink_on(fill))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(figure).replace("-", "−"))
