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
from app.desktop import SYSTEM


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "start", nargs="*", metavar="COLOUR | FILE", help="a colour to start on, such as '#3a7bd5', or files to open"
    )
    parser.add_argument("--theme", choices=("system", "light", "dark"), help="light or dark chrome")
    add_display(parser)
    parser.add_argument("--eyedropper", action="store_true", help="take a colour from the screen first, and copy it")
    parser.set_defaults(run=run)


def _colour_or_file(word: str) -> str | Path:
    """Text is returned once it is known to be a colour."""
    path = Path(unquote(word.removeprefix("file://")) if word.startswith("file:///") else word)
    if os.path.isfile(path) or (path.suffix in (".xcassets", ".colorset") and os.path.isdir(path)):
        return path
    try:
        read_colour(word)
    except ValueError:
        if re.search(r"\.[A-Za-z]\w*$|^[./~]", word):
            raise ValueError(f"there is no file {word}") from None
        raise
    return word


def run(arguments: argparse.Namespace) -> int:
    given = list(map(_colour_or_file, arguments.start))

    # Not at the top: PySide6 reads the source of every module that is imported after it, numpy's included.
    from app.qt_start import with_display

    application = with_display()
    # Starting makes little garbage, so there is no point in looking for it.
    gc.disable()

    from app.state.app_state import AppState
    from app.storage.autosave import Autosave
    from app.storage.versioned_file import data_folder
    from app.ui.entered_text import EnteredText
    from app.window.errors import ErrorReporter
    from app.window.main import MainWindow

    state = AppState()
    reporter = ErrorReporter(state, data_folder() / "errors.log")
    autosave = Autosave(state, data_folder())
    if arguments.theme:
        state.current_settings.change(theme=arguments.theme)
    if key := arguments.display_profile:
        try:
            state.profiles.set_display(key)
        except ValueError as error:
            if key != SYSTEM:
                state.close()
                raise
            state.notify(f"The display setting was not changed: {error}.", "display")
    for text in (each for each in given if isinstance(each, str)):
        EnteredText.of(state).take(text)
    window = MainWindow(state, autosave)
    if paths := [each for each in given if isinstance(each, Path)]:
        window.opener.open(paths)
    if arguments.eyedropper:
        window.open_after_picking()
    else:
        window.show()
    gc.freeze()
    gc.enable()
    sys.excepthook = reporter.report
    # Python's own handler would not run until Qt's loop next called into Python.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return application.exec()
