"""The small picker that stays on top, beside a design tool."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from tests.driving import click, enter, keys


def test_compact_mode_is_small_on_top_and_goes_back(window):
    keys(window, "Ctrl+T")
    assert window.windowHandle().flags() & Qt.WindowType.WindowStaysOnTopHint
    assert window.width() < 360
    enter(window.readout.field, "teal")
    keys(window, "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "#008080"
    click(window.workspace("compact").expand)
    assert not window.windowHandle().flags() & Qt.WindowType.WindowStaysOnTopHint
    assert (window.pick.isVisible(), window.palette_column.isVisible(), window.width() > 790) == (True, True, True)
