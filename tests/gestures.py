"""Turning the wheel and typing in the window, and reading its current colour back."""

from coloraide import Color
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.driving import NONE, settle

PLAIN = Qt.KeyboardModifier.NoModifier


def oklch(window):
    return Color("srgb", window.state.selection.colour.srgb).convert("oklch").coords()


def turn_wheel(widget, notches):
    centre = QPointF(widget.rect().center())
    event = QWheelEvent(
        centre,
        widget.mapToGlobal(centre),
        QPoint(),
        QPoint(0, 120 * notches),
        NONE,
        PLAIN,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    while widget is not None:
        event.accept()
        QApplication.sendEvent(widget, event)
        widget = None if event.isAccepted() else widget.parentWidget()
    settle()


def type_only(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, text)


def slider_rows(window):
    return window.inspector.sliders.group.rows


def readout_text(window):
    return window.inspector.readout.field.text()
