"""huewright, with no command: the window."""

import argparse
import gc
import os
import re
import signal
import sys
from pathlib import Path
from urllib.parse import unquote

from app.cli.common import add_display, read_colour
from app.cli.streams import complain
from app.desktop.request import Request
from colourmodels.notation.reading import readings_of

_FILE_URL = re.compile(
    r"""
    file:
    (?: // ([^/]*) )?  # the host, which may be empty or left out
    (/.*)              # the path
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_LOOKS_LIKE_A_FILE = re.compile(
    r"""
      \.[A-Za-z]\w*$  # it ends with a suffix
    | ^[./~]          # or starts as a path does
    | ^file:          # or is a URL
    """,
    re.VERBOSE,
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "start", nargs="*", metavar="COLOUR | FILE", help="a colour to start on, such as '#3a7bd5', or files to open"
    )
    parser.add_argument("--theme", choices=("system", "light", "dark"), help="light or dark chrome")
    add_display(parser)
    parser.add_argument("--eyedropper", action="store_true", help="take a colour from the screen first, and copy it")
    parser.add_argument("--new-window", action="store_true", help="open a window even if one is open already")
    parser.set_defaults(run=run)


def path_of(word: str, windows: bool = sys.platform == "win32") -> str:
    """Return the path in a `file:` URL (RFC 8089), as file managers give. Any other word is returned as it is."""
    if not (url := _FILE_URL.fullmatch(word)):
        return word
    host = url[1] or ""
    path = unquote(url[2], errors="surrogateescape")
    if host.lower() in ("", "localhost"):
        return path[1:] if windows and re.match("/[A-Za-z]:", path) else path
    if not windows:
        return word
    return host + path if host.endswith(":") else f"//{host}{path}"


def _wins_over_a_folder(word: str) -> bool:
    """CSS's `red` is a colour even beside a folder of that name, but an everyday name such as `ocean` is not."""
    try:
        readings_of(word)
    except ValueError:
        return False
    return True


def _colour_or_file(word: str) -> str | Path:
    """Return a Path if the word names a file or folder, or the word if it is a colour. Raises ValueError if neither."""
    path = Path(path_of(word))
    if os.path.isfile(path):
        return path
    if word and os.path.isdir(path) and not _wins_over_a_folder(word):
        return Path(os.path.abspath(path))
    try:
        read_colour(word)
    except ValueError:
        if _LOOKS_LIKE_A_FILE.search(word):
            raise ValueError(f"there is no file {word}") from None
        raise
    return word


def _make_request(arguments: argparse.Namespace) -> Request:
    """Pass over any argument that is neither a colour nor a file. Raises ValueError if that leaves none."""
    given = []
    refusals = []
    for word in arguments.start:
        try:
            given.append(_colour_or_file(word))
        except ValueError as error:
            refusals.append(str(error))
    if refusals and not given:
        raise ValueError("; ".join(refusals))
    for refusal in refusals:
        complain(refusal)
    return Request(
        colours=tuple(item for item in given if isinstance(item, str)),
        files=tuple(str(item.absolute()) for item in given if isinstance(item, Path)),
        refusals=tuple(refusals),
        eyedropper=arguments.eyedropper,
        theme=arguments.theme or "",
        display=arguments.display_profile or "",
        activation_token=os.environ.get("XDG_ACTIVATION_TOKEN", ""),
    )


def run(arguments: argparse.Namespace) -> int:
    request = _make_request(arguments)
    # Starting makes little garbage, so there is no point in looking for it.
    gc.disable()
    try:
        # Not at the top: PySide6 reads the source of every module that is imported after it, numpy's included.
        from app.desktop.handover import hand_over
        from app.qt_start import start_with_display
        from app.storage.data_folder import data_folder

        application = start_with_display()
        outcome = not arguments.new_window and hand_over(request, data_folder())
        if outcome is True:
            return 0
        from app.window.start import open_window

        window = open_window(request, outcome or None)
        gc.freeze()
    finally:
        gc.enable()
    # Python's own handler would not run until Qt's loop next called into Python.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    status = application.exec()
    del window
    return status
