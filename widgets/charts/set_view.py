"""A set of colours as buttons that lock them, above the same set as each kind of dichromat sees it."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPoint, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.separation import CHART_VISIONS
from colourmodels.measures.vision import DEFICIENCIES, VISIONS, simulate
from colourmodels.palettes.palette import Swatch
from widgets.controls.labels import label, set_tip
from widgets.controls.layouts import GAP, column, holder, row
from widgets.drawing.painting import ink_on, qcolour, steady_figures
from widgets.drawing.theme import grey
from widgets.handling.colour_data import DragsOut
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken, spoken_button

_TALL = 64
_SHORT = 26
_BETWEEN = 4


def qcolours(srgb: Array, vision: str) -> list[QColor]:
    """Return rows of sRGB as Qt colours, as someone with that kind of vision sees them."""
    seen = transfer.encode(np.stack(simulate(vision, *transfer.decode(srgb.T)), axis=-1))
    return [qcolour(Colour(triple(rgb))) for rgb in seen]


class LockButton(QAbstractButton):
    """A numbered colour with its code, which is checked while it is locked. Qt's arrow keys move between them."""

    def __init__(self, number: int) -> None:
        super().__init__()
        self._number = number
        self.seen = [grey(128)] * len(CHART_VISIONS)
        self.colour = Colour((0, 0, 0))
        DragsOut(self)
        self.setAccessibleName(f"Lock colour {number}")
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFont(steady_figures(self.font()))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(_TALL + len(DEFICIENCIES) * (_SHORT + _BETWEEN))

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        return [Swatch(self.colour)]

    def show_colour(self, colour: Colour, seen: Sequence[QColor], locked: bool) -> None:
        """`seen` is the colour in full colour vision, and then in each deficiency."""
        self.colour = colour
        self.seen = list(seen)
        self.setChecked(locked)
        set_tip(self, f"{to_hex(colour)}: click to {'unlock' if locked else 'lock'}")
        self.update()

    def spoken(self) -> Spoken:
        return spoken_button(self, f"{self.accessibleName()}: {colour_words(self.colour)}")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        top = QRectF(0, 0, self.width(), _TALL)
        below = (
            QRectF(0, _TALL + _BETWEEN + n * (_SHORT + _BETWEEN), self.width(), _SHORT)
            for n in range(len(DEFICIENCIES))
        )
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(grey(128, 70), 1))
            for box, colour in zip((top, *below), self.seen, strict=True):
                painter.setBrush(colour)
                painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)
            ink = ink_on(self.seen[0])
            painter.setPen(ink)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            if self.hasFocus():
                painter.drawRoundedRect(top.adjusted(2.5, 2.5, -2.5, -2.5), 3, 3)
            inner = top.adjusted(7, 5, -7, -5)
            painter.drawText(inner, Qt.AlignmentFlag.AlignTop, str(self._number))
            if self.fontMetrics().horizontalAdvance("#dddddd") <= inner.width():
                painter.drawText(inner, Qt.AlignmentFlag.AlignBottom, to_hex(self.colour))
            if self.isChecked() or self.underMouse() or self.hasFocus():
                self._paint_lock(painter, QRectF(inner.right() - 11, inner.top() + 8, 10, 7), ink)

    def _paint_lock(self, painter: QPainter, body: QRectF, ink: QColor) -> None:
        """Paint a padlock: solid and shut if the colour is locked, else hollow and open."""
        painter.setPen(QPen(ink, 1.4))
        shackle = QRectF(body.left() + 2, body.top() - (5 if self.isChecked() else 6), 6, 9)
        painter.drawArc(shackle, 180 * 16, (-180 if self.isChecked() else -130) * 16)
        painter.setBrush(ink if self.isChecked() else Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(body, 1.5, 1.5)


class SetView(QWidget):
    toggled = Signal(int)

    def __init__(self, most: int) -> None:
        super().__init__()
        self.buttons = [LockButton(index + 1) for index in range(most)]
        for index, button in enumerate(self.buttons):
            button.clicked.connect(lambda _=False, index=index: self.toggled.emit(index))
            button.hide()
        names = [label(VISIONS[key], "muted") for key in CHART_VISIONS]
        for name in names:
            name.setFixedHeight(_TALL if name is names[0] else _SHORT)
        layout = row(column(*names, gap=_BETWEEN), colours := holder(row(*self.buttons, gap=_BETWEEN)), gap=GAP + 4)
        layout.setStretchFactor(colours, 1)
        self.setLayout(layout)

    def show_colours(self, srgb: Array, locked: Sequence[bool]) -> None:
        seen = list(zip(*(qcolours(srgb, vision) for vision in CHART_VISIONS), strict=True))
        for index, button in enumerate(self.buttons):
            button.setVisible(index < len(seen))
            if index < len(seen):
                button.show_colour(Colour(triple(srgb[index])), seen[index], locked[index])
