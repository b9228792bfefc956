"""Asking Qt what a screen reader would be told."""

from PySide6.QtGui import QAccessible

from colourmodels.core.colour import from_bytes

Event = QAccessible.Event
ask = QAccessible.queryAccessibleInterface
ORANGE = from_bytes(232, 89, 12)


def name(face):
    return face.text(QAccessible.Text.Name)


def description(face):
    return face.text(QAccessible.Text.Description)


def figures(widget):
    value = ask(widget).valueInterface()
    return value.currentValue(), value.minimumValue(), value.maximumValue()


def children(face):
    return [face.child(index) for index in range(face.childCount())]
