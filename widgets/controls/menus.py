"""Menus that are filled each time they open."""

from PySide6.QtWidgets import QMenu


def empty_menu(menu: QMenu) -> None:
    """`QMenu.clear` alone would leave its submenus behind as children."""
    for submenu in menu.findChildren(QMenu):
        submenu.deleteLater()
    menu.clear()
