"""huewright pick"""

import argparse
import signal

from app.cli.common import Commands, add_command, add_display, add_notation
from app.desktop import SAMPLE_SIZES
from colourmodels.core.colour import Colour
from colourmodels.notation.writing.notations import write


def register(commands: Commands) -> None:
    parser = add_command(commands, "pick", "take a colour from the screen and print it")
    add_notation(parser)
    parser.add_argument(
        "--sample", type=int, choices=SAMPLE_SIZES, default=1, help="average a square of this many pixels"
    )
    add_display(parser)
    parser.set_defaults(run=run)


def _pick_with_loupe(sample: int, display: str, notation: str) -> Colour | None:
    """Return the last colour picked, or None if the user cancels. Earlier ones are printed as they are taken."""
    from app.qt_start import start_with_display

    application = start_with_display()

    from app.desktop.eyedropper import Eyedropper
    from app.desktop.profiles import find_display
    from app.worker import Worker
    from widgets.drawing.display import use_display

    use_display(find_display(display))
    outcomes: list[Colour | str | None] = []
    dropper = Eyedropper(Worker())
    for ending in (dropper.ended, dropper.failed):
        ending.connect(outcomes.append)
        ending.connect(lambda: application.exit())
    dropper.taken.connect(lambda colour: print(write(colour, notation), flush=True))
    dropper.start(sample)
    if not outcomes:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        application.exec()
    outcome = outcomes[0] if outcomes else None
    if isinstance(outcome, str):
        raise OSError(outcome)
    return outcome


def _pick_with_portal(display: str) -> Colour | None:
    from app.desktop import portal
    from app.desktop.profiles import find_display

    screen = find_display(display)
    taken = portal.pick()
    return taken and screen.colour_of(taken)


def run(arguments: argparse.Namespace) -> int:
    from app.desktop import portal

    display = arguments.display_profile or "srgb"
    colour = (
        _pick_with_portal(display) if portal.is_needed() else _pick_with_loupe(arguments.sample, display, arguments.to)
    )
    if colour is None:
        raise ValueError("cancelled")
    print(write(colour, arguments.to))
    return 0
