"""Rows and columns on the one spacing grid. In their items, None is empty space that stretches."""

from collections.abc import Iterator
from functools import reduce
from itertools import pairwise

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtWidgets import QBoxLayout, QFrame, QLayout, QLayoutItem, QScrollArea, QWidget

GAP = 8
PAD = 16
_BETWEEN = GAP + 2
Item = QWidget | QLayout | None


def _box(direction: QBoxLayout.Direction, items: tuple[Item, ...], gap: int, pad: int) -> QBoxLayout:
    box = QBoxLayout(direction)
    box.setSpacing(gap)
    box.setContentsMargins(pad, pad, pad, pad)
    for item in items:
        if item is None:
            box.addStretch(1)
        elif isinstance(item, QLayout):
            box.addLayout(item)
        else:
            box.addWidget(item)
    return box


def row(*items: Item, gap: int = GAP, pad: int = 0) -> QBoxLayout:
    return _box(QBoxLayout.Direction.LeftToRight, items, gap, pad)


def column(*items: Item, gap: int = GAP, pad: int = 0) -> QBoxLayout:
    return _box(QBoxLayout.Direction.TopToBottom, items, gap, pad)


def holder(layout: QLayout, role: str = "") -> QFrame:
    """Wrap a layout in a widget. `role` picks a rule of the style sheet."""
    frame = QFrame()
    frame.setProperty("role", role)
    frame.setLayout(layout)
    return frame


def scrolling(layout: QLayout) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(holder(layout))
    return area


def tab_after(first: QWidget, body: QWidget) -> None:
    """Widgets made late join the end of the window's tab order; move those in `body` to just after `first`."""
    chain = []
    widget = first.nextInFocusChain()
    while widget is not None and widget is not first:
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.focusProxy() is None:
            chain.append(widget)
        widget = widget.nextInFocusChain()
    anchor = [first, *filter(first.isAncestorOf, chain)][-1]
    for before, after in pairwise([anchor, *filter(body.isAncestorOf, chain)]):
        QWidget.setTabOrder(before, after)


class Flow(QLayout):
    """A row of controls that wraps, as words do, when the window is narrow."""

    def __init__(self, *widgets: QWidget) -> None:
        super().__init__()
        self._items: list[QLayoutItem] = []
        self.setContentsMargins(0, 0, 0, 0)
        for widget in widgets:
            self.addWidget(widget)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation(0)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        return max((rect.bottom() + 1 for _, rect in self._places(width)), default=0)

    def sizeHint(self) -> QSize:
        return self.minimumSize()

    def minimumSize(self) -> QSize:
        return reduce(QSize.expandedTo, (item.sizeHint() for item in self._items if not item.isEmpty()), QSize(0, 0))

    def setGeometry(self, rect: QRect) -> None:
        super().setGeometry(rect)
        for item, place in self._places(rect.width()):
            item.setGeometry(place.translated(rect.topLeft()))

    def _places(self, width: int) -> Iterator[tuple[QLayoutItem, QRect]]:
        x = 0
        y = 0
        line = self.minimumSize().height()
        items = [item for item in self._items if not item.isEmpty()]
        for place, item in enumerate(items):
            size = item.sizeHint()
            needed = size.width()
            # The last is not left alone on a row, if the one before can go with it.
            if place == len(items) - 2 and (both := needed + _BETWEEN + items[-1].sizeHint().width()) <= width:
                needed = both
            if x and x + needed > width:
                x = 0
                y += line + GAP
            yield item, QRect(x, y + (line - size.height()) // 2, size.width(), size.height())
            x += size.width() + _BETWEEN
