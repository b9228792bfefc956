"""Menus that are filled each time they open."""

from PySide6.QtWidgets import QMenu


def empty_menu(menu: QMenu) -> None:
    """Remove a menu's actions and its submenus, which `QMenu.clear` would leave behind as children."""
    for submenu in menu.findChildren(QMenu):
        submenu.deleteLater()
    menu.clear()
