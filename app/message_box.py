"""The system's own message box, for what a program with no console prints. It needs no Qt, which may be what failed."""

import contextlib
import io
import os
import sys
from pathlib import Path

_MOST_LINES = 40
_MOST_LETTERS = 4000
_ERROR_ICON = 0x10
_INFORMATION_ICON = 0x40
_TO_THE_FRONT = 0x10000


class _CapturedStream(io.StringIO):
    """Stands in for a standard stream that nobody can see, and keeps what is written to it."""


def _has_no_console() -> bool:
    if sys.platform == "win32":
        return sys.stderr is None and Path(sys.executable).stem.lower() in ("pythonw", "huewright-gui")
    # Finder's programs are children of launchd, and print to the null device.
    return sys.platform == "darwin" and os.getppid() == 1 and os.path.samestat(os.fstat(2), os.stat(os.devnull))


def keep_unseen_output() -> None:
    """If the program has no console, capture what it prints, for `show_unseen_output`."""
    with contextlib.suppress(OSError):
        if _has_no_console():
            sys.stderr = _CapturedStream()
            sys.stdout = sys.stdout or _CapturedStream()


def is_needed() -> bool:
    """Return whether output is being captured, and so will be seen only in a message box."""
    return isinstance(sys.stderr, _CapturedStream)


def show_unseen_output(failed: bool) -> None:
    """Show the captured errors if the program failed, and otherwise its captured results.

    A window that ends well has already shown its own warnings.
    """
    stream = sys.stderr if failed else sys.stdout
    if isinstance(stream, _CapturedStream) and (lines := stream.getvalue().strip().splitlines()):
        # A box cannot scroll, and the cause comes last.
        if len(lines) > _MOST_LINES:
            lines = ["…", *lines[-_MOST_LINES:]]
        text = "\n".join(lines)
        _show(text if len(text) <= _MOST_LETTERS else f"…{text[-_MOST_LETTERS:]}", failed)


def _show(text: str, failed: bool) -> None:
    text = text.encode(errors="backslashreplace").decode().replace("\0", "")
    if sys.platform == "win32":
        import ctypes

        style = (_ERROR_ICON if failed else _INFORMATION_ICON) | _TO_THE_FRONT
        ctypes.windll.user32.MessageBoxW(None, text, "Huewright", style)
    else:
        import subprocess

        # As an argument, the text is never read as AppleScript.
        script = "on run given", 'display alert "Huewright" message (item 1 of given)', "end run"
        with contextlib.suppress(OSError):
            subprocess.run(["/usr/bin/osascript", "-e", "\n".join(script), "--", text], check=False)
