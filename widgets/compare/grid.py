"""Compared views in a grid, each over its name and its measurements."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, TypeAlias

from PySide6.QtCore import QPoint, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QAccessible, QColor, QFont, QFontMetrics, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from widgets.compare.wording import METHOD, Findings
from widgets.controls.labels import set_tip
from widgets.drawing.painting import steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.reader.spoken import Spoken
from widgets.views.diagram import MARGIN
from widgets.views.spec import Kind, ViewSpec
from widgets.views.view import ColourView

if TYPE_CHECKING:
    from widgets.solid.view import SolidView

PanelView: TypeAlias = "ColourView | SolidView"
ROOMY = 150 + 2 * MARGIN
"""The width of a view whose picture is large enough to judge. Plots, and then findings, give way to keep it."""
# Okabe and Ito's colours, which dichromats can tell apart; their yellow is darkened and their black made grey.
CURVE_COLOURS = ("#d55e00", "#e69f00", "#0072b2", "#009e73", "#cc79a7", "#56b4e9", "#a39a00", "#8c8c8c")


def arrange(count: int, area: QRect, caption: QSize, kind: Kind) -> list[tuple[QRect, QRect]]:
    """Return the boxes of each panel's view and caption, in as many columns as give the largest views."""
    shape = 0.5 if kind is Kind.STRIP else 1

    def view_height(columns: int) -> float:
        width = area.width() / columns
        height = min(width * shape, area.height() / math.ceil(count / columns) - caption.height())
        # A caption can be shortened by about a third before it is cut.
        return height * min(1, 1.5 * width / caption.width()) ** 4

    rows = math.ceil(count / max(range(1, count + 1), key=view_height))
    columns = math.ceil(count / rows)
    width = area.width() // columns
    height = max(1, int(min(width * shape, area.height() / rows - caption.height())))
    gap = (area.height() - rows * (height + caption.height())) / (rows + 1)
    boxes = []
    for index in range(count):
        row, column = divmod(index, columns)
        left = area.left() + (area.width() - min(columns, count - row * columns) * width) // 2 + column * width
        top = area.top() + int(gap + row * (height + caption.height() + gap))
        boxes.append((QRect(left, top, width, height), QRect(left, top + height, width, caption.height())))
    return boxes


def caption_size(font: QFont) -> QSize:
    metrics = QFontMetrics(font)
    return QSize(
        metrics.horizontalAdvance("Lightness nearly flat: spans 4.0 L*") + 8,
        3 * metrics.height() + metrics.height() // 2,
    )


def paint_caption(
    painter: QPainter, box: QRect, theme: Theme, name: str, detail: str, findings: Findings | None, key: str = ""
) -> None:
    """Paint a model's name and coordinates over its findings. `key` is the colour of its curve in the plots."""
    plain = painter.font()
    bold = QFont(plain)
    bold.setWeight(QFont.Weight.DemiBold)
    metrics = QFontMetrics(plain)
    line = metrics.height()
    mark = line * 1.1 if key else 0
    name_width = QFontMetrics(bold).horizontalAdvance(name)
    detail_width = metrics.horizontalAdvance(detail) + line * 0.6 if detail else 0
    if mark + name_width + detail_width > box.width():
        detail = ""
        detail_width = 0
    x = box.left() + (box.width() - mark - name_width - detail_width) / 2
    y = box.top() + metrics.ascent()
    if key:
        painter.setPen(QPen(QColor(key), 3, c=Qt.PenCapStyle.RoundCap))
        painter.drawLine(QPointF(x + 1, y - line * 0.28), QPointF(x + mark - 6, y - line * 0.28))
    painter.setFont(bold)
    painter.setPen(grey(theme.text))
    painter.drawText(QPointF(x + mark, y), name)
    painter.setFont(plain)
    painter.drawText(QPointF(x + mark + name_width + line * 0.6, y), detail)
    painter.setPen(grey(theme.muted))
    if findings is None:
        return
    lines = findings.in_full if caption_size(plain).width() <= box.width() else findings.in_short
    for index, text in enumerate(lines, 1):
        shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, box.width() - 4)
        painter.drawText(
            QRect(box.left(), box.top() + index * line + 1, box.width(), line), Qt.AlignmentFlag.AlignHCenter, shown
        )


