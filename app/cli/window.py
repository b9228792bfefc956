"""huewright, with no command: the window."""

import argparse
import signal

from colourmodels.notation.reading import parse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("start", nargs="?", metavar="COLOUR", help="the colour to start on, such as '#3a7bd5'")
    parser.add_argument("--theme", choices=("system", "light", "dark"), help="the window's appearance")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    colour = None if arguments.start is None else parse(arguments.start)

    from app.qt_start import with_display

    application = with_display()

    from app.state.selection import Selection
    from app.state.settings import Settings
    from app.state.studio import Studio
    from app.window.main import MainWindow

    window = MainWindow(Studio(Selection.of(colour) if colour else None, Settings(theme=arguments.theme or "system")))
    window.show()
    # Python's own handler would not run until Qt's loop next called into Python.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return application.exec()
