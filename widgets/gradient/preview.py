"""A gradient at full size. Dragging on it turns a linear gradient, and moves the centre of any other."""

import math
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QEnterEvent, QImage, QKeyEvent, QMouseEvent, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress
from colourmodels.design.gradients.design import LINEAR, Design, Shape
from colourmodels.design.gradients.geometry import angle_towards, centre_of, direction_of, linear_angle, positions_at
from colourmodels.design.gradients.pixels import draw_gradient, table_indices, table_positions
from colourmodels.profiles.display import Display
from widgets.drawing.display import display
from widgets.drawing.gradient_tables import for_screen, is_opaque, packed_colours
from widgets.drawing.painting import SMOOTH, as_image, chequerboard, paint_marker
from widgets.drawing.theme import Theme, grey
from widgets.handling.dragging import ARROWS, MoveMerger, stride
from widgets.reader.spoken import Spoken, spoken_view

_CORNER = 12
_DRAFT_TABLE = 1024
_MOST_DRAFT_PIXELS = 250_000
# While the shape is dragged, every move has to find each pixel's position afresh.
_MOST_RESHAPED_PIXELS = 70_000
# A drag comes to rest on a multiple of 45°, or on the middle or an edge, when it is this near.
_SNAP_DEGREES = 3
_SNAP_SHARE = 0.015
# As a share of the shorter side.
_ARM = 0.3


@lru_cache(maxsize=1)
def _draft_indices(shape: Shape, reach: float, width: int, height: int) -> Array:
    """Return each pixel's place in the table of colours. It lasts through any drag of a stop or its colour."""
    x, y = (np.arange(size, dtype=np.float32) + 0.5 for size in (width, height))
    return table_indices(positions_at(shape, width, height, x, y[:, None]), reach, _DRAFT_TABLE)


def exact_picture(design: Design, width: int, height: int, screen: Display, progress: Progress) -> QImage:
    """Draw a gradient as it would be saved. This is slow enough to need a worker."""
    pixels = draw_gradient(design, width, height, progress, partial(for_screen, screen))
    image = QImage(pixels.data, width, height, 4 * width, QImage.Format.Format_RGBA8888)
    return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)


def _snap(value: float, step: float, near: float) -> float:
    nearest = round(value / step) * step
    return float(nearest) if abs(value - nearest) <= near else value


