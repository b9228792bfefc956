"""A still pyqtgraph plot in the program's own greys."""

import html

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAccessible, QFont, QMouseEvent
from PySide6.QtWidgets import QLabel, QWidget

from widgets.controls.labels import SteadyLabel, set_tip
from widgets.controls.layouts import column
from widgets.drawing.theme import Theme, grey
from widgets.reader.spoken import Spoken


class Plot(QWidget):
    clicked = Signal(float, float)

    def __init__(self, title: str, tip: str = "") -> None:
        super().__init__()
        self.heading = SteadyLabel("muted")
        self.heading.show_text(title)
        self.canvas = pg.PlotWidget(enableMenu=False)
        self.canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.canvas.setAccessibleName(title)
        self.canvas.setMinimumSize(60, 40)
        self.item = self.canvas.getPlotItem()
        self.item.hideButtons()
        self.item.disableAutoRange()
        # The last label on each axis needs room to overhang.
        self.item.layout.setContentsMargins(0, 7, 14, 0)
        font = QFont(self.font())
        font.setPointSizeF(font.pointSizeF() * 0.88)
        for side in ("left", "bottom"):
            self.item.getAxis(side).setStyle(tickFont=font, tickLength=3, hideOverlappingLabels=False, maxTickLevel=0)
        self.item.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance("100") + 9)
        # The canvas takes no mouse events, so it cannot be zoomed or dragged out of place.
        self.canvas.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        set_tip(self, tip)
        self._column = column(self.heading, self.canvas, gap=0)
        self.setLayout(self._column)
        self._ranges: dict[str, tuple[float, ...]] = {}
        self._recolour()

    def set_axis(self, side: str, ticks: tuple[float, ...], unit: str = "", padding: float = 0) -> None:
        """Run an axis, "left" or "bottom", from the first of its ticks to the last."""
        if self._ranges.get(side) != ticks:
            self._ranges[side] = ticks
            self.item.getAxis(side).setTicks([[(tick, f"{tick:g}{unit}") for tick in ticks]])
            set_range = self.item.setYRange if side == "left" else self.item.setXRange
            set_range(ticks[0], ticks[-1], padding=padding)

    def show_key(self, curves: list[tuple[str, str]]) -> None:
        """Name each curve, in its colour, under the title."""
        key = QLabel("&nbsp; ".join(f'<b style="color: {colour}">{html.escape(name)}</b>' for name, colour in curves))
        key.setMinimumWidth(1)
        self._column.insertWidget(1, key)

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Chart, self.heading.text)

    def _recolour(self) -> None:
        theme = Theme.of(self.palette())
        self.canvas.setBackground(grey(theme.stage))
        for side in ("left", "bottom"):
            self.item.getAxis(side).setPen(grey((theme.muted + theme.stage) // 2))
            self.item.getAxis(side).setTextPen(grey(theme.muted))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "_ranges"):
            self._recolour()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        place = self.canvas.mapToScene(self.canvas.mapFrom(self, event.position().toPoint()))
        if event.button() == Qt.MouseButton.LeftButton and self.item.vb.sceneBoundingRect().contains(place):
            point = self.item.vb.mapSceneToView(place)
            self.clicked.emit(point.x(), point.y())
