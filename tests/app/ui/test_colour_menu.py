"""The right-click menu that every colour has."""

import pytest
from coloraide import Color
from PySide6.QtCore import QPoint
from PySide6.QtGui import QContextMenuEvent, QGuiApplication
from PySide6.QtWidgets import QApplication, QMenu

from colourmodels.core.gamut_mapping import to_hex
from tests.driving import settle


@pytest.mark.parametrize("place", ["readout", "recent", "palette", "view"])
def test_every_colour_has_the_same_menu(window, blue, place):
    window.palette_actions.add_current()
    settle()
    panel = window.palette_column.palettes
    view = window.pick.view
    widget, point = {
        "readout": (window.readout.new, QPoint(9, 9)),
        "recent": (panel.recent.viewport(), QPoint(9, 9)),
        "palette": (panel.grid.viewport(), QPoint(9, 9)),
        "view": (view, view.marker_positions()[0].toPoint()),
    }[place]
    QApplication.sendEvent(widget, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, widget.mapToGlobal(point)))
    (menu,) = (menu for menu in window.findChildren(QMenu) if menu.isVisible())
    actions = {action.text(): action for action in menu.actions()}
    assert {"Copy as", "Duplicate" if place == "palette" else "Add to palette"} < actions.keys()
    next(action for text, action in actions.items() if text.startswith("Copy #")).trigger()
    actions["Use as background"].trigger()
    menu.close()
    assert QGuiApplication.clipboard().text() == to_hex(window.state.settings.background_colour)
    assert Color(QGuiApplication.clipboard().text()).delta_e("#0b5fff", method="2000") < 0.5
