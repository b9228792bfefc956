"""huewright name"""

import argparse
import json
from pathlib import Path

from app.cli.common import Commands, add_command, add_profile, chosen_press, complain, read_colour
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import printable
from colourmodels.measures.descriptions import describe_colour
from colourmodels.names.everyday import everyday_finder
from colourmodels.names.nearest import Neighbour, SwatchFinder, describe_nearness
from colourmodels.profiles.press import Press

_LISTED = 5


def register(commands: Commands) -> None:
    parser = add_command(commands, "name", "say what colours are, and find the nearest in any palette")
    parser.add_argument("colours", nargs="+", metavar="COLOUR")
    parser.add_argument(
        "--in",
        dest="palette",
        metavar="PALETTE",
        type=Path,
        help="a palette file or colour book to search, in place of the everyday names",
    )
    add_profile(parser)
    parser.add_argument("--json", action="store_true", help="a line of JSON per colour")
    parser.set_defaults(run=run)


def _open_finder(path: Path, press: Press | None) -> SwatchFinder:
    from app.cli.palette_records import warn
    from app.files.palettes import load

    palette, warnings = load(path, press)
    warn(warnings)
    finder = SwatchFinder(palette.swatches)
    if not finder.swatches:
        raise ValueError(f"{printable(str(path))} has no opaque colour to compare with")
    return finder


def _print_record(text: str, colour: Colour, nearest: list[Neighbour]) -> None:
    listed = [
        {"name": swatch.name, "hex": to_hex(swatch.colour), "difference": difference} for swatch, difference in nearest
    ]
    print(json.dumps({"input": text, "hex": to_hex(colour), "description": describe_colour(colour), "nearest": listed}))


def _print_table(colour: Colour, nearest: list[Neighbour]) -> None:
    print(f"{to_hex(colour)}  {describe_colour(colour)}")
    names = [printable(near.label) for near in nearest]
    width = max(map(len, names))
    for name, (swatch, difference) in zip(names, nearest, strict=True):
        print(f"  {to_hex(swatch.colour)}  {name:{width}}  ΔE {difference:4.1f}  {describe_nearness(difference)}")


def run(arguments: argparse.Namespace) -> int:
    press = chosen_press(arguments)
    finder = everyday_finder() if arguments.palette is None else _open_finder(arguments.palette, press)
    status = 0
    for text in arguments.colours:
        try:
            colour = read_colour(text, press)
        except ValueError as error:
            complain(str(error))
            if arguments.json:
                print(json.dumps({"input": text, "error": str(error)}))
            status = 1
            continue
        nearest = finder.find(colour, _LISTED)
        if arguments.json:
            _print_record(text, colour, nearest)
        else:
            _print_table(colour, nearest)
    return status
