"""A small interface drawn in a palette's roles: text, buttons, a field, alerts and a chart."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QAccessible, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.colour import Colour
from colourmodels.systems.preview import Scheme
from colourmodels.systems.roles import BACKGROUND, BORDER, MUTED, SURFACE, TEXT
from widgets.drawing.theme import grey
from widgets.palette.cells import seen_colour
from widgets.reader.colour_words import colour_words
from widgets.reader.spoken import Spoken

# It is laid out at this size, and scaled to fit.
_WIDTH = 360
_HEIGHT = 268
_EDGE = 16
_BARS = (0.55, 0.9, 0.7, 1.0, 0.45, 0.8, 0.6, 0.95, 0.5, 0.75, 0.85, 0.65)
_LEFT = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeft


class _Brush:
    def __init__(self, painter: QPainter, vision: str) -> None:
        self._painter = painter
        self._vision = vision

    def box(self, rect: QRectF, fill: Colour | None, outline: Colour | None = None, radius: float = 6) -> None:
        self._painter.setBrush(seen_colour(fill, self._vision) if fill else Qt.BrushStyle.NoBrush)
        self._painter.setPen(QPen(seen_colour(outline, self._vision), 1) if outline else Qt.PenStyle.NoPen)
        self._painter.drawRoundedRect(rect, radius, radius)

    def text(
        self, rect: QRectF, words: str, ink: Colour, size: int = 12, bold: bool = False, centred: bool = False
    ) -> None:
        font = self._painter.font()
        font.setPixelSize(size)
        font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._painter.setFont(font)
        self._painter.setPen(seen_colour(ink, self._vision))
        words = self._painter.fontMetrics().elidedText(words, Qt.TextElideMode.ElideRight, int(rect.width()))
        self._painter.drawText(rect, Qt.AlignmentFlag.AlignCenter if centred else _LEFT, words)


class InterfacePreview(QWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.scheme: Scheme | None = None
        self._title = title
        self._vision = "normal"
        self.setAccessibleName(f"{title}: a sample interface")
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(160, 160)

    def sizeHint(self) -> QSize:
        return QSize(_WIDTH, _HEIGHT)

    def show_scheme(self, scheme: Scheme | None, vision: str) -> None:
        self.scheme = scheme
        self._vision = vision
        self.setVisible(scheme is not None)
        self.update()

    def spoken(self) -> Spoken:
        if self.scheme is None:
            return Spoken(QAccessible.Role.Graphic)
        text, ground, solid = map(
            colour_words, (self.scheme.page[TEXT], self.scheme.page[BACKGROUND], self.scheme.accents[0].solid)
        )
        return Spoken(
            QAccessible.Role.Graphic, description=f"Text: {text}. Background: {ground}. Main button: {solid}."
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.scheme is None:
            return
        scale = min(self.width() / _WIDTH, self.height() / _HEIGHT, 1.6)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setBrush(seen_colour(self.scheme.page[BACKGROUND], self._vision))
            painter.setPen(grey(128, 70))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8)
            painter.translate(0, (self.height() - _HEIGHT * scale) / 2)
            painter.scale(scale, scale)
            brush = _Brush(painter, self._vision)
            inner = self.width() / scale - 2 * _EDGE
            self._paint_form(brush, self.scheme, inner)
            self._paint_alerts(brush, self.scheme, QRectF(_EDGE, 138, inner * 0.58, 114))
            self._paint_chart(brush, self.scheme, QRectF(_EDGE + inner * 0.58 + 10, 138, inner * 0.42 - 10, 114))

    def _paint_form(self, brush: _Brush, scheme: Scheme, width: float) -> None:
        page = scheme.page
        main = scheme.accents[0]
        brush.text(QRectF(_EDGE, 12, width, 26), self._title, page[TEXT], 18, bold=True)
        brush.text(QRectF(_EDGE, 38, width, 18), "Quieter text explains the page.", page[MUTED])
        field = QRectF(_EDGE, 64, width, 28)
        brush.box(field, page[SURFACE], page[BORDER])
        brush.text(field.adjusted(10, 0, 0, 0), "Search", page[MUTED])
        buttons = [QRectF(_EDGE + place * 84, 100, 76, 28) for place in range(4)]
        brush.box(buttons[0], main.solid)
        brush.box(buttons[1], main.subtle)
        brush.box(buttons[2], None, page[BORDER])
        link = main.text if main.subtle != main.solid else main.solid
        for rect, words, ink in zip(
            buttons, ("Save", "Share", "Cancel", "A link"), (main.on_solid, main.text, page[TEXT], link), strict=True
        ):
            brush.text(rect, words, ink, bold=True, centred=True)

    @staticmethod
    def _paint_alerts(brush: _Brush, scheme: Scheme, area: QRectF) -> None:
        for place, accent in enumerate(scheme.accents[1:] or scheme.accents):
            rect = QRectF(area.left(), area.top() + place * 40, area.width(), 34)
            badge = QRectF(rect.left() + 8, rect.top() + 8, 18, 18)
            brush.box(rect, accent.subtle)
            brush.box(badge, accent.solid, radius=9)
            brush.text(badge, "!", accent.on_solid, bold=True, centred=True)
            brush.text(rect.adjusted(34, 0, -4, 0), f"{accent.name} message".strip().capitalize(), accent.text)

    @staticmethod
    def _paint_chart(brush: _Brush, scheme: Scheme, area: QRectF) -> None:
        brush.box(area, scheme.page[SURFACE])
        plot = area.adjusted(10, 12, -10, -10)
        for place, (colour, share) in enumerate(zip(scheme.chart, _BARS, strict=False)):
            step = plot.width() / len(scheme.chart)
            height = plot.height() * share
            brush.box(
                QRectF(plot.left() + (place + 0.1) * step, plot.bottom() - height, 0.8 * step, height), colour, radius=2
            )
