"""The menu entry, icon and file types, for the current user on a freedesktop.org desktop."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import resources
from app.files.writing import write_files

_FILES = {
    "applications/huewright.desktop": "desktop/huewright.desktop",
    "icons/hicolor/scalable/apps/huewright.svg": "icons/huewright.svg",
    "mime/packages/huewright.xml": "desktop/mime.xml",
    "metainfo/local.huewright.huewright.metainfo.xml": "desktop/metainfo.xml",
}


def folder() -> Path:
    named = Path(os.environ.get("XDG_DATA_HOME", ""))
    return named if named.is_absolute() else Path.home() / ".local" / "share"


def quote_exec_argument(word: str) -> str:
    """Quote and escape one argument of an Exec line, as the Desktop Entry Specification says.

    Raises ValueError if it has a character that cannot be printed.
    """
    if not word.isprintable():
        raise ValueError(f"a menu entry cannot hold the path {word!r}")
    if not re.fullmatch(r"[\w./+%-]+", word):
        word = '"' + re.sub(r'(["`$\\])', r"\\\1", word) + '"'
    return word.replace("\\", "\\\\").replace("%", "%%")


def _launch_command() -> list[str]:
    """Return the command that starts Huewright, by its absolute path, since a menu's PATH may not be the shell's."""
    if getattr(sys, "frozen", False):
        return [sys.executable]
    script = Path(sys.executable).with_name("huewright")
    return [str(script)] if script.exists() else [sys.executable, "-P", "-m", "app"]


def _refresh_caches(home: Path) -> None:
    for tool, below in (("update-mime-database", "mime"), ("update-desktop-database", "applications")):
        if (home / below).is_dir() and shutil.which(tool):
            subprocess.run([tool, home / below], capture_output=True, check=False)
    # Icon caches are checked against their folder's time.
    if (home / "icons/hicolor").is_dir():
        os.utime(home / "icons/hicolor")


def install() -> list[Path]:
    """Add the menu entry, icon and file types, and return the files written."""
    home = folder()
    program = " ".join(map(quote_exec_argument, _launch_command()))
    templates = {home / place: resources.path(resource).read_bytes() for place, resource in _FILES.items()}
    files = {path: template.replace(b"@PROGRAM@", program.encode()) for path, template in templates.items()}
    write_files(files, make_folders=True)
    _refresh_caches(home)
    return [home / place for place in _FILES]


def uninstall() -> list[Path]:
    """Remove what `install` wrote, and return the files removed."""
    home = folder()
    present = [home / place for place in _FILES if (home / place).exists()]
    for path in present:
        path.unlink()
    _refresh_caches(home)
    return present
