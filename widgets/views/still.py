"""A view that is only to be looked at."""

from PySide6.QtCore import QRect
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from colourmodels.core.arrays import Triple
from widgets.drawing.theme import Theme
from widgets.views.diagram import Diagram
from widgets.views.spec import ViewSpec


class StillView(QWidget):
    def __init__(self, spec: ViewSpec, coordinates: Triple, name: str) -> None:
        super().__init__()
        self._spec = spec
        self._coordinates = coordinates
        self.setAccessibleName(name)
        self.setMinimumSize(90, 90)

    def paintEvent(self, event: QPaintEvent) -> None:
        scale = self.devicePixelRatioF()
        box = QRect(0, 0, int(self.width() * scale), int(self.height() * scale))
        with QPainter(self) as painter:
            painter.scale(1 / scale, 1 / scale)
            Diagram(self._spec, box, Theme.of(self.palette()), scale).paint(painter, self._coordinates)
