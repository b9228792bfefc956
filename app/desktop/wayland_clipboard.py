"""Copying on Wayland when the user's last click or key went to another program.

A compositor takes a selection only in answer to an input event. Focus is not enough, because Qt quotes only clicks and
keys, and a refusal is silent. wl-copy has ways round this on every desktop.
"""

import os
import subprocess

from PySide6.QtGui import QGuiApplication


def needs_input() -> bool:
    """Return whether the clipboard can be set only in answer to a click or key, as on Wayland."""
    on_a_desktop = QGuiApplication.platformName().startswith(("wayland", "xcb"))
    return on_a_desktop and bool(os.environ.get("WAYLAND_DISPLAY"))


def copy_without_input(text: str) -> bool:
    """Copy the text with wl-copy, and return whether that worked."""
    # wl-copy leaves a process behind to hold the text, which would keep a pipe open.
    nowhere = subprocess.DEVNULL
    try:
        subprocess.run(["wl-copy", "--", text], stdin=nowhere, stdout=nowhere, stderr=nowhere, timeout=3, check=True)
    except (OSError, subprocess.SubprocessError):
        return False
    return True
