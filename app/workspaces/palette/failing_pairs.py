"""The pairs of a theme that have too little contrast, from the worst."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QWidget

from colourmodels.core.colour import Colour
from colourmodels.measures.contrast import opaque_background
from colourmodels.systems.audit import Audit, failure_words, findings_of, note_words, place_words, verdict_words
from colourmodels.systems.pairs import Pair
from widgets.controls.labels import label, tooltip
from widgets.controls.layouts import column
from widgets.drawing.painting import qcolour, untinted_icon

_SAMPLE = QSize(36, 20)
_ROW_HEIGHT = 24
_MOST_IN_VIEW = 4
_MOST_LISTED = 200


class FailingPairs(QWidget):
    """A list of the pairs that fail. It is hidden if the palette's names imply no pairs of text and ground."""

    def __init__(self) -> None:
        super().__init__()
        self.summary = label(role="heading", wrap=True)
        self.list = QListWidget()
        self.list.setAccessibleName("Pairs with too little contrast")
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setIconSize(_SAMPLE)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setLayout(column(self.summary, self.list))
        self.hide()

    def _draw_sample(self, pair: Pair) -> QIcon:
        scale = self.devicePixelRatioF()
        picture = QPixmap(_SAMPLE * scale)
        picture.setDevicePixelRatio(scale)
        picture.fill(qcolour(Colour(opaque_background(pair.ground))))
        with QPainter(picture) as painter:
            painter.setFont(self.summary.font())
            painter.setPen(qcolour(pair.ink))
            painter.drawText(QRectF(0, 0, _SAMPLE.width(), _SAMPLE.height()), Qt.AlignmentFlag.AlignCenter, "Aa")
        return untinted_icon(picture)

    def show_audit(self, found: Audit, with_modes: bool) -> None:
        entries = [
            (failure.pair, failure_words(failure.pair) + place_words(failure, with_modes))
            for failure in findings_of(found.pairs)
        ]
        entries += [
            (note.pair, f"Note: {note_words(note.pair)}{place_words(note, with_modes)}, too faint for text or icons")
            for note in findings_of(found.notes)
        ]
        self.list.clear()
        for pair, words in entries[:_MOST_LISTED]:
            item = QListWidgetItem(self._draw_sample(pair), " ".join(words.split()), self.list)
            item.setToolTip(tooltip(words))
            item.setSizeHint(QSize(0, _ROW_HEIGHT))
        summary = f"{verdict_words(found.pairs)}."
        if len(entries) > _MOST_LISTED:
            summary += f" These are the worst {_MOST_LISTED}."
        self.summary.setText(summary)
        self.list.setFixedHeight(_ROW_HEIGHT * min(len(entries), _MOST_IN_VIEW) + 2 * self.list.frameWidth())
        self.list.setVisible(bool(entries))
        self.setVisible(bool(found.pairs or entries))
