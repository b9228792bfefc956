"""The least that a frame can cost: one ready picture copied to a bare window."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QWidget

from tests.benchmarks.measuring import milliseconds
from tests.driving import settle


class _Bare(QWidget):
    def __init__(self):
        super().__init__()
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.resize(1280, 800)
        self.picture = QImage(self.size() * self.devicePixelRatioF(), QImage.Format.Format_RGB32)
        self.picture.setDevicePixelRatio(self.devicePixelRatioF())
        self.picture.fill(0x3A7BD5)

    def paintEvent(self, event):
        with QPainter(self) as painter:
            painter.drawImage(0, 0, self.picture)


def blit_ms():
    """The median over 100 frames, in a window that is closed again."""
    window = _Bare()
    window.show()
    while not window.windowHandle().isExposed():
        settle()
    times = [milliseconds(lambda: (window.update(), settle())) for _ in range(110)]
    window.close()
    settle()
    return float(np.median(times[10:]))
