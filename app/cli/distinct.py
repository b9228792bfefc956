"""huewright distinct"""

import argparse
import json
from pathlib import Path

from app.cli.common import Commands, add_command, add_gamut, read_colour
from app.cli.palette import print_palette
from app.cli.palette_records import palette_record, warn
from app.files.palettes import save_for_use
from colourmodels.design.distinct import CHART_SIZES, chart_set, closest_text
from colourmodels.palettes.numbering import number_swatches
from colourmodels.palettes.palette import Palette
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.press import inking


def register(commands: Commands) -> None:
    parser = add_command(commands, "distinct", "choose chart colours that stay apart with any colour vision")
    parser.add_argument(
        "-n", dest="count", metavar="N", type=int, required=True, help=f"{CHART_SIZES[0]} to {CHART_SIZES[-1]} colours"
    )
    parser.add_argument(
        "--keep", metavar="COLOUR", action="append", default=[], help="a colour to start with, one of the N; repeatable"
    )
    parser.add_argument("--on", metavar="COLOUR", help="the background, to stay apart from too")
    add_gamut(parser, "a press to hold them to")
    parser.add_argument("--seed", metavar="NUMBER", type=int, default=0, help="each gives another set (default: 0)")
    parser.add_argument(
        "-o", "--output", metavar="OUT", type=Path, help="also write a palette; its suffix names the format"
    )
    parser.add_argument("--json", action="store_true", help="as `palette show --json`, with the least difference")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    gamut = find_gamut(arguments.gamut)
    kept = [read_colour(text, inking(gamut)) for text in arguments.keep]
    background = None if arguments.on is None else read_colour(arguments.on, inking(gamut))
    found = chart_set(arguments.count, kept, background, arguments.seed, gamut=gamut)
    palette = Palette("Chart colours", number_swatches(found.colours, "chart"))
    warnings = list(found.warnings)
    if arguments.output:
        warnings += save_for_use(palette, arguments.output)
    if arguments.json:
        print(json.dumps(palette_record(palette, warnings) | {"least_difference": found.closest.difference}))
    else:
        print_palette(palette, [], as_json=False)
        print(closest_text(found.closest))
        warn(warnings)
    return 0
