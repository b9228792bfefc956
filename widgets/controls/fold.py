"""A section that folds away under its heading."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QAccessible, QAccessibleActionInterface, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import (
    QFrame,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from widgets.controls.labels import set_tip
from widgets.controls.layouts import column, row, tab_after
from widgets.drawing.theme import Theme, grey
from widgets.reader.spoken import Spoken, states


class _FoldHeading(QToolButton):
    is_quiet = False

    def spoken(self) -> Spoken:
        flags = states(expandable=True, expanded=self.isChecked(), collapsed=not self.isChecked())
        return Spoken(
            QAccessible.Role.Button, states=flags, actions={QAccessibleActionInterface.pressAction(): self.click}
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = Theme.of(self.palette())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.hasFocus():
                painter.setPen(QPen(grey(theme.text), 1))
                painter.drawRoundedRect(self.rect().toRectF().adjusted(0.5, 2.5, -0.5, -2.5), 5, 5)
            painter.setPen(grey(theme.muted if self.is_quiet else theme.text))
            box = self.rect().adjusted(18, 0, 0, 0)
            title = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, box.width())
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, title)
            painter.translate(7, self.height() / 2)
            painter.rotate(90 if self.isChecked() else 0)
            painter.setPen(QPen(grey(theme.muted), 1.5, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
            painter.drawPolyline([QPointF(-2, -4), QPointF(2, 0), QPointF(-2, 4)])


class Fold(QFrame):
    """A section under a heading. Its body is built when first opened, so closed ones cost nothing."""

    toggled = Signal(bool)

    def __init__(self, title: str, build: Callable[[], QWidget], tip: str = "", beside: QWidget | None = None) -> None:
        """With a widget `beside` its heading, the section is a close-set line of a list, and has no rule above it."""
        super().__init__()
        self.setProperty("ruled", beside is None)
        self._build = build
        self._open = False
        self.body: QWidget | None = None
        self.heading = _FoldHeading()
        self.heading.is_quiet = beside is not None
        self.heading.setText(title)
        self.heading.setAccessibleName(f"{title} section")
        set_tip(self.heading, tip)
        self.heading.setCheckable(True)
        self.heading.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.heading.setFixedHeight(30 if beside is None else 26)
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        # Room for a short name, which the widget beside it must leave.
        self.heading.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 8)
        self.heading.clicked.connect(lambda: self.toggled.emit(self.heading.isChecked()))
        self._line: list[QWidget] = [self.heading] if beside is None else [self.heading, beside]
        self._column = column(row(*self._line, gap=0), gap=0)
        self.setLayout(self._column)

    def set_open(self, opened: bool) -> None:
        self.heading.setChecked(opened)
        if opened == self._open:
            return
        self._open = opened
        if opened and self.body is None:
            self.body = self._build()
            self._column.addWidget(self.body)
            if self.parentWidget() is not None:
                tab_after(self._line[-1], self.body)
        if self.body is not None:
            self.body.setVisible(opened)
        self._column.setContentsMargins(0, 0, 0, 10 if opened else 0)
