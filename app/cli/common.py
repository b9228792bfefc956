"""What the commands share."""

import argparse
import math
from collections.abc import Sequence
from typing import Any, TypeAlias

from app.cli.streams import complain as complain
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import GAMUTS
from colourmodels.core.text import quoted
from colourmodels.notation.alternatives import Reading, describe
from colourmodels.notation.reading import readings_of
from colourmodels.notation.writing import notations
from colourmodels.spaces import models

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_command(commands: Commands, name: str, description: str) -> argparse.ArgumentParser:
    return commands.add_parser(name, description=description, help=description, allow_abbrev=False)


def add_notation(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--to",
        metavar="NOTATION",
        type=str.lower,
        choices=list(notations()),
        default="hex",
        help="one of %(choices)s (default: hex)",
    )


def finite_number(text: str) -> float:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        value = math.nan
    if not abs(value) <= 1e9:
        raise argparse.ArgumentTypeError(f"{text!r} is not a usable number")
    return value


def other_readings_note(text: str, readings: Sequence[Reading]) -> str:
    return f"{quoted(text.strip())} was read as {describe(readings)}"


def read_colour(text: str) -> Colour:
    """The colour that an argument names. If it could name others, a note on standard error says so."""
    readings = readings_of(text)
    if readings[1:]:
        complain(other_readings_note(text, readings))
    return readings[0].colour


def colour_record(text: str, colour: Colour, others: Sequence[Reading] = ()) -> dict[str, Any]:
    return {
        "input": text,
        "hex": to_hex(colour),
        "srgb": list(colour.srgb),
        "alpha": colour.alpha,
        "in_gamut": in_gamut(colour),
        "gamuts": {key: in_gamut(colour, gamut) for key, gamut in GAMUTS.items()},
        "also": [{"reading": each.key, "hex": to_hex(each.colour), "alpha": each.colour.alpha} for each in others],
        "models": {model.key: model.from_rgb(colour.srgb).tolist() for model in models()},
    }
