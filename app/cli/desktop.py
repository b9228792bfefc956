"""huewright install-desktop and uninstall-desktop"""

import argparse

from app.cli.common import Commands, add_command


def register(commands: Commands) -> None:
    add_command(commands, "install-desktop", "add Huewright to the desktop's menu").set_defaults(run=_install)
    add_command(commands, "uninstall-desktop", "take it out again; palettes are kept").set_defaults(run=_uninstall)


def _install(arguments: argparse.Namespace) -> int:
    from app.desktop.menu_entry import install

    print("\n".join(f"installed {path}" for path in install()))
    return 0


def _uninstall(arguments: argparse.Namespace) -> int:
    from app.desktop.menu_entry import data_home, uninstall

    print("\n".join(f"removed {path}" for path in uninstall()) or f"nothing is installed in {data_home()}")
    return 0
