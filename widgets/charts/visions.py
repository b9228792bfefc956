"""A row of colours as each kind of dichromat sees it."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QAccessible, QColor, QPainter, QPainterPath, QPaintEvent
from PySide6.QtWidgets import QWidget

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.measures.vision import DEFICIENCIES, VISIONS, simulate
from widgets.drawing.painting import SMOOTH, ink_on, qcolour
from widgets.reader.spoken import Spoken

_ROW = 20
_BETWEEN = 3
_CORNER = 5


def qcolours(srgb: Array, vision: str) -> list[QColor]:
    """Return rows of sRGB as Qt colours, as someone with that kind of vision sees them."""
    seen = transfer.encode(np.stack(simulate(vision, *transfer.decode(srgb.T)), axis=-1))
    return [qcolour(Colour(triple(rgb))) for rgb in seen]


class VisionRows(QWidget):
    """Its cells line up with those of a `Band` of the same width."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[str, Sequence[QColor]] = {}
        self.setAccessibleName("The colours in protan, deutan and tritan vision")
        self.setFixedHeight(len(DEFICIENCIES) * (_ROW + _BETWEEN) - _BETWEEN)

    def show_colours(self, srgb: Array) -> None:
        self.rows = {vision: qcolours(srgb, vision) for vision in DEFICIENCIES}
        self.update()

    def spoken(self) -> Spoken:
        return Spoken(QAccessible.Role.Graphic)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(SMOOTH)
            for line, (vision, colours) in enumerate(self.rows.items()):
                box = QRect(0, line * (_ROW + _BETWEEN), self.width(), _ROW)
                shape = QPainterPath()
                shape.addRoundedRect(box, _CORNER, _CORNER)
                for place, colour in enumerate(colours):
                    left, right = (edge * box.width() // len(colours) for edge in (place, place + 1))
                    painter.setClipRect(left, box.top(), right - left, _ROW)
                    painter.fillPath(shape, colour)
                    painter.setPen(ink_on(colour))
                    painter.drawText(box.adjusted(8, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, VISIONS[vision])
