"""Copying the current colour."""

from collections.abc import Callable
from functools import partial
from itertools import groupby

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu

from app.state.app_state import AppState
from colourmodels.core.colour import Colour
from colourmodels.notation.writing.notations import notations, write
from widgets.controls.menus import empty_menu


def copy_colour(state: AppState, notation: str = "") -> None:
    QGuiApplication.clipboard().setText(state.colour_text(notation))
    state.note_recent()


def fill_notation_menu(
    menu: QMenu, state: AppState, choose: Callable[[str], None], colour: Colour | None = None
) -> None:
    """List every notation beside a colour in it: the current one, unless another is given."""
    empty_menu(menu)
    for group, members in groupby(notations().values(), lambda notation: notation.group):
        menu.addSeparator()
        parent = menu if group in ("Hex", "CSS") else menu.addMenu(group)
        for notation in members:
            text = write(colour, notation.key) if colour else state.colour_text(notation.key)
            action = parent.addAction(f"{notation.label}\t{text}", partial(choose, notation.key))
            action.setCheckable(True)
            action.setChecked(notation.key == state.settings.notation)
