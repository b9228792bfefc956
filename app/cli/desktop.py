"""huewright install-desktop and uninstall-desktop, for the current user on a freedesktop.org desktop."""

import argparse
import os
import re
import sys
from pathlib import Path

import resources
from app.cli.common import Commands, add_command

_FILES = {
    "applications/huewright.desktop": "desktop/huewright.desktop",
    "icons/hicolor/scalable/apps/huewright.svg": "icons/huewright.svg",
    "mime/packages/huewright.xml": "desktop/mime.xml",
    "metainfo/local.huewright.huewright.metainfo.xml": "desktop/metainfo.xml",
}


def register(commands: Commands) -> None:
    add_command(commands, "install-desktop", "add Huewright to the desktop's menu").set_defaults(run=_install)
    add_command(commands, "uninstall-desktop", "take it out again; palettes are kept").set_defaults(run=_uninstall)


def _data_home() -> Path:
    if sys.platform in ("win32", "darwin"):
        raise OSError("menu entries are made only for Linux and BSD desktops; on Windows, pin huewright-gui instead")
    named = Path(os.environ.get("XDG_DATA_HOME", ""))
    return named if named.is_absolute() else Path.home() / ".local" / "share"


def exec_argument(word: str) -> str:
    """One argument of an Exec line: the Desktop Entry Specification's quoting, and then its string escapes."""
    if not word.isprintable():
        raise ValueError(f"a menu entry cannot hold the path {word!r}")
    if not re.fullmatch(r"[\w./+%-]+", word):
        word = '"' + re.sub(r'(["`$\\])', r"\\\1", word) + '"'
    return word.replace("\\", "\\\\").replace("%", "%%")


def _program() -> list[str]:
    """By its whole path, since a menu's PATH may not be the shell's."""
    if getattr(sys, "frozen", False):
        return [sys.executable]
    script = Path(sys.executable).with_name("huewright")
    return [str(script)] if script.exists() else [sys.executable, "-P", "-m", "app"]


def _refresh(home: Path) -> None:
    import shutil
    import subprocess

    for tool, folder in (("update-mime-database", "mime"), ("update-desktop-database", "applications")):
        if (home / folder).is_dir() and shutil.which(tool):
            subprocess.run([tool, home / folder], capture_output=True, check=False)
    # Icon caches are checked against their folder's time.
    if (home / "icons/hicolor").is_dir():
        os.utime(home / "icons/hicolor")


def _install(arguments: argparse.Namespace) -> int:
    from app.files import write_atomically

    home, program = _data_home(), " ".join(map(exec_argument, _program()))
    for target, source in _FILES.items():
        (home / target).parent.mkdir(parents=True, exist_ok=True)
        write_atomically(home / target, resources.path(source).read_bytes().replace(b"@PROGRAM@", program.encode()))
        print(f"installed {home / target}")
    _refresh(home)
    return 0


def _uninstall(arguments: argparse.Namespace) -> int:
    home = _data_home()
    present = [home / target for target in _FILES if (home / target).exists()]
    for path in present:
        path.unlink()
    print("\n".join(f"removed {path}" for path in present) or f"nothing is installed in {home}")
    _refresh(home)
    return 0
