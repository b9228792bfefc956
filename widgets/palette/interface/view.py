"""The sample product as a widget: it follows the pointer and the keys, and reports which role is wanted."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QDragEnterEvent,
    QDropEvent,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.palettes.palette import Swatch
from colourmodels.systems.grounds import ratio_of
from colourmodels.systems.preview import Scheme
from widgets.drawing.painting import ink_on
from widgets.drawing.theme import grey
from widgets.handling.colour_data import may_hold_colours
from widgets.palette.cells import seen_colour
from widgets.palette.interface.parts import Part, paint_focus_ring, paint_part
from widgets.palette.interface.product import NARROWEST, TWO_COLUMNS, Product
from widgets.palette.naming import shown_name
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken, spoken_view

# With more room than this, the product is magnified.
_ROOMY = QSize(TWO_COLUMNS + 20, 620)
# A fill with less contrast than this on its card is given an edge.
_PALE_BELOW = 2
# How far a focus ring or a shadow reaches beyond its part.
_REACH = 7
_CORNER = 10
_TAG_OFFSET = QPoint(12, 20)
_KEYS = "Left and Right move among the parts, and Up and Down among a part's roles. Enter edits the role."


class InterfacePreview(QWidget):
    chosen = Signal(object)
    """The swatch that plays a role."""
    edit_wanted = Signal()
    menu_wanted = Signal(list, QPoint)
    """The swatches that colour a part, and where on the screen to offer them."""
    dropped = Signal(object)
    """Mime data that may hold colours."""

    def __init__(self) -> None:
        super().__init__()
        self.scheme: Scheme | None = None
        self._vision = "normal"
        self._colours: dict[str, QColor] = {}
        self._selected_id = ""
        self._parts: list[Part] = []
        self._scale = 1.0
        self._laid_out_for: object = None
        self._pointer: QPoint | None = None
        self._is_pressed = False
        self._came_by_keys = False
        self._current = 0
        """The place of the part that was last chosen."""
        self._role = 0
        """The place, among that part's roles, of the one that was chosen."""
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setMinimumSize(160, 160)

    def show_scheme(self, scheme: Scheme | None, vision: str, selected_id: str) -> None:
        """`selected_id` is the selected swatch's. If it colours a state, such as hover, that state is shown."""
        if (scheme, vision, selected_id) != (self.scheme, self._vision, self._selected_id):
            self.update()
        self.scheme = scheme
        self._vision = vision
        self._selected_id = selected_id
        self.setVisible(scheme is not None)

    @property
    def parts(self) -> list[Part]:
        roles = tuple(self.scheme or ())
        if (self.size(), roles) != self._laid_out_for:
            self._laid_out_for = self.size(), roles
            self._lay_out(roles)
        return self._parts

    def _lay_out(self, roles: tuple[str, ...]) -> None:
        width = self.width()
        height = self.height()
        scale = min(max(min(width / _ROOMY.width(), height / _ROOMY.height()), 1), width / NARROWEST)
        # A smaller scale leaves more width, which never calls for more height.
        self._scale = min(scale, height / Product(width / scale, roles).least_height)
        parts = Product(width / self._scale, roles).lay_out(height / self._scale) if roles else []
        if len(parts) != len(self._parts):
            self._current = 0
            self._role = 0
        self._parts = parts

    def rect_of(self, part: Part) -> QRect:
        """Return where a part lies in the widget."""
        return QRectF(part.rect.topLeft() * self._scale, part.rect.size() * self._scale).toAlignedRect()

    def _places_at(self, point: QPoint | None) -> list[int]:
        """Return the parts under a point, from the back to the front. A line is given a little room to be hit."""
        parts = self.parts
        if point is None:
            return []
        at = QPointF(point) / self._scale
        return [place for place, part in enumerate(parts) if part.rect.adjusted(0, -1, 0, 1).contains(at)]

    def _swatch_of(self, role: str) -> Swatch:
        assert self.scheme is not None
        return self.scheme[role].swatch

    @property
    def _current_swatch(self) -> Swatch:
        roles = self.parts[self._current].roles
        return self._swatch_of(roles[self._role % len(roles)])

    def _choose(self, place: int, role: int = 0) -> None:
        self._current = place % len(self.parts)
        self._role = role % len(self.parts[self._current].roles)
        self.update()
        self.chosen.emit(self._current_swatch)

    def spoken(self) -> Spoken:
        if not self.parts:
            return spoken_view(self.accessibleName())
        swatch = self._current_swatch
        said = self.accessibleName(), self.parts[self._current].name, shown_name(swatch), colour_words(swatch.colour)
        return spoken_view(", ".join(said), _KEYS)

    @property
    def tag(self) -> str:
        """The name of the role under the pointer."""
        places = self._places_at(self._pointer)
        return shown_name(self._swatch_of(self.parts[places[-1]].roles[0]))[-48:] if places else ""

    def _tag_rect(self, words: str, beside: QPoint) -> QRect:
        size = self.fontMetrics().size(Qt.TextFlag.TextSingleLine, words) + QSize(14, 6)
        rect = QRect(beside + _TAG_OFFSET, size)
        rect.moveLeft(max(min(rect.left(), self.width() - size.width() - 2), 0))
        if rect.bottom() >= self.height():
            rect.moveBottom(beside.y() - 8)
        return rect

    def _point_at(self, point: QPoint | None) -> None:
        for pointer in (self._pointer, point):
            self._pointer = pointer
            if pointer is not None:
                self.update(self._tag_rect(self.tag, pointer).adjusted(-1, -1, 1, 1))
                for part in (self.parts[place] for place in self._places_at(pointer)):
                    if part.hover:
                        self.update(self.rect_of(part))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point_at(event.position().toPoint())

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._point_at(event.position().toPoint())
        self._came_by_keys = False
        if places := self._places_at(self._pointer):
            self._is_pressed = event.button() == Qt.MouseButton.LeftButton
            self._choose(places[-1])

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._is_pressed = False
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        if self._is_pressed:
            self.edit_wanted.emit()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.parts:
            part = self.parts[self._current]
            by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
            swatches = {swatch.id: swatch for swatch in map(self._swatch_of, part.roles)}
            where = event.globalPos() if by_mouse else self.mapToGlobal(self.rect_of(part).center())
            self.chosen.emit(self._current_swatch)
            self.menu_wanted.emit(list(swatches.values()), where)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        moves: dict[int, tuple[int, int]] = {
            Qt.Key.Key_Left: (self._current - 1, 0),
            Qt.Key.Key_Right: (self._current + 1, 0),
            Qt.Key.Key_Up: (self._current, self._role - 1),
            Qt.Key.Key_Down: (self._current, self._role + 1),
            Qt.Key.Key_Home: (0, 0),
            Qt.Key.Key_End: (-1, 0),
            Qt.Key.Key_Space: (self._current, self._role),
        }
        edits = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not self.parts or not (edits or event.key() in moves):
            super().keyPressEvent(event)
            return
        self._came_by_keys = True
        self._choose(*moves.get(event.key(), (self._current, self._role)))
        if edits:
            self.edit_wanted.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._came_by_keys = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        super().focusInEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(may_hold_colours(event.mimeData()))

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.dropped.emit(event.mimeData())

    def _is_selected(self, role: str) -> bool:
        return bool(role) and self._swatch_of(role).id == self._selected_id

    def _fill_of(self, part: Part, is_hovered: bool) -> str:
        if is_hovered and part.hover:
            return (part.pressed or part.hover) if self._is_pressed else part.hover
        # A part that has no fill of its own borrows its states from others, on which they can be seen.
        states = (part.fill, part.hover, part.pressed) if part.fill else ()
        return next(filter(self._is_selected, states), part.fill)

    def _edge_of(self, part: Part) -> str:
        assert self.scheme is not None
        if not part.edge_if_pale or self._is_selected(part.edge):
            return part.edge
        is_pale = ratio_of(self.scheme[part.fill].colour, self.scheme["surface"].colour) < _PALE_BELOW
        return part.edge if is_pale else ""

    def _paint_focus(self, painter: QPainter) -> None:
        part = self.parts[self._current]
        if self.hasFocus() and part.is_control:
            paint_focus_ring(painter, part, self._colours["focus"])
        elif self._is_selected("focus") and not self._is_selected("primary-solid"):
            paint_focus_ring(painter, next(part for part in self.parts if part.name == "Field"), self._colours["focus"])
        if self.hasFocus() and self._came_by_keys and not part.is_control:
            painter.setPen(QPen(ink_on(self._colours["background"]), 1, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            outline = part.rect.adjusted(-2, -2, 2, 2) & self.parts[0].rect.adjusted(3, 3, -3, -3)
            painter.drawRoundedRect(outline, 4, 4)

    def _paint_tag(self, painter: QPainter) -> None:
        if self._pointer is not None and (words := self.tag):
            rect = self._tag_rect(words, self._pointer)
            painter.setPen(grey(128))
            painter.setBrush(grey(32))
            painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)
            painter.setFont(self.font())
            painter.setPen(grey(255))
            painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, words)

    def _paint_page(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(grey(128, 70))
        painter.setBrush(self._colours["background"])
        painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), _CORNER, _CORNER)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.scheme is None:
            return
        parts = self.parts
        self._colours = {role: seen_colour(paint.colour, self._vision) for role, paint in self.scheme.items()}
        hovered = self._places_at(self._pointer)
        damaged = QRectF(QPointF(event.rect().topLeft()) / self._scale, event.rect().size().toSizeF() / self._scale)
        damaged.adjust(-_REACH, -_REACH, _REACH, _REACH)
        with QPainter(self) as painter:
            self._paint_page(painter)
            painter.scale(self._scale, self._scale)
            for place, part in enumerate(parts[1:], 1):
                if damaged.intersects(part.rect):
                    paint_part(painter, part, self._colours, self._fill_of(part, place in hovered), self._edge_of(part))
            self._paint_focus(painter)
            painter.resetTransform()
            self._paint_tag(painter)
