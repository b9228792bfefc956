"""A frozen picture of one screen, with a magnifier to choose a device pixel in it."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.driving import settle
from tests.screen_reader import Event, ask, name
from widgets.eyedropper.loupe import Loupe


def test_the_loupe_says_the_colour_under_it(qtbot, hear):
    image = QImage(8, 8, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    image.setPixelColor(3, 2, QColor("#e8590c"))
    qtbot.addWidget(loupe := Loupe(QApplication.primaryScreen(), image, 1))
    loupe.show()
    settle()
    loupe.aim(QPoint(2, 2))
    assert name(ask(loupe)) == "Eyedropper: white, #ffffff"
    QTest.keyClick(loupe, Qt.Key.Key_Right)
    hear(Event.NameChanged, "^Eyedropper: vivid orange, #e8590c$")
