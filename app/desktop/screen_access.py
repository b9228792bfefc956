"""macOS's permission to read the screen.

Without it a grab does not fail: QCocoaScreen::grabWindow gives the wallpaper, with other programs' windows left out.
"""

import ctypes
import sys

_CORE_GRAPHICS = "/System/Library/Frameworks/CoreGraphics.framework/CoreGraphics"
_WHERE = "System Settings > Privacy & Security > Screen Recording"


def check_permission() -> str | None:
    """Return why the screen may not be read, or None if it may. The first time, macOS asks the user."""
    if sys.platform != "darwin":
        return None
    try:
        library = ctypes.CDLL(_CORE_GRAPHICS)
        is_allowed = library.CGPreflightScreenCaptureAccess
        ask = library.CGRequestScreenCaptureAccess
    except (OSError, AttributeError) as error:
        return f"macOS could not be asked whether Huewright may read the screen ({error})"
    is_allowed.restype = ask.restype = ctypes.c_bool
    # Asking is also what puts the program in the settings' list.
    if is_allowed() or ask():
        return None
    # The permission belongs to the application that the user opened.
    program = "Huewright, or the terminal that you start it from"
    return f"macOS does not let Huewright read the screen. In {_WHERE}, turn on {program}, and then open that again"
