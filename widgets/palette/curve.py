"""One channel along a run of swatches: points to drag, over the colours that they could take."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QBrush,
    QColor,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QTransform,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.arrays import Array
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.palettes.palette import Swatch
from colourmodels.spaces.base import Model
from widgets.controls.fields import channel_step
from widgets.drawing.channel_text import channel_text, range_text
from widgets.drawing.display import display
from widgets.drawing.painting import hatch, paint_dot, paint_marker, steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.handling.dragging import MoveMerger, stride
from widgets.palette.curve_backdrop import curve_backdrop
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Number, Spoken

_HUE = 2
_MARGIN = 8


class ChannelCurve(QWidget):
    grabbed = Signal(int)
    edited = Signal(float)
    """The value for the point in hand."""
    finished = Signal()

    def __init__(self, channel: int) -> None:
        super().__init__()
        self.channel = channel
        self.in_hand = 0
        self.swatch: Swatch | None = None
        """The swatch of the point in hand, for a screen reader."""
        self._model: Model | None = None
        self._gamut: Gamut = SRGB
        self._display = display()
        self._coordinates = np.zeros((0, 3))
        self._fills = list[QColor]()
        self._range = (0.0, 1.0)
        self._dragging = False
        self._backdrop: QImage | None = None
        self._draft = False
        self._offset = 0.0
        self._dragged_to: float | None = None
        self._moves = MoveMerger(self, self._move_to)
        self.setFont(steady_figures(self.font()))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(90, 80)

    def show_run(
        self, model: Model, gamut: Gamut, coordinates: Array, fills: Sequence[QColor], in_hand: int, draft: bool = False
    ) -> None:
        """Show a point for each row of `coordinates`, whose hues must run on past 360 without a jump.

        A `draft` has a softer picture behind it, which is quicker to draw.
        """
        if self._draft and not draft:
            self._backdrop = None
        self._draft = draft
        if self._dragging and self.channel == _HUE and len(coordinates) == len(self._coordinates):
            coordinates = coordinates + np.array(
                [0, 0, 360 * np.rint(np.median(self._coordinates[:, 2] - coordinates[:, 2]) / 360)]
            )
        if self._dragged_to is not None:
            # The run may be a few moves behind the hand.
            coordinates = coordinates.copy()
            coordinates[in_hand, self.channel] = self._dragged_to
        # The picture does not depend on the channel that runs up it.
        now, before = (np.delete(run, self.channel, axis=1) for run in (coordinates, self._coordinates))
        if (model, gamut, display()) != (self._model, self._gamut, self._display) or not np.array_equal(now, before):
            self._backdrop = None
            self._display = display()
        self._model = model
        self._gamut = gamut
        self._coordinates = coordinates
        self._fills = list(fills)
        self.in_hand = in_hand
        self._fit_range()
        self.setAccessibleName(f"{model.channels[self.channel].name} curve")
        self.update()

    def show_dragged(self, value: float) -> None:
        """Move the point that is being dragged, ahead of the rest of the run."""
        if self._dragging:
            self._dragged_to = value
            self._coordinates = self._coordinates.copy()
            self._coordinates[self.in_hand, self.channel] = value
            self.update()

    def _fit_range(self) -> None:
        """Fit the axis to the points, except during a drag, when it holds still."""
        if self._model is not None and not self._dragging:
            values = self._coordinates[:, self.channel]
            old = self._range
            most = self._model.extents(self._gamut)[self.channel]
            self._range = (
                (values.min() - 35, values.max() + 35) if self.channel == _HUE else (0, max(most, values.max()))
            )
            self._backdrop = self._backdrop if self._range == old else None

    @property
    def _value(self) -> float:
        value = float(self._coordinates[self.in_hand, self.channel])
        return value % 360 if self.channel == _HUE else value

    def spoken(self) -> Spoken:
        """The curve is spoken as a slider for the point in hand."""
        if self._model is None:
            return Spoken(QAccessible.Role.Slider)
        channel = self._model.channels[self.channel]
        swatch = self.swatch
        point = f"point {self.in_hand + 1} of {len(self._coordinates)}"
        parts = filter(None, (swatch.name[:200], colour_words(swatch.colour), point) if swatch else (point,))
        most = 360 if self.channel == _HUE else float(self._range[1])
        keys = "Left and Right choose a point, and Up and Down change it."
        return Spoken(
            QAccessible.Role.Slider,
            f"{self.accessibleName()}: {', '.join(parts)}",
            f"{range_text(0, most, channel)}. {keys}",
            number=Number(
                value=self._value, least=0, most=most, channel=channel, step=channel_step(channel), set=self._set
            ),
        )

    def _set(self, value: float) -> None:
        self.edited.emit(value)
        self.finished.emit()

    @property
    def _plot(self) -> QRectF:
        return QRectF(self.rect()).adjusted(1, self.fontMetrics().height() + 5, -1, -_MARGIN)

    def _points(self) -> list[QPointF]:
        plot = self._plot
        (low, high) = self._range
        count = len(self._coordinates)
        xs = plot.left() + (np.arange(count) + 0.5) * plot.width() / count
        ys = plot.bottom() - (self._coordinates[:, self.channel] - low) / (high - low) * plot.height()
        return list(map(QPointF, xs.tolist(), ys.tolist()))

    def point(self, index: int) -> QPointF:
        return self._points()[index]

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._model is None:
            return
        theme = Theme.of(self.palette())
        plot = self._plot
        shape = QPainterPath()
        shape.addRoundedRect(plot, 6, 6)
        self._backdrop = self._backdrop or curve_backdrop(
            self._model, self._gamut, self._display, self._coordinates, self.channel, self._range, self._draft
        )
        points = self._points()
        with QPainter(self) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            painter.setPen(grey(theme.muted))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignLeft, self._model.channels[self.channel].name)
            painter.setPen(grey(theme.text))
            painter.drawText(
                self.rect(), Qt.AlignmentFlag.AlignRight, channel_text(self._value, self._model.channels[self.channel])
            )
            scale = self.devicePixelRatioF()
            pattern = QBrush(hatch(theme, scale))
            pattern.setTransform(QTransform.fromScale(1 / scale, 1 / scale))
            painter.save()
            painter.setClipPath(shape)
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform, False)
            painter.fillRect(plot, pattern)
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(plot, self._backdrop)
            painter.restore()
            painter.strokePath(shape, QPen(grey(theme.text if self.hasFocus() else theme.line), 1.5))
            for pen in (QPen(grey(0, 110), 3), QPen(grey(255), 1.4)):
                painter.setPen(pen)
                # Qt draws separate smooth lines several times as fast as one smooth path, and dots hide the joints.
                painter.drawLines(list(map(QLineF, points, points[1:])))
            for point, fill in zip(points, self._fills, strict=True):
                paint_dot(painter, point, fill, radius=min(4, plot.width() / len(points) / 2.4))
            paint_marker(painter, points[self.in_hand], 6, fill=self._fills[self.in_hand])

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._model is not None:
            plot = self._plot
            count = len(self._coordinates)
            index = min(max(int((event.position().x() - plot.left()) / plot.width() * count), 0), count - 1)
            self.grabbed.emit(index)
            # The point moves by as much as the pointer does, so a click changes nothing.
            self._dragging = True
            self._offset = self.point(self.in_hand).y() - event.position().y()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._dragging:
            self._moves.add(event.position())

    def _move_to(self, position: QPointF) -> None:
        plot = self._plot
        (low, high) = self._range
        share = min(max((plot.bottom() - position.y() - self._offset) / plot.height(), 0), 1)
        self.edited.emit(low + share * (high - low))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._dragging:
            self._moves.flush()
            self._dragging = False
            self._dragged_to = None
            self.finished.emit()
            self._fit_range()
            self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._model is not None and event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.grabbed.emit(
                min(max(self.in_hand + (1 if event.key() == Qt.Key.Key_Right else -1), 0), len(self._coordinates) - 1)
            )
        elif self._model is not None and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            step = (
                channel_step(self._model.channels[self.channel])
                * stride(event)
                * (1 if event.key() == Qt.Key.Key_Up else -1)
            )
            self._set(min(max(self._coordinates[self.in_hand, self.channel] + step, self._range[0]), self._range[1]))
        else:
            super().keyPressEvent(event)
