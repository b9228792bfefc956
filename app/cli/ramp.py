"""huewright ramp"""

import argparse
from pathlib import Path

from app.cli.common import Commands, add_command, add_gamut, read_colour
from app.cli.palette import print_palette
from app.files.palettes import save_for_use
from colourmodels.design.ramps.making import make_ramp
from colourmodels.design.ramps.recipe import MOST_KEYS, STEP_COUNTS, USUAL_COUNT, RampRecipe
from colourmodels.design.ramps.review import review_ramp
from colourmodels.palettes.ramps import new_ramp_palette
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.press import inking


def register(commands: Commands) -> None:
    parser = add_command(commands, "ramp", "make a scale of even steps for a heat map")
    parser.add_argument("colours", metavar="COLOUR", nargs="+", help=f"1 to {MOST_KEYS} colours, in any order")
    parser.add_argument(
        "-n",
        dest="count",
        metavar="N",
        type=int,
        default=USUAL_COUNT,
        help=f"{STEP_COUNTS[0]} to {STEP_COUNTS[-1]} steps (default: {USUAL_COUNT})",
    )
    parser.add_argument("--diverging", action="store_true", help="from the first of two colours, through a pale grey")
    add_gamut(parser, "a press to hold it to")
    parser.add_argument(
        "-o", "--output", metavar="OUT", type=Path, help="also write a palette; its suffix names the format"
    )
    parser.add_argument("--json", action="store_true", help="as `palette show --json`")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    gamut = find_gamut(arguments.gamut)
    keys = tuple(read_colour(text, inking(gamut)) for text in arguments.colours)
    ramp = make_ramp(RampRecipe(keys=keys, count=arguments.count, diverging=arguments.diverging, gamut=gamut.key))
    palette = new_ramp_palette(ramp)
    warnings = [*review_ramp(ramp.colours, arguments.diverging).warnings, *ramp.notes]
    if arguments.output:
        warnings += save_for_use(palette, arguments.output)
    print_palette(palette, warnings, arguments.json)
    return 0
