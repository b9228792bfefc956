"""huewright install-desktop and uninstall-desktop"""

import argparse
import sys
from types import ModuleType

from app.cli.common import Commands, add_command


def register(commands: Commands) -> None:
    add_command(commands, "install-desktop", "add Huewright to the desktop's menu").set_defaults(run=_install)
    add_command(commands, "uninstall-desktop", "take it out again; palettes are kept").set_defaults(run=_uninstall)


def _import_menu() -> ModuleType:
    """Return the module that manages this system's menu entry. Raises OSError on macOS, which has no menu."""
    if sys.platform == "darwin":
        raise OSError("macOS has no menu of programs; make Huewright.app with ./run bundle, and put it in Applications")
    if sys.platform == "win32":
        from app.desktop import start_menu as menu
    else:
        from app.desktop import menu_entry as menu
    return menu


def _install(arguments: argparse.Namespace) -> int:
    print("\n".join(f"installed {path}" for path in _import_menu().install()))
    return 0


def _uninstall(arguments: argparse.Namespace) -> int:
    menu = _import_menu()
    print("\n".join(f"removed {path}" for path in menu.uninstall()) or f"nothing is installed in {menu.folder()}")
    return 0