class GradientPreview(QWidget):
    """It shows a quick draft of each new gradient, until its owner gives it the `exact_picture`."""

    reshaped = Signal(object)
    finished = Signal()
    outdated = Signal()
    """The picture on show has become a draft."""

    def __init__(self) -> None:
        super().__init__()
        self.design: Design | None = None
        self.exact: QImage | None = None
        self._screen = display()
        self._draft: Array | None = None
        self._is_hovered = False
        self._is_dragged = False
        self._moves = MoveMerger(self, self._drag_to)
        self.setAccessibleName("Gradient preview")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumHeight(120)
        self.setCursor(Qt.CursorShape.CrossCursor)

    @property
    def pixel_size(self) -> tuple[int, int]:
        scale = self.devicePixelRatioF()
        return max(1, round(self.width() * scale)), max(1, round(self.height() * scale))

    def show_design(self, design: Design) -> None:
        if design != self.design or display() is not self._screen:
            self.design = design
            self._screen = display()
            self._forget_pictures()

    def show_exact(self, picture: QImage) -> None:
        self.exact = picture
        self.update()

    def _forget_pictures(self) -> None:
        self.exact = None
        self._draft = None
        self.update()
        self.outdated.emit()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.DevicePixelRatioChange):
            self._forget_pictures()
        return super().event(event)

    def spoken(self) -> Spoken:
        if self.design is None:
            return spoken_view(self.accessibleName())
        shape = self.design.shape
        if shape.kind == LINEAR:
            return spoken_view(f"Linear gradient at {self._angle(shape):.0f} degrees", "Arrows turn it.")
        across, down = shape.centre
        return spoken_view(
            f"{shape.kind} gradient from {across:.0%} across, {down:.0%} down", "Arrows move its centre."
        )

    def _angle(self, shape: Shape) -> float:
        return linear_angle(shape, self.width(), self.height())

    def _draft_of(self, design: Design) -> QImage:
        if self._draft is None:
            most = _MOST_RESHAPED_PIXELS if self._is_dragged else _MOST_DRAFT_PIXELS
            shrink = max(1, math.sqrt(self.width() * self.height() / most))
            width, height = (max(1, round(side / shrink)) for side in (self.width(), self.height()))
            table = packed_colours(design, table_positions(design, _DRAFT_TABLE), self._screen)
            self._draft = table.take(_draft_indices(design.shape, design.reach, width, height))
        return as_image(self._draft, is_opaque(design))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.design is None:
            return
        box = QRectF(self.rect())
        with QPainter(self) as painter:
            if not is_opaque(self.design):
                painter.fillRect(box, chequerboard(10))
            painter.drawImage(box, self._draft_of(self.design) if self.exact is None else self.exact)
            painter.setRenderHint(SMOOTH)
            self._paint_frame(painter, box)
            if self._is_hovered or self.hasFocus():
                self._paint_handle(painter, self.design.shape)

    def _paint_frame(self, painter: QPainter, box: QRectF) -> None:
        """Cover the picture's corners, which costs far less than clipping all of it to a smooth shape."""
        theme = Theme.of(self.palette())
        corners = QPainterPath()
        corners.addRect(box)
        corners.addRoundedRect(box, _CORNER, _CORNER)
        painter.fillPath(corners, grey(theme.stage))
        painter.setPen(QPen(grey(theme.text), 2) if self.hasFocus() else QPen(grey(128, 60), 1))
        inset = painter.pen().widthF() / 2
        painter.drawRoundedRect(box.adjusted(inset, inset, -inset, -inset), _CORNER - inset, _CORNER - inset)

    def _paint_handle(self, painter: QPainter, shape: Shape) -> None:
        handle = QPointF(*centre_of(shape, self.width(), self.height()))
        if shape.kind == LINEAR:
            middle = QRectF(self.rect()).center()
            direction = QPointF(*direction_of(self._angle(shape)))
            handle = middle + direction * (_ARM * min(self.width(), self.height()))
            for ink, width in ((grey(0, 110), 3.5), (grey(255), 1.5)):
                painter.setPen(QPen(ink, width, c=Qt.PenCapStyle.RoundCap))
                painter.drawLine(middle, handle - direction * 9)
        paint_marker(painter, handle, 8, fill=grey(0, 0))

    def enterEvent(self, event: QEnterEvent) -> None:
        self._is_hovered = True
        self.update()

    def leaveEvent(self, event: QEvent) -> None:
        self._is_hovered = False
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        # A click alone changes nothing.
        event.accept()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._is_dragged = True
            self._moves.add(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._moves.flush()
        self._is_dragged = False
        self.finished.emit()

    def _drag_to(self, point: QPointF) -> None:
        if self.design is None:
            return
        shape = self.design.shape
        if shape.kind == LINEAR:
            angle = angle_towards(point.x() - self.width() / 2, point.y() - self.height() / 2)
            self._turn_to(shape, _snap(round(angle), 45, _SNAP_DEGREES))
        else:
            shares = point.x() / self.width(), point.y() / self.height()
            self._move_centre(shape, *(_snap(share, 0.5, _SNAP_SHARE) for share in shares))

    def _turn_to(self, shape: Shape, angle: float) -> None:
        self.reshaped.emit(replace(shape, angle=angle % 360, corner=""))

    def _move_centre(self, shape: Shape, *shares: float) -> None:
        across, down = (round(min(max(share, 0.0), 1.0), 2) for share in shares)
        self.reshaped.emit(replace(shape, centre=(across, down)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.design is None or event.key() not in ARROWS:
            super().keyPressEvent(event)
            return
        shape = self.design.shape
        across, down = (step * max(stride(event), 1) for step in ARROWS[event.key()])
        if shape.kind == LINEAR:
            self._turn_to(shape, round(self._angle(shape)) + across - down)
        else:
            self._move_centre(shape, shape.centre[0] + across / 100, shape.centre[1] + down / 100)
        self.finished.emit()
