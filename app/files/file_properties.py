"""What a file has besides its bytes, and how each system lets a new file take that over."""

import ctypes
import errno
import os
import stat
import sys
import time
from contextlib import suppress
from pathlib import Path

from colourmodels.core.text import printable

_SECONDS_BETWEEN_TRIES = (0.01, 0.03, 0.1, 0.3, 0.6)
# COPYFILE_ACL and COPYFILE_XATTR, of macOS's copyfile(3).
_ACCESS_LISTS_AND_ATTRIBUTES = 0b101
# Windows' errors for a file that is open elsewhere: access denied, sharing violation, and ReplaceFileW's own three.
_IN_USE = (5, 32, 1175, 1176, 1177)
_IGNORE_MERGE_ERRORS = 2


def copy_properties(old: Path, new: Path) -> bool:
    """Give `new` the owner, group, permissions and extended attributes of `old`.

    Returns False if `new` still could not take its place without a loss, as when `old` has a hard link.
    """
    status = old.stat()
    if status.st_nlink > 1:
        return False
    if sys.platform == "win32":
        # There `replace_file` does the copying.
        return True
    try:
        own = new.stat()
        if (own.st_uid, own.st_gid) != (status.st_uid, status.st_gid):
            os.chown(new, status.st_uid, status.st_gid)
        _copy_attributes(old, new)
        if stat.S_IMODE(new.stat().st_mode) != stat.S_IMODE(status.st_mode):
            new.chmod(stat.S_IMODE(status.st_mode))
    except OSError:
        return False
    return True


def _copy_attributes(old: Path, new: Path) -> None:
    """Copy the extended attributes, which include access lists. Raises OSError."""
    if sys.platform == "darwin":
        copyfile = ctypes.CDLL(None, use_errno=True).copyfile
        if copyfile(os.fsencode(old), os.fsencode(new), None, _ACCESS_LISTS_AND_ATTRIBUTES) < 0:
            raise OSError(ctypes.get_errno(), "its attributes cannot be copied")
    elif sys.platform == "linux":
        wanted = _attributes_of(old)
        present = _attributes_of(new)
        # A new file inherits its folder's access list, which the old one may not have.
        for name in present.keys() - wanted.keys():
            os.removexattr(new, name)
        for name, value in wanted.items():
            if present.get(name) != value:
                os.setxattr(new, name, value)


def _attributes_of(path: Path) -> dict[str, bytes]:
    try:
        return {name: os.getxattr(path, name) for name in os.listxattr(path)}
    except OSError as error:
        if error.errno == errno.ENOTSUP:
            return {}
        raise


def replace_file(new: Path, old: Path) -> None:
    """Move `new` to the name of `old`. Waits a moment for a reader, such as a virus scanner, where that matters."""
    for pause in (*_SECONDS_BETWEEN_TRIES, None):
        try:
            _replace_now(new, old)
            return
        except OSError as error:
            if getattr(error, "winerror", None) not in _IN_USE:
                raise
            if pause is None:
                raise OSError(error.errno, f"another program may have it open ({error.strerror})") from None
            time.sleep(pause)


def _replace_now(new: Path, old: Path) -> None:
    if sys.platform == "win32" and old.exists():
        _replace_in_two_moves(new, old)
    else:
        os.replace(new, old)


def _replace_in_two_moves(new: Path, old: Path) -> None:
    """Move `old` aside and `new` into its place. If only the first move is made, it is undone."""
    # Given no such name, Windows may delete the old file and then fail.
    aside = new.with_name(f"{new.name}-old")
    try:
        _ask_windows_to_replace(new, old, aside)
    except OSError as error:
        if aside.exists() and not old.exists():
            try:
                aside.rename(old)
            except OSError:
                raise OSError(f"{error.strerror}; its old contents are in {printable(str(aside))}") from None
        raise
    with suppress(OSError):
        aside.unlink()


def _ask_windows_to_replace(new: Path, old: Path, aside: Path) -> None:
    """Unlike a rename, this keeps the old file's access list, streams and date of creation."""
    if sys.platform == "win32":
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        if not kernel.ReplaceFileW(str(old), str(new), str(aside), _IGNORE_MERGE_ERRORS, None, None):
            raise ctypes.WinError(ctypes.get_last_error())
