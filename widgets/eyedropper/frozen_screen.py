"""A window that covers one screen with a picture of it, so that nothing moves while something is chosen."""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPainter, QScreen
from PySide6.QtWidgets import QWidget


class FrozenScreen(QWidget):
    def __init__(self, screen: QScreen, image: QImage) -> None:
        flags = Qt.WindowType.FramelessWindowHint | Qt.WindowType.WindowStaysOnTopHint
        super().__init__(None, flags | Qt.WindowType.X11BypassWindowManagerHint)
        self.image = image.convertToFormat(QImage.Format.Format_RGB32)
        self.image.setDevicePixelRatio(1)
        self.setScreen(screen)
        # At a fractional scale the screen's size is rounded, which could leave its last pixels uncovered.
        extra = 1 if screen.devicePixelRatio() % 1 else 0
        self.setGeometry(screen.geometry().adjusted(0, 0, extra, extra))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def take_keys(self) -> None:
        if QWidget.keyboardGrabber() is not self:
            self.activateWindow()
            self.grabKeyboard()

    def dismiss(self) -> None:
        self.releaseKeyboard()
        self.hide()
        self.deleteLater()

    def paint_screen(self, painter: QPainter) -> None:
        painter.drawImage(QRectF(QPointF(), QSizeF(self.image.size()) / self.devicePixelRatioF()), self.image)
