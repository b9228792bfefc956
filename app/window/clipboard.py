"""Copying the current colour."""

from collections.abc import Callable
from functools import partial
from itertools import groupby

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu

from app.state.studio import Studio
from colourmodels.notation.writing import notations


def copy_colour(studio: Studio, notation: str = "") -> None:
    QGuiApplication.clipboard().setText(studio.colour_text(notation))
    studio.note_recent()


def fill_notation_menu(menu: QMenu, studio: Studio, choose: Callable[[str], None]) -> None:
    """List every notation beside the current colour in it."""
    for submenu in menu.findChildren(QMenu):
        submenu.deleteLater()
    menu.clear()
    for group, members in groupby(notations().values(), lambda notation: notation.group):
        menu.addSeparator()
        parent = menu if group in ("Hex", "CSS") else menu.addMenu(group)
        for notation in members:
            action = parent.addAction(
                f"{notation.label}\t{studio.colour_text(notation.key)}", partial(choose, notation.key)
            )
            action.setCheckable(True)
            action.setChecked(notation.key == studio.settings.notation)
