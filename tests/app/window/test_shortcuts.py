"""The shortcuts, and the sheet that lists them."""

from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QLabel

from app.window.shortcuts import ShortcutSheet
from tests.driving import enter, keys


def test_the_sheet_lists_every_shortcut_and_no_two_clash(window):
    actions = [action for action in window.findChildren(QAction) if not action.shortcut().isEmpty()]
    sequences = [key.toString() for action in actions for key in action.shortcuts()]
    assert len(sequences) == len(set(sequences)) > 20
    keys(window, "F1")
    sheet = window.findChild(ShortcutSheet)
    assert {action.shortcut().toString() for action in actions} <= {
        label.text() for label in sheet.findChildren(QLabel)
    }
    sheet.close()


def test_shortcuts_work_straight_after_typing_a_colour(window):
    enter(window.inspector.readout.field, "tomato")
    keys(window, "Ctrl+C")
    keys(window, "D")
    assert (QGuiApplication.clipboard().text(), window.state.settings.view) == ("#ff6347", "disk")
