"""Copying the current colour."""

from collections.abc import Callable
from functools import partial
from itertools import groupby

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget

from app.state.app_state import AppState
from colourmodels.core.colour import Colour
from colourmodels.notation.writing.notations import notations, write
from widgets.controls.labels import menu_text
from widgets.controls.menus import empty_menu


def copy_colour(state: AppState, notation: str = "") -> None:
    QGuiApplication.clipboard().setText(state.colour_text(notation))
    state.note_recent()


def fill_notation_menu(
    menu: QMenu, state: AppState, choose: Callable[[str], None], colour: Colour | None = None
) -> None:
    """List every notation beside a colour in it: the current one, unless another is given."""

    def add(parent: QMenu, label: str, key: str) -> None:
        text = write(colour, key) if colour else state.colour_text(key)
        action = parent.addAction(f"{menu_text(label)}\t{menu_text(text)}", partial(choose, key))
        action.setCheckable(True)
        action.setChecked(key == state.settings.notation)

    empty_menu(menu)
    for group, members in groupby(notations().values(), lambda notation: notation.group):
        menu.addSeparator()
        parent = menu if group in ("Hex", "CSS") else menu.addMenu(group)
        for notation in members:
            add(parent, notation.label, notation.key)
    menu.addSeparator()
    for held in state.settings.copy_formats:
        add(menu, held.name, held.template)


def edit_copy_formats(parent: QWidget, state: AppState) -> None:
    from app.ui.copy_format_dialog import CopyFormatDialog

    CopyFormatDialog(parent.window(), state).open()
