"""A picture that can be zoomed, panned, sampled and have regions dragged on it, by mouse or by keys."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPoint, QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPen, QResizeEvent, QWheelEvent

from colourmodels.core.colour import Colour
from colourmodels.images.picture import Picture, Region, average
from colourmodels.palettes.palette import Swatch
from widgets.drawing.painting import chequerboard, ink_on, paint_marker, qcolour
from widgets.drawing.theme import Theme, grey
from widgets.handling.dragging import ARROWS
from widgets.image.outlines import Outline, paint_outline
from widgets.image.preview import Layer
from widgets.image.sight import Box, Redrawn, Sight, box_of
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken, spoken_view

HELP = (
    "Click to take a colour, or drag a region. Drag a pin to move it, and double-click it to lock it. "
    "The wheel zooms and a right drag pans. "
    "By keys: arrows move, Shift+arrows make a region, Enter takes it, + and − zoom, 0 fits."
)
_PIN = 11
# A press that moves fewer pixels than this is still a click.
_SLIP = 4
ZOOM_STEP = 1.5
# These zooms are before the screen's scale, so that they look the same on any screen.
_MOST_ZOOM = 64
_MOST_VECTOR_ZOOM = 1024
_LEAST_ZOOM_FOR_SQUARE_PIXELS = 6
_FIT_MARGIN = 2
_READABLE_HEIGHT = 20


class Pin(NamedTuple):
    x: int
    y: int
    colour: Colour
    text: str
    movable: bool = False
    locked: bool = False


class Canvas(pg.GraphicsView):  # type: ignore[misc]
    """Over a coarse picture of the whole lies a fine one of what is in sight; its owner supplies both."""

    region_chosen = Signal(object)
    """It carries a `Region` of more than one pixel."""
    sampled = Signal(object)
    """It carries the clicked pixel or the dragged region, as a `Picture` of the original's own pixels."""
    pixel_chosen = Signal(int, int)
    view_changed = Signal()
    pin_chosen = Signal(int)
    pin_moved = Signal(int, int, int)
    """Which pin, and the pixel that it has been dragged to."""
    pin_double_clicked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.bounds = Region(0, 0, 1, 1)
        self.picture: Picture | None = None
        """The original, from which colours are taken, whatever the layers show."""
        self.is_vector = False
        self.layers: list[Layer] = []
        self._redrawn: Redrawn | None = None
        self.fitted = True
        self.title = ""
        self._regions: Sequence[Region] = ()
        self._pins: Sequence[Pin] = ()
        self._outlines: Sequence[Outline] = ()
        self._anchor: QPointF | None = None
        self._corner = QPointF()
        self._panning: QPointF | None = None
        self._cursor_shown = False
        self._held_pin: tuple[int, QPointF | None] | None = None
        """The pin in hand and, until it has really moved, where it was pressed."""
        self.box = pg.ViewBox(lockAspect=True, invertY=True, enableMenu=False, enableMouse=False, defaultPadding=0)
        self.setCentralItem(self.box)
        self.box.sigRangeChanged.connect(lambda *_: self._follow_range())
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        # The layers are painted as the background, which pyqtgraph would keep.
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        self.setProperty("main", True)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setAcceptDrops(False)
        self.setMinimumSize(120, 120)
        self.setAccessibleName("Picture")
        self.setAccessibleDescription(HELP)

    @property
    def zoom(self) -> float:
        """The number of device pixels across one pixel of the picture."""
        return float(self.width() * self.devicePixelRatioF() / self.box.viewRect().width())

    def _follow_range(self) -> None:
        self.viewport().update()
        self.view_changed.emit()

    def set_picture(self, picture: Picture | None) -> None:
        self.picture = picture
        self.bounds = picture.whole if picture else Region(0, 0, 1, 1)
        self._corner = QPointF(self.bounds.width / 2, self.bounds.height / 2)
        self.layers = []
        self._redrawn = None
        self.fit()

    def fit(self) -> None:
        """Show all of the picture, with room under it for its title."""
        caption = self.fontMetrics().height() + 12 if self.title else 0
        room = QSizeF(max(1, self.width() - 2 * _FIT_MARGIN), max(1, self.height() - 2 * _FIT_MARGIN - caption))
        zoom = min(room.width() / self.bounds.width, room.height() / self.bounds.height)
        view = QRectF(0, 0, self.width() / zoom, self.height() / zoom)
        view.moveCenter(QPointF(self.bounds.width / 2, (self.bounds.height + caption / zoom) / 2))
        self.fitted = True
        self.box.setRange(view, padding=0)

    def follow(self, other: "Canvas") -> None:
        self.fitted = other.fitted
        if other.fitted:
            self.fit()
        else:
            self.box.setRange(other.box.viewRect(), padding=0)

    def zoom_by(self, factor: float, centre: QPointF | None = None) -> None:
        sight = self.box.viewRect()
        most = _MOST_VECTOR_ZOOM if self.is_vector else _MOST_ZOOM
        if factor < 1 and sight.width() / factor > self.bounds.width and sight.height() / factor > self.bounds.height:
            self.fit()
        elif factor < 1 or self.zoom / self.devicePixelRatioF() < most:
            self.fitted = False
            self.box.scaleBy((1 / factor, 1 / factor), centre)

    def reveal(self, region: Region, zoomed: bool) -> None:
        """Bring a region into view, and if `zoomed`, enlarge it until text of its height can be read."""
        box = QRectF(*region)
        if zoomed:
            zoom = min(_READABLE_HEIGHT / region.height, 0.9 * self.width() / region.width)
            self.zoom_by(zoom * self.devicePixelRatioF() / self.zoom)
        if not self.fitted and (zoomed or not self.box.viewRect().contains(box)):
            self._pan(box.center() - self.box.viewRect().center())

    def sight(self) -> Sight:
        view = self.box.viewRect()
        left = min(max(view.left(), 0), self.bounds.width - 1 / self.zoom)
        top = min(max(view.top(), 0), self.bounds.height - 1 / self.zoom)
        right = min(max(view.right(), 1 / self.zoom), self.bounds.width)
        bottom = min(max(view.bottom(), 1 / self.zoom), self.bounds.height)
        box = max(left, 0), max(top, 0), right, bottom
        size = self._on_device_pixels(box).size() * self.devicePixelRatioF()
        return Sight(box, round(size.width()), round(size.height()))

    def show_layers(self, whole: Layer, detail: Layer | None, redrawn: Redrawn | None) -> None:
        """`redrawn` is the sharp original of a vector picture's layer, if it has one."""
        self.layers = [whole, detail] if detail else [whole]
        self._redrawn = redrawn
        self.viewport().update()

    def pixel_at(self, point: QPointF) -> Picture | None:
        """Return the original's pixel at a point. For an enlarged vector picture, it is the sharp drawing's pixel."""
        if self._redrawn and self._redrawn.sight.zoom > 1 and (pixel := self._redrawn.pixel_at(point.x(), point.y())):
            return pixel
        return self.picture.part(self._between(point, point)) if self.picture else None

    def show_title(self, title: str) -> None:
        needs_fitting = self.fitted and bool(title) != bool(self.title)
        self.title = title
        if needs_fitting:
            self.fit()
        self.setAccessibleName(title or "Picture")
        self.viewport().update()

    def show_marks(self, regions: Sequence[Region], pins: Sequence[Pin] = (), outlines: Sequence[Outline] = ()) -> None:
        self._outlines = outlines
        self._regions = regions
        self._pins = pins
        self.viewport().update()

    def spoken(self) -> Spoken:
        cursor = self._between(self._corner if self._anchor is None else self._anchor, self._corner)
        place = f"x {cursor.left}, y {cursor.top}"
        if cursor[2:] != (1, 1):
            place = f"region {cursor.width} by {cursor.height}, from {place}"
        elif pixel := self.pixel_at(self._corner):
            # A titled one shows the picture changed, but a colour is always taken from the original.
            place = f"{colour_words(average(pixel))}; {place}"
            if self.title:
                place = f"originally {place}"
        return spoken_view(f"{self.accessibleName()}: {place}")

    def position_of(self, x: float, y: float) -> QPointF:
        return QPointF(self.box.mapViewToScene(QPointF(x, y)))

    def _place(self, position: QPointF) -> QPointF:
        return QPointF(self.box.mapSceneToView(position))

    def _between(self, first: QPointF, second: QPointF) -> Region:
        xs = sorted(min(max(math.floor(point.x()), 0), self.bounds.width - 1) for point in (first, second))
        ys = sorted(min(max(math.floor(point.y()), 0), self.bounds.height - 1) for point in (first, second))
        return Region(xs[0], ys[0], xs[1] - xs[0] + 1, ys[1] - ys[0] + 1)

    def _on_screen(self, region: Region) -> QRectF:
        return QRectF(
            self.position_of(*region[:2]), self.position_of(region.left + region.width, region.top + region.height)
        )

    def _on_device_pixels(self, box: Box) -> QRectF:
        """Return a box's place on the screen, rounded so that a layer made for it is copied and not blurred."""
        scale = self.devicePixelRatioF()
        corner = (self.position_of(*box[:2]) * scale).toPoint()
        size = (self.position_of(*box[2:]) * scale).toPoint() - corner
        return QRectF(QPointF(corner) / scale, QSizeF(max(1, size.x()), max(1, size.y())) / scale)

    def drawBackground(self, painter: QPainter, rect: QRectF) -> None:
        painter.fillRect(rect, grey(Theme.of(self.palette()).stage))
        # Pixels stay square when they are large enough to be aimed at.
        is_square = self._redrawn is None and self.zoom / self.devicePixelRatioF() >= _LEAST_ZOOM_FOR_SQUARE_PIXELS
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, not is_square)
        for image, box in self.layers:
            place = self._on_device_pixels(box)
            if self.picture and not self.picture.opaque:
                painter.fillRect(place & rect, chequerboard(8))
            painter.drawImage(place, image)

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        dragged = [] if self._anchor is None else [self._between(self._anchor, self._corner)]
        painter.setBrush(Qt.BrushStyle.NoBrush)
        # A hairline round the picture, which may be too thin to see.
        painter.setPen(QPen(grey(128, 110), 0))
        line = 1 / self.devicePixelRatioF()
        painter.drawRect(self._on_device_pixels(box_of(self.bounds)).adjusted(-line, -line, 0, 0))
        for region in (*self._regions, *dragged):
            for pen in (QPen(grey(0), 1), QPen(grey(255), 1, Qt.PenStyle.DashLine)):
                painter.setPen(pen)
                painter.drawRect(self._on_screen(region).toRect())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for outline in sorted(self._outlines, key=lambda outline: outline.is_chosen):
            paint_outline(painter, outline, self._on_screen(outline.box))
        for pin in self._pins:
            centre = self.position_of(pin.x + 0.5, pin.y + 0.5)
            paint_marker(painter, centre, _PIN, 0.8, qcolour(pin.colour))
            if pin.locked:
                paint_marker(painter, centre, _PIN + 4, 0.6, grey(0, 0))
            painter.setPen(ink_on(qcolour(pin.colour)))
            painter.drawText(QRectF(centre, centre).adjusted(-11, -11, 11, 11), Qt.AlignmentFlag.AlignCenter, pin.text)
        if self.title:
            self._paint_title(painter)
        if self._cursor_shown:
            paint_marker(painter, self._on_screen(self._between(self._corner, self._corner)).center(), 7, 1, grey(0, 0))

    def _paint_title(self, painter: QPainter) -> None:
        """Paint the title under the picture if there is room, else over its foot."""
        metrics = self.fontMetrics()
        text = metrics.elidedText(self.title, Qt.TextElideMode.ElideRight, self.width() - 24)
        box = QRectF(0, 0, metrics.horizontalAdvance(text) + 16, metrics.height() + 6)
        bottom = min(self._on_screen(self.bounds).bottom() + 6 + box.height(), self.height() - _FIT_MARGIN)
        box.moveCenter(QPointF(self.width() / 2, bottom - box.height() / 2))
        theme = Theme.of(self.palette())
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(grey(theme.stage, 235))
        painter.drawRoundedRect(box, 6, 6)
        painter.setPen(grey(theme.text))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if hasattr(self, "box") and self.fitted:
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom_by(1.25 ** (event.angleDelta().y() / 120), self._place(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._cursor_shown = False
        if event.button() != Qt.MouseButton.LeftButton:
            # On a pin, the other buttons are for its menu.
            self._panning = self._place(event.position()) if self._pin_at(event.position()) is None else None
        elif (pin := self._pin_at(event.position())) is not None:
            self._held_pin = pin, event.position()
        elif self._on_screen(self.bounds).adjusted(-8, -8, 8, 8).contains(event.position()):
            self._anchor = self._corner = self._place(event.position())

    def _pin_at(self, position: QPointF) -> int | None:
        reaches = [QLineF(position, self.position_of(pin.x + 0.5, pin.y + 0.5)).length() for pin in self._pins]
        return next(
            (at for at in reversed(range(len(reaches))) if reaches[at] <= _PIN and self._pins[at].movable), None
        )

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        pin = self._pin_at(QPointF(point))
        return [] if pin is None else [Swatch(self._pins[pin].colour)]

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if (pin := self._pin_at(event.position())) is not None:
            self.pin_double_clicked.emit(pin)
        else:
            self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._panning is not None:
            self._pan(self._panning - self._place(event.position()))
        elif self._held_pin is not None:
            pin, pressed_at = self._held_pin
            if pressed_at is None or (event.position() - pressed_at).manhattanLength() >= _SLIP:
                self._held_pin = pin, None
                place = self._place(event.position())
                self.pin_moved.emit(pin, *self._between(place, place)[:2])
        elif self._anchor is not None and event.buttons():
            moved = event.position() - self.position_of(self._anchor.x(), self._anchor.y())
            self._corner = self._anchor if moved.manhattanLength() < _SLIP else self._place(event.position())
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        held = self._held_pin
        self._held_pin = None
        self._panning = None
        if held is not None:
            self.pin_chosen.emit(held[0])
        if self._anchor is not None and event.button() == Qt.MouseButton.LeftButton:
            self._choose()

    def _pan(self, shift: QPointF) -> None:
        """Move the view, but no further than brings the picture's edge to the middle."""
        centre = self.box.viewRect().center()
        x = min(max(centre.x() + shift.x(), 0), self.bounds.width)
        y = min(max(centre.y() + shift.y(), 0), self.bounds.height)
        self.fitted = False
        self.box.translateBy((x - centre.x(), y - centre.y()))

    def _choose(self) -> None:
        anchor = self._anchor
        self._anchor = None
        self.viewport().update()
        region = self._between(self._corner if anchor is None else anchor, self._corner)
        if self.picture is None:
            return
        if region[2:] == (1, 1):
            self.sampled.emit(self.pixel_at(self._corner))
            self.pixel_chosen.emit(region.left, region.top)
        else:
            self.sampled.emit(self.picture.part(region))
            self.region_chosen.emit(region)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in ARROWS:
            self._move_cursor(QPointF(*ARROWS[key]), event.modifiers())
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._choose()
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self.zoom_by(1 / ZOOM_STEP if key == Qt.Key.Key_Minus else ZOOM_STEP, self._corner)
        elif key == Qt.Key.Key_0:
            self.fit()
        else:
            event.ignore()

    def _move_cursor(self, direction: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        if not modifiers & Qt.KeyboardModifier.ShiftModifier:
            self._anchor = None
        elif self._anchor is None:
            self._anchor = self._corner
        step = 1 if modifiers & Qt.KeyboardModifier.ControlModifier else max(1, round(10 / self.zoom))
        target = self._corner + direction * step
        left, top, _, _ = self._between(target, target)
        self._corner = QPointF(left + 0.5, top + 0.5)
        self._cursor_shown = True
        if not self.box.viewRect().contains(self._corner):
            self._pan(self._corner - self.box.viewRect().center())
        self.viewport().update()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._cursor_shown = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._cursor_shown = False
        self._anchor = None
        self.viewport().update()
