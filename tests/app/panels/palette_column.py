"""Filling, reading and dropping on the column of palettes and tools."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

import colourmodels as cm
from colourmodels.palettes.palette import Swatch
from tests.driving import LEFT, click, settle


def fill(window, *texts):
    window.state.library.add([Swatch(cm.parse(text), text) for text in texts])
    settle()
    return window.palette_column.palettes


def names(window):
    return [swatch.name for swatch in window.state.library.palette.swatches]


def drop(widget, data, point=(3, 3)):
    rest = Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(widget, QDragEnterEvent(QPointF(*point).toPoint(), *rest))
    QApplication.sendEvent(widget, QDropEvent(QPointF(*point), *rest))
    settle()


def open_tool(window, key):
    click(window.palette_column.folds[key].heading)
    return window.palette_column.folds[key].body
