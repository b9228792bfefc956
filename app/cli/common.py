"""What the commands share."""

import argparse
import math
import os
from collections.abc import Sequence
from typing import TypeAlias

from app.cli.streams import complain as complain
from app.desktop import SYSTEM
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import GAMUTS
from colourmodels.core.text import quoted
from colourmodels.names.typed import typed_readings
from colourmodels.notation.pasted.alternatives import Reading, describe
from colourmodels.notation.writing.notations import find_notation, is_template, notations
from colourmodels.profiles.catalogue import PRESSES, find_inking_press, names_a_file
from colourmodels.profiles.press import Press, on_press

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
_LARGEST_NUMBER = 1e9


def add_command(commands: Commands, name: str, description: str) -> argparse.ArgumentParser:
    return commands.add_parser(name, description=description, help=description, allow_abbrev=False)


def add_notation(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--to",
        metavar="NOTATION",
        type=_parse_notation,
        default="hex",
        help=f"one of {', '.join(notations())}, or a template such as '{{r}} {{g}} {{b}}' (default: hex)",
    )


def _parse_notation(text: str) -> str:
    key = text.lower() if text.lower() in notations() else text
    if key not in notations() and not is_template(key):
        raise argparse.ArgumentTypeError(
            f"invalid choice: {text!r} (give a template, or one of {', '.join(notations())})"
        )
    try:
        return find_notation(key).key
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def add_gamut(parser: argparse.ArgumentParser, purpose: str) -> None:
    keys = ", ".join([*GAMUTS, *PRESSES])
    parser.add_argument(
        "--gamut", type=_parse_gamut_key, default="srgb", metavar="KEY|FILE.icc", help=f"{purpose}: {keys}"
    )


def _parse_gamut_key(text: str) -> str:
    if names_a_file(text):
        return text
    if (key := {"adobe-rgb": "a98-rgb"}.get(text.lower(), text.lower())) not in (*GAMUTS, *PRESSES):
        raise argparse.ArgumentTypeError(f"{text!r} is no .icc file, nor one of {', '.join([*GAMUTS, *PRESSES])}")
    return key


def add_profile(parser: argparse.ArgumentParser, required: bool = False) -> None:
    parser.add_argument(
        "--profile",
        type=lambda text: text if names_a_file(text) else text.lower(),
        required=required,
        metavar="KEY|FILE.icc",
        help=f"the press: {', '.join(PRESSES)}, or a CMYK profile",
    )


def add_display(parser: argparse.ArgumentParser) -> None:
    keys = "srgb", "display-p3", SYSTEM
    parser.add_argument(
        "--display-profile",
        type=lambda text: text.lower() if text.lower() in keys else os.path.abspath(text),
        metavar="KEY|FILE.icc",
        help=f"what the screen is: {', '.join(keys)}, or a profile",
    )


def chosen_press(arguments: argparse.Namespace) -> Press | None:
    return None if arguments.profile is None else find_inking_press(arguments.profile)


def parse_number(text: str) -> float:
    """Read an argument as a finite number, with a decimal point or comma. Raises ArgumentTypeError."""
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        value = math.nan
    if not abs(value) <= _LARGEST_NUMBER:
        raise argparse.ArgumentTypeError(f"{text!r} is not a usable number")
    return value


def other_readings_note(text: str, readings: Sequence[Reading]) -> str:
    return f"{quoted(text.strip())} was read as {describe(readings)}"


def read_colour(text: str, press: Press | None = None) -> Colour:
    """Return the colour that an argument names, or raise ValueError.

    If it could name other colours too, a note on standard error says so.
    """
    readings = typed_readings(text)
    if len(readings) > 1:
        complain(other_readings_note(text, readings))
    return on_press(readings[0].colour, press)
