"""The sheet of shortcuts. Those of the menus are read from the menus, so the two cannot disagree."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QGridLayout, QMainWindow, QMenu, QWidget

from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, holder, row

_IN_PLACE = {
    "Views and sliders": [
        ("Arrows", "Move the marker"),
        ("PgUp, PgDn", "Change the fixed channel"),
        ("Wheel", "Change the value, or the fixed channel"),
        ("Shift, Ctrl", "Larger, smaller steps"),
    ],
    "The solid": [("Arrows", "Turn it"), ("Home", "Turn it back")],
    "Palette": [
        ("Enter", "Edit the swatch"),
        ("F2", "Rename it"),
        ("Alt+Left, Right", "Move it"),
        ("Delete", "Delete it"),
        ("Esc", "Stop editing it"),
    ],
    "Ideas": [("Space", "More ideas"), (", and .", "Back, forward"), ("L", "Lock the swatch"), ("Ctrl+K", "Keep")],
    "Picture and eyedropper": [
        ("Arrows", "Move the cursor"),
        ("Enter", "Take the colour"),
        ("Shift+click", "Eyedropper: take several"),
        ("Shift+arrows", "Picture: make a region"),
        ("+, −", "Zoom; eyedropper size"),
        ("0", "Picture: fit"),
        ("Esc", "Cancel, or leave a field"),
    ],
}


def _list_shortcuts(menu: QMenu) -> list[tuple[str, str]]:
    return [
        (action.shortcut().toString(QKeySequence.SequenceFormat.NativeText), action.iconText().rstrip("…"))
        for action in menu.actions()
        if not action.shortcut().isEmpty()
    ]


def _build_block(*sections: tuple[str, list[tuple[str, str]]]) -> QWidget:
    grid = QGridLayout()
    line = 0
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(4)
    grid.setHorizontalSpacing(PAD)
    for title, entries in sections:
        grid.addWidget(label(title, "heading"), line, 0, 1, 2)
        for offset, (keys, text) in enumerate(entries, 1):
            grid.addWidget(label(keys), line + offset, 0)
            grid.addWidget(label(text, "muted"), line + offset, 1)
        line += len(entries) + 2
        grid.setRowMinimumHeight(line - 1, 8)
    grid.setRowStretch(line, 1)
    return holder(grid)


class ShortcutSheet(QDialog):
    def __init__(self, window: QMainWindow, menus: list[QMenu]) -> None:
        super().__init__(window)
        self.setWindowTitle("Shortcuts")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        sections = [(menu.title().replace("&", ""), _list_shortcuts(menu)) for menu in menus]
        blocks = row(
            _build_block(*sections[:2]), _build_block(*sections[2:]), _build_block(*_IN_PLACE.items()), gap=2 * PAD
        )
        self.setLayout(column(blocks, row(None, button("Close", self.close)), pad=PAD + 8))
