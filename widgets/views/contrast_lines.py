"""The lines on a view along which text reaches each WCAG level."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes, clamp
from colourmodels.measures.contrast import LEVELS, flared_luminance
from widgets.drawing.theme import grey
from widgets.views.spec import TextBackground


def contrast_fields(background: TextBackground, rgb: Planes, linear: bool) -> list[tuple[str, Array]]:
    """Return a labelled field for each level that a lighter or a darker text can reach. It is zero on the line."""
    planes = [clamp(plane, 0, 1) for plane in rgb]
    if background.text_alpha < 1:
        encoded = map(transfer.encode, planes) if linear else planes
        planes = [
            under + background.text_alpha * (plane - under)
            for plane, under in zip(encoded, background.srgb, strict=True)
        ]
    text = flared_luminance(*(planes if linear and background.text_alpha == 1 else map(transfer.decode, planes)))
    behind = float(flared_luminance(*transfer.decode(np.array(background.srgb)[:, None]))[0])
    targets = [
        (level, target) for level in LEVELS for target in (behind * level, behind / level) if 0.05 < target < 1.05
    ]
    return [(f"{level:g}", (text - target)[None]) for level, target in targets]


def paint_labels(painter: QPainter, labels: list[tuple[str, QPointF]], scale: float) -> None:
    for text, centre in labels:
        font = painter.font()
        font.setPixelSize(round(10.5 * scale))
        painter.setFont(font)
        box = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(text) + 9 * scale, 14 * scale)
        box.moveCenter(centre)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(grey(20, 215))
        painter.drawRoundedRect(box, 7 * scale, 7 * scale)
        painter.setPen(grey(255))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
