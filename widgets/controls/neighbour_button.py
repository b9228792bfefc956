"""A row in a list of nearest colours: the swatch beside the colour that was sought, its name, and how near it is."""

from PySide6.QtCore import QPoint, QRectF, QSize, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from colourmodels.core.colour import Colour
from colourmodels.names.nearest import Neighbour, describe_nearness
from colourmodels.palettes.palette import Swatch
from widgets.controls.labels import set_tip
from widgets.drawing.display import screen_shows
from widgets.drawing.painting import SMOOTH, hatch, qcolour, steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.handling.colour_data import DragsOut, faithful_text
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken, spoken_button

_MARGIN = 4
_PATCH_WIDTH = 42
_SOUGHT_WIDTH = 14
_HATCH_WIDTH = 8


class NeighbourButton(QAbstractButton):
    def __init__(self) -> None:
        super().__init__()
        self.swatch = Swatch(Colour((0, 0, 0)))
        self.nearness = ""
        self._in_words = ""
        self._sought = self.swatch.colour
        self._is_taken = False
        self.setFont(steady_figures(self.font()))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        DragsOut(self)

    def sizeHint(self) -> QSize:
        return QSize(120, 2 * self.fontMetrics().height() + 2 * _MARGIN)

    def show_neighbour(self, neighbour: Neighbour, sought: Colour, is_taken: bool) -> None:
        self.swatch = neighbour.swatch
        self._in_words = describe_nearness(neighbour.difference)
        self.nearness = f"ΔE {neighbour.difference:.1f} · {self._in_words}"
        self._sought = sought
        self._is_taken = is_taken
        code = faithful_text(self.swatch.colour)
        name = neighbour.label or code
        self.setAccessibleName(name)
        set_tip(self, f"Take {name}: {code}\n{self.nearness}" if neighbour.label else f"Take {code}\n{self.nearness}")
        self.update()

    def swatches_at(self, point: QPoint) -> list[Swatch]:
        return [Swatch(self.swatch.colour, self.swatch.name)]

    def spoken(self) -> Spoken:
        return spoken_button(self, f"{self.accessibleName()}, {self.nearness}: {colour_words(self.swatch.colour)}")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        whole = QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5)
        patch = QRectF(_MARGIN, _MARGIN, _PATCH_WIDTH, self.height() - 2 * _MARGIN)
        with QPainter(self) as painter:
            painter.setRenderHint(SMOOTH)
            painter.setPen(QPen(grey(theme.text), 1) if self.hasFocus() else Qt.PenStyle.NoPen)
            painter.setBrush(grey(theme.text, 22) if self._is_taken or self.underMouse() else Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(whole, 7, 7)
            self._paint_patch(painter, patch, theme)
            line = QRectF(patch.right() + 8, _MARGIN, self.width() - patch.right() - 8 - _MARGIN, patch.height() / 2)
            # A chip's number is at the end of its name.
            name = self.fontMetrics().elidedText(self.accessibleName(), Qt.TextElideMode.ElideMiddle, int(line.width()))
            fits = self.fontMetrics().horizontalAdvance(self.nearness) <= line.width()
            nearness = self.nearness if fits else self._in_words
            for shown, level in ((name, theme.text), (nearness, theme.muted)):
                painter.setPen(grey(level))
                painter.drawText(line, Qt.AlignmentFlag.AlignVCenter, shown)
                line.translate(0, line.height())

    def _paint_patch(self, painter: QPainter, patch: QRectF, theme: Theme) -> None:
        """Paint the two colours edge to edge, which is how a small difference is best seen."""
        shape = QPainterPath()
        shape.addRoundedRect(patch.adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)
        painter.fillPath(shape, qcolour(self.swatch.colour))
        painter.setClipRect(patch.adjusted(0, 0, _SOUGHT_WIDTH - patch.width(), 0))
        painter.fillPath(shape, qcolour(self._sought, opaque=True))
        if not screen_shows(self.swatch.colour):
            painter.setClipRect(patch.adjusted(patch.width() - _HATCH_WIDTH, 0, 0, 0))
            painter.fillPath(shape, hatch(theme, 1))
        painter.setClipping(False)
        painter.strokePath(shape, QPen(grey(128, 70), 1))
