"""The Start menu entry, for the current user on Windows."""

import contextlib
import ctypes
import subprocess
import sys
import tempfile
import uuid
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QStandardPaths

from app.files.writing import write_files

assert sys.platform == "win32"

_SHELL_LINK = "00021401-0000-0000-c000-000000000046"
_I_SHELL_LINK_W = "000214f9-0000-0000-c000-000000000046"
_I_PERSIST_FILE = "0000010b-0000-0000-c000-000000000046"
_IN_THIS_PROCESS = 1
# Methods, by their places in those interfaces.
_QUERY_INTERFACE = 0
_RELEASE = 2
_SAVE = 6
_SET_DESCRIPTION = 7
_SET_WORKING_DIRECTORY = 9
_SET_ARGUMENTS = 11
_SET_ICON_LOCATION = 17
_SET_PATH = 20


def folder() -> Path:
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.ApplicationsLocation))


def _files() -> list[Path]:
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return [folder() / "Huewright.lnk", Path(data, "huewright/huewright.ico")]


def _launch_command() -> list[str]:
    """Return a command that starts Huewright without opening a console."""
    python = Path(sys.executable)
    # The bundle's and a virtual environment's are beside the interpreter; a plain Python's are in Scripts.
    for script in (python.with_name("huewright-gui.exe"), python.parent / "Scripts/huewright-gui.exe"):
        if script.exists():
            return [str(script)]
    return [str(python.with_name("pythonw.exe")), "-P", "-m", "app"]


def _call(interface: ctypes.c_void_p, method: int, *arguments: object) -> None:
    """Call a COM interface's method by its index. Raises OSError if it fails."""
    table = ctypes.cast(interface, ctypes.POINTER(ctypes.POINTER(ctypes.c_void_p))).contents
    # Each argument is a pointer or a whole number, and takes one word.
    words = [ctypes.c_void_p] * (1 + len(arguments))
    ctypes.WINFUNCTYPE(ctypes.HRESULT, *words)(table[method])(interface, *arguments)


@contextlib.contextmanager
def _hold_interface() -> Iterator[ctypes.c_void_p]:
    """Yield an empty pointer for a COM interface, and release the interface afterwards."""
    pointer = ctypes.c_void_p()
    try:
        yield pointer
    finally:
        if pointer:
            _call(pointer, _RELEASE)


def _write_shortcut(path: Path, program: list[str], icon: Path) -> None:
    """Write a shortcut through the Windows shell, since QFile.link can set neither an icon nor arguments."""
    kind, as_link, as_file = (uuid.UUID(guid).bytes_le for guid in (_SHELL_LINK, _I_SHELL_LINK_W, _I_PERSIST_FILE))
    ctypes.oledll.ole32.CoInitialize(None)
    try:
        with _hold_interface() as link, _hold_interface() as file:
            ctypes.oledll.ole32.CoCreateInstance(kind, None, _IN_THIS_PROCESS, as_link, ctypes.byref(link))
            _call(link, _SET_PATH, program[0])
            _call(link, _SET_ARGUMENTS, subprocess.list2cmdline(program[1:]))
            _call(link, _SET_WORKING_DIRECTORY, str(Path.home()))
            _call(link, _SET_DESCRIPTION, "Choose, compare and check colours")
            _call(link, _SET_ICON_LOCATION, str(icon), 0)
            _call(link, _QUERY_INTERFACE, as_file, ctypes.byref(file))
            _call(file, _SAVE, str(path), True)
    finally:
        ctypes.windll.ole32.CoUninitialize()


def install() -> list[Path]:
    """Add the shortcut and its icon, and return the files written."""
    from app.desktop.icon_files import make_icon_file

    shortcut, icon = _files()
    with tempfile.TemporaryDirectory() as folder:
        made = Path(folder, shortcut.name)
        try:
            _write_shortcut(made, _launch_command(), icon)
        except OSError as error:
            raise OSError(f"cannot write {shortcut}: {error.strerror}") from None
        write_files({icon: make_icon_file("ICO"), shortcut: made.read_bytes()}, make_folders=True)
    return [shortcut, icon]


def uninstall() -> list[Path]:
    """Remove what `install` wrote, and return the files removed."""
    present = [path for path in _files() if path.exists()]
    for path in present:
        path.unlink()
    return present