class Caption(QWidget):
    def __init__(self, key: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.name = ""
        self.detail = ""
        self.lines = Findings()
        self.key = key

    def show_text(self, name: str, detail: str, lines: Findings) -> None:
        if (name, detail, lines) != (self.name, self.detail, self.lines):
            self.update(0, 0, self.width(), self.height() if lines != self.lines else self.fontMetrics().height())
            self.name = name
            self.detail = detail
            self.lines = lines

    def spoken(self) -> Spoken:
        parts = self.name, self.detail, *self.lines.in_full
        return Spoken(QAccessible.Role.StaticText, ". ".join(filter(None, parts)))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            lines = self.lines if event.rect().bottom() >= 1.5 * self.fontMetrics().height() else None
            paint_caption(painter, self.rect(), Theme.of(self.palette()), self.name, self.detail, lines, self.key)


class PanelGrid(QWidget):
    """It holds a view for each of `most` panels, and shows as many as it is given."""

    def __init__(self, spec: ViewSpec, most: int) -> None:
        super().__init__()
        self.setFont(steady_figures(self.font()))
        self.flat_views = [ColourView(spec, self) for _ in range(most)]
        self.views: Sequence[PanelView] = self.flat_views
        self.captions = [Caption(key, self) for key in CURVE_COLOURS[:most]]
        self._specs: list[ViewSpec] = []
        self._colours: dict[str, str] = {}
        for view in self.views:
            view.setMouseTracking(True)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(300, 220)

    def show_panels(self, specs: list[ViewSpec], views: Sequence[PanelView]) -> None:
        """Show a panel for each spec. `views` are either `flat_views`, or as many other children of the grid."""
        if specs != self._specs or views is not self.views:
            focused = next((index for index, view in enumerate(self.views) if view.hasFocus()), None)
            if views is not self.views:
                for view in self.views:
                    view.hide()
            self._specs = specs
            self.views = views
            self._share_colours([spec.shading.model.name for spec in specs])
            for index, (view, caption) in enumerate(zip(self.views, self.captions, strict=True)):
                view.setVisible(index < len(specs))
                caption.setVisible(index < len(specs))
                if index < len(specs):
                    set_tip(caption, f"{specs[index].shading.model.summary}\n\n{METHOD}")
            self._arrange()
            if focused is not None and focused < len(specs):
                views[focused].setFocus()

    def _share_colours(self, names: list[str]) -> None:
        """Give each model a colour for its curve, which it keeps while others come and go."""
        self._colours = {name: key for name, key in self._colours.items() if name in names}
        for name, caption in zip(names, self.captions, strict=False):
            free = (key for key in CURVE_COLOURS if key not in self._colours.values())
            caption.key = self._colours[name] = self._colours.get(name) or next(free)
            caption.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _boxes(self, size: QSize, findings: bool) -> list[tuple[QRect, QRect]]:
        caption = caption_size(self.font())
        if not findings:
            caption = QSize(ROOMY, self.fontMetrics().height() + 2)
        return arrange(len(self._specs), QRect(QPoint(), size), caption, self._specs[0].kind)

    def view_width(self, size: QSize, findings: bool = True) -> int:
        """Return how wide each view would be in a grid of this size."""
        box = self._boxes(size, findings)[0][0]
        return min(box.width(), box.height() * (2 if self._specs[0].kind is Kind.STRIP else 1))

    def _arrange(self) -> None:
        if self._specs:
            with_findings = self.view_width(self.size())
            boxes = self._boxes(self.size(), with_findings >= min(ROOMY, self.view_width(self.size(), False)))
            for view, caption, (view_box, caption_box) in zip(self.views, self.captions, boxes, strict=False):
                view.setGeometry(view_box)
                caption.setGeometry(caption_box)
