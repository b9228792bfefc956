"""The pairs of colours that a picture's text is set in, each with a piece of that text and its contrast."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath, QResizeEvent
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from colourmodels.core.progress import unwatched
from colourmodels.images.picture import Picture, Region, eight_bits
from colourmodels.images.text.found import FoundText
from colourmodels.images.text.report import count_lines, list_remarks, name_pair
from colourmodels.measures.contrast import short_ratio
from widgets.controls.labels import tooltip
from widgets.drawing.display import display
from widgets.drawing.painting import qcolour, steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.image.preview import Preview
from widgets.views.spec import Overlay

_SAMPLE = QSize(120, 30)
_SAMPLE_TEXT_HEIGHT = 14
_GAP = 10
_NEAR = 0.04
_NARROWEST_IN_FIGURES = 74
_Index = QModelIndex | QPersistentModelIndex
_MIDDLE = Qt.AlignmentFlag.AlignVCenter


def _word_figures(text: FoundText) -> tuple[str, str]:
    about = "≈ " if text.doubt else ""
    return f"{about}{short_ratio(text.contrast.ratio)}:1", f"Lc {text.contrast.apca:.0f}".replace("-", "−")


def _word_details(group: Sequence[FoundText]) -> str:
    return " · ".join([name_pair(group[0]), count_lines(len(group)), *list_remarks(group[0])])


def _word_tip(text: FoundText) -> str:
    lines = [
        f"WCAG gives {text.contrast.ratio_text}, and APCA gives Lc {text.contrast.apca:.1f}.",
        "Level AA asks for 4.5:1, or for 3:1 from 24 pixels, or from 18.7 in bold.",
    ]
    if text.is_worst_part:
        lines.append("The colours vary along the line, and this is its worst part.")
    if text.doubt:
        lines.append(f"This is uncertain: {text.doubt.value}.")
    return "\n".join(lines)


def _locate_worst_part(picture: Picture, text: FoundText) -> int:
    """Return the column round which there is most of both the text's colour and its ground."""
    box = text.box.grown(1, picture.whole)
    pixels = eight_bits(picture.pixels[box.slices][..., :3]) / 255
    window = np.ones(min(2 * box.height, box.width))
    inks, grounds = (
        np.convolve((np.abs(pixels - colour.srgb).max(axis=2) < _NEAR).sum(axis=0), window, "same")
        for colour in (text.colour, text.ground)
    )
    return box.left + int(((inks + 1) * grounds).argmax())


class _Row(QStyledItemDelegate):
    def __init__(self, listing: "TextList") -> None:
        super().__init__(listing)
        self._list = listing

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return self._list.gridSize()

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        group = self._list.groups[index.row()]
        text = group[0]
        theme = Theme.of(self._list.palette())
        box = QRectF(option.rect)
        painter.save()
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
        if option.state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_HasFocus):
            painter.setPen(grey(theme.muted) if option.state & QStyle.StateFlag.State_HasFocus else grey(0, 0))
            painter.setBrush(grey(theme.line) if option.state & QStyle.StateFlag.State_Selected else grey(0, 0))
            painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
        sample = QRectF(box.left() + 5, box.center().y() - _SAMPLE.height() / 2, _SAMPLE.width(), _SAMPLE.height())
        self._paint_sample(painter, max(group, key=lambda line: line.box.width), sample)

        metrics = self._list.fontMetrics()
        figures = QRectF(sample.right(), box.center().y() - metrics.height(), 0, metrics.height())
        figures.setWidth(metrics.horizontalAdvance("≈ 21.0:1") + _GAP)
        words = QRectF(figures.right() + 1.5 * _GAP, figures.top(), 0, metrics.height())
        words.setRight(box.right() - 4)
        verdict = f"{'✗' if text.fails else '✓'} {text.verdict.capitalize()}"
        inks = QColor(theme.error) if text.fails else grey(theme.text), grey(theme.muted)
        for figure, phrase, ink in zip(_word_figures(text), (verdict, _word_details(group)), inks, strict=True):
            painter.setPen(ink)
            painter.drawText(figures, _MIDDLE | Qt.AlignmentFlag.AlignRight, figure)
            shown = metrics.elidedText(phrase, Qt.TextElideMode.ElideRight, int(words.width()))
            painter.drawText(words, _MIDDLE, shown)
            figures.translate(0, metrics.height())
            words.translate(0, metrics.height())
        painter.restore()

    def _paint_sample(self, painter: QPainter, text: FoundText, place: QRectF) -> None:
        outline = QPainterPath()
        outline.addRoundedRect(place, 4, 4)
        painter.fillPath(outline, qcolour(text.ground))
        # Small text keeps its own pixels, which enlarging would blur.
        zoom = min(_SAMPLE_TEXT_HEIGHT / text.box.height, 1)
        image = self._list.cut_out(text, place.size() / zoom)
        target = QRectF(QPointF(), QSizeF(image.size()) * zoom)
        target.moveCenter(place.center())
        pixels = (target.size() * self._list.devicePixelRatioF()).toSize().expandedTo(QSize(1, 1))
        painter.save()
        painter.setClipPath(outline, Qt.ClipOperation.IntersectClip)
        painter.drawImage(target.toRect(), image.scaled(pixels, mode=Qt.TransformationMode.SmoothTransformation))
        painter.restore()
        painter.strokePath(outline, grey(128, 90))


class TextList(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.groups: Sequence[Sequence[FoundText]] = ()
        self._picture: Picture | None = None
        self.setAccessibleName("Text colours, from the least contrast")
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFont(steady_figures(self.font()))
        self.setFlow(self.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(self.ResizeMode.Adjust)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_Row(self))
        self.setMinimumHeight(2 * self.row_height)

    @property
    def row_height(self) -> int:
        return max(2 * self.fontMetrics().height(), _SAMPLE.height()) + 8

    def sizeHint(self) -> QSize:
        return QSize(1, 3 * self.row_height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Fill the width with as many columns as have room for their words."""
        width = self.maximumViewportSize().width() - self.verticalScrollBar().sizeHint().width() - 2
        columns = max(1, width // (_NARROWEST_IN_FIGURES * self.fontMetrics().horizontalAdvance("0")))
        self.setGridSize(QSize(width // columns, self.row_height))
        super().resizeEvent(event)

    def cut_out(self, text: FoundText, room: QSizeF) -> QImage:
        """Return the start of a line's own pixels. Where its colours vary, return its worst part and all round it."""
        assert self._picture is not None
        whole = self._picture.whole
        box = text.box._replace(width=min(text.box.width, int(0.9 * room.width()))).grown(1, whole)
        if text.is_worst_part:
            worst = _locate_worst_part(self._picture, text)
            width = math.ceil(room.width())
            height = math.ceil(room.height())
            left = max(text.box.left - 4, min(worst - width // 2, text.box.left + text.box.width + 4 - width))
            box = Region(left, text.box.top + (text.box.height - height) // 2, width, height).grown(0, whole)
        return Preview(self._picture, None, Overlay.OFF, display()).sample(box, 1, 1, unwatched).image

    def show_groups(self, picture: Picture | None, groups: Sequence[Sequence[FoundText]]) -> None:
        """Each group is the lines that share a pair of colours."""
        self.clear()
        self._picture = picture
        self.groups = groups
        for group in groups:
            text = group[0]
            item = QListWidgetItem("; ".join([*_word_figures(text), text.verdict, _word_details(group)]), self)
            item.setToolTip(tooltip(_word_tip(text)))
