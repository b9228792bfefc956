"""What the commands share."""

import argparse
import math
import sys
from typing import Any, TypeAlias

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.notation.reading import parse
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


def complain(message: str) -> None:
    print("huewright:", " ".join(message.splitlines()), file=sys.stderr)


def read_colour(text: str) -> Colour:
    """The colour that an argument names."""
    return parse(text)


def colour_record(text: str, colour: Colour) -> dict[str, Any]:
    return {
        "input": text,
        "hex": to_hex(colour),
        "srgb": list(colour.srgb),
        "alpha": colour.alpha,
        "in_gamut": in_gamut(colour),
        "models": {model.key: model.from_rgb(colour.srgb).tolist() for model in models()},
    }
