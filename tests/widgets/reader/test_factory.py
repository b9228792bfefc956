"""When the interfaces for screen readers are made, and when they go."""

import gc
import weakref

from PySide6.QtCore import QEvent
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QApplication, QWidget

from colourmodels.palettes.palette import Swatch
from tests.driving import keys
from tests.screen_reader import ORANGE, ask, name
from widgets.palette.grid import SwatchGrid
from widgets.reader import spoken


def test_nothing_is_worked_out_until_a_reader_asks(window, monkeypatch, qtbot):
    asked = []
    for kind in {type(widget) for widget in window.findChildren(QWidget) if hasattr(widget, "spoken")}:
        monkeypatch.setattr(kind, "spoken", asked.append)
    monkeypatch.setattr(spoken, "send", asked.append)
    keys(window, "Right")
    window.readout.copy()
    qtbot.wait(150)
    assert asked == []


def test_a_widget_that_was_asked_about_can_still_go(qapp):
    grid = SwatchGrid("Colours")
    grid.show_swatches([Swatch(ORANGE)])
    faces = ask(grid), ask(grid).child(0)
    assert all(map(name, faces))
    ids = list(map(QAccessible.uniqueId, faces))
    gone = weakref.ref(grid)
    grid.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    del grid
    gc.collect()
    assert gone() is None
    assert list(map(QAccessible.accessibleInterface, ids)) == [None, None]
