"""The ICC profiles that the system has: those installed, and the screen's own."""

import ctypes
import ctypes.util
import os
import sys
from itertools import islice
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtGui import QGuiApplication

from app.desktop import SYSTEM
from colourmodels.core.text import printable
from colourmodels.profiles.catalogue import LARGEST_PROFILE, SUFFIXES, read_profile
from colourmodels.profiles.display import BUILT_IN_DISPLAYS, Display, display_of
from colourmodels.profiles.icc import Profile

_MOST_FILES = 2000


def _folders() -> list[Path]:
    if sys.platform == "win32":
        return [Path(os.environ.get("SYSTEMROOT", "C:/Windows"), "System32/spool/drivers/color")]
    if sys.platform == "darwin":
        libraries = Path.home() / "Library", Path("/Library"), Path("/System/Library")
        return [
            *(library / "ColorSync/Profiles" for library in libraries),
            Path("/Library/Application Support/Adobe/Color"),
        ]
    shared = QStandardPaths.standardLocations(QStandardPaths.StandardLocation.GenericDataLocation)
    return [Path.home() / ".color/icc", *(Path(folder, below) for folder in shared for below in ("icc", "color/icc"))]


def find_installed_profiles() -> dict[str, list[Path]]:
    """Return the paths of the installed profiles under CMYK and RGB, as far as their headers tell."""
    found: dict[str, dict[str, Path]] = {"CMYK": {}, "RGB": {}}
    for path in islice((entry for folder in _folders() for entry in folder.rglob("*")), _MOST_FILES):
        try:
            if path.suffix.lower() in SUFFIXES and path.is_file():
                with path.open("rb") as file:
                    header = file.read(40)
                if header[36:] == b"acsp" and header[12:16] in (b"prtr", b"mntr", b"spac"):
                    found.get(header[16:20].decode("latin-1").strip(), {}).setdefault(path.stem.casefold(), path)
        except OSError:
            continue
    return {model: [paths[name] for name in sorted(paths)] for model, paths in found.items()}


def _read_x11_profile() -> bytes:
    """Return the root window's `_ICC_PROFILE`, which is the first monitor's, or no bytes if there is none."""
    x11 = ctypes.CDLL(ctypes.util.find_library("X11") or "libX11.so.6")
    long = ctypes.c_ulong
    pointer = ctypes.c_void_p
    x11.XOpenDisplay.restype = pointer
    x11.XDefaultRootWindow.restype = long
    x11.XInternAtom.restype = long
    if not (connection := pointer(x11.XOpenDisplay(None))):
        return b""
    try:
        root = long(x11.XDefaultRootWindow(connection))
        name = long(x11.XInternAtom(connection, b"_ICC_PROFILE", False))
        kind = long()
        bits = ctypes.c_int()
        count = long()
        left = long()
        data = pointer()
        results = map(ctypes.byref, (kind, bits, count, left, data))
        x11.XGetWindowProperty(connection, root, name, long(0), long(LARGEST_PROFILE // 4), False, long(0), *results)
        profile = ctypes.string_at(data, count.value) if data and bits.value == 8 else b""
        x11.XFree(data)
        return profile
    finally:
        x11.XCloseDisplay(connection)


def _find_windows_profile() -> str:
    """Return the path of the main monitor's profile, or an empty string.

    Pillow's get_display_profile loses a name that is not ASCII.
    """
    name = ctypes.create_unicode_buffer(1024)
    if sys.platform == "win32":
        user = ctypes.WinDLL("user32")
        gdi = ctypes.WinDLL("gdi32")
        user.GetDC.restype = ctypes.c_void_p
        screen = ctypes.c_void_p(user.GetDC(None))
        try:
            if not gdi.GetICMProfileW(screen, ctypes.byref(ctypes.c_ulong(len(name))), name):
                return ""
        finally:
            user.ReleaseDC(None, screen)
    return str(name.value)


def read_screen_profile() -> Profile:
    """Return the profile that the system names for the screen. Raises ValueError, saying why, if there is none."""
    platform = QGuiApplication.platformName()
    if platform == "windows":
        if name := _find_windows_profile():
            return read_profile(Path(name))
    elif platform.startswith("wayland"):
        # Qt leaves the window untagged, so a compositor that has a profile converts it from sRGB itself.
        raise ValueError("on Wayland the desktop applies the screen's profile itself, so sRGB is the right choice")
    elif platform == "cocoa":
        raise ValueError("macOS's profile cannot be read; choose Display P3 for an Apple screen, or a profile's file")
    elif platform == "xcb" and (data := _read_x11_profile()):
        try:
            return Profile(data)
        except ValueError as error:
            raise ValueError(f"the system's profile {error}") from None
    raise ValueError("the system names no profile for this screen")


def find_display(key: str) -> Display:
    """Return the display for a built-in key, `SYSTEM` or a profile's path. Raises ValueError if it cannot be used."""
    if key in BUILT_IN_DISPLAYS:
        return BUILT_IN_DISPLAYS[key]
    profile = read_screen_profile() if key == SYSTEM else read_profile(Path(key))
    try:
        return display_of(profile)
    except ValueError as error:
        raise ValueError(
            f"the profile {printable(profile.name if key == SYSTEM else Path(key).name)} {error}"
        ) from None
