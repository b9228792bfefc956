"""huewright, with no command: the window."""

import argparse
import gc
import os
import re
import signal
import sys
from pathlib import Path
from urllib.parse import unquote

from colourmodels.colour import Colour
from colourmodels.notation.reading import parse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "start", nargs="*", metavar="COLOUR | FILE", help="a colour to start on, such as '#3a7bd5', or files to open"
    )
    parser.add_argument("--theme", choices=("system", "light", "dark"), help="the window's appearance")
    parser.add_argument("--eyedropper", action="store_true", help="take a colour from the screen first, and copy it")
    parser.set_defaults(run=run)


def _colour_or_file(word: str) -> Colour | Path:
    path = Path(unquote(word.removeprefix("file://")) if word.startswith("file:///") else word)
    if os.path.isfile(path):
        return path
    try:
        return parse(word)
    except ValueError:
        if re.search(r"\.[A-Za-z]\w*$|^[./~]", word):
            raise ValueError(f"there is no file {word}") from None
        raise


def run(arguments: argparse.Namespace) -> int:
    given = list(map(_colour_or_file, arguments.start))

    # Not at the top: PySide6 reads the source of every module that is imported after it, numpy's included.
    from app.qt_start import with_display

    application = with_display()
    # Starting makes little garbage, so there is no point in looking for it.
    gc.disable()

    from app.state.studio import Studio
    from app.storage.document import data_folder
    from app.storage.keeper import Keeper
    from app.window.errors import ErrorReporter
    from app.window.main import MainWindow

    studio = Studio()
    reporter = ErrorReporter(studio, data_folder() / "errors.log")
    keeper = Keeper(studio, data_folder())
    if arguments.theme:
        studio.preferences.change(theme=arguments.theme)
    for colour in (each for each in given if isinstance(each, Colour)):
        studio.current.choose_colour(colour)
    window = MainWindow(studio, keeper)
    if paths := [each for each in given if isinstance(each, Path)]:
        window.intake.open(paths)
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
