"""The pairs in which a role takes part, each as a sample with its contrast."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QAccessible, QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.measures.contrast import short_ratio
from colourmodels.systems.audit import label_of
from colourmodels.systems.pairs import Pair
from widgets.drawing.painting import steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.palette.cells import seen_colour
from widgets.reader.spoken import Spoken

_NARROWEST = 270
_LINE = 30
_SAMPLE_WIDTH = 40
_RATIO_WIDTH = 50
_MIDDLE = Qt.AlignmentFlag.AlignVCenter


class PairSamples(QWidget):
    """Those with least contrast to spare come first, and as many are shown as there is room for."""

    def __init__(self) -> None:
        super().__init__()
        self.pairs: Sequence[Pair] = ()
        self._role_id = ""
        self._vision = "normal"
        self.setAccessibleName("The role's contrasts")
        self.setFont(steady_figures(self.font()))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_pairs(self, role_id: str, pairs: Sequence[Pair], vision: str) -> None:
        self.pairs = sorted(pairs, key=lambda pair: pair.ratio / pair.needs)
        self._role_id = role_id
        self._vision = vision
        self.update()

    def _partner_words(self, pair: Pair) -> str:
        return f"on {label_of(pair.on)}" if pair.text.id == self._role_id else f"under {label_of(pair.text)}"

    def spoken(self) -> Spoken:
        said = (f"{short_ratio(pair.ratio)} {self._partner_words(pair)}, needs {pair.needs:g}" for pair in self.pairs)
        return Spoken(QAccessible.Role.Graphic, description="; ".join(said))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        columns = max(self.width() // _NARROWEST, 1)
        width = self.width() // columns
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for place, pair in enumerate(self.pairs[: columns * (self.height() // _LINE)]):
                line, column = divmod(place, columns)
                sample = QRectF(column * width + 0.5, line * _LINE + 0.5, _SAMPLE_WIDTH, _LINE - 6)
                painter.setPen(grey(128, 70))
                painter.setBrush(seen_colour(pair.ground, self._vision))
                painter.drawRoundedRect(sample, 4, 4)
                painter.setPen(seen_colour(pair.ink, self._vision))
                painter.drawText(sample, Qt.AlignmentFlag.AlignCenter, "Aa")
                figure = QRectF(sample.right(), sample.top(), _RATIO_WIDTH, sample.height())
                ratio = short_ratio(pair.ratio)
                painter.setPen(grey(theme.text) if pair.passes else QColor(theme.error))
                painter.drawText(figure, _MIDDLE | Qt.AlignmentFlag.AlignRight, ratio if pair.passes else f"✗ {ratio}")
                room = width - _SAMPLE_WIDTH - _RATIO_WIDTH - 12
                words = self.fontMetrics().elidedText(self._partner_words(pair), Qt.TextElideMode.ElideMiddle, room)
                painter.setPen(grey(theme.muted))
                painter.drawText(QRectF(figure.right() + 6, figure.top(), room, figure.height()), _MIDDLE, words)
