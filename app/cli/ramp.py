"""huewright ramp"""

import argparse
from pathlib import Path

from app.cli.common import Commands, add_command, add_gamut, read_colour
from app.cli.palette import print_palette
from app.cli.palette_records import warn
from app.files.palettes import save_for_use
from colourmodels.design.ramps.making import make_ramp, with_kind
from colourmodels.design.ramps.recipe import MOST_KEYS, STEP_COUNTS, USUAL_COUNT, RampRecipe
from colourmodels.design.ramps.review import review_ramp
from colourmodels.frameworks.chart_code import LIBRARIES, write_chart_code
from colourmodels.palettes.ramps import new_ramp_palette
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.press import inking

_LIBRARIES = {library.lower(): library for library in LIBRARIES}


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
    parser.add_argument(
        "--diverging", action="store_true", help="through a pale grey to a second colour, given or chosen"
    )
    add_gamut(parser, "a press to hold it to")
    parser.add_argument(
        "-o", "--output", metavar="OUT", type=Path, help="also write a palette; its suffix names the format"
    )
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--for", dest="library", type=str.lower, choices=_LIBRARIES, help="print it as code")
    form.add_argument("--json", action="store_true", help="as `palette show --json`")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    gamut = find_gamut(arguments.gamut)
    keys = tuple(read_colour(text, inking(gamut)) for text in arguments.colours)
    has_both_ends = arguments.diverging and len(keys) > 1
    recipe = RampRecipe(keys=keys, count=arguments.count, diverging=has_both_ends, gamut=gamut.key)
    ramp = make_ramp(with_kind(recipe, arguments.diverging))
    palette = new_ramp_palette(ramp)
    warnings = [*review_ramp(ramp.colours, arguments.diverging).warnings, *ramp.notes]
    if arguments.output:
        warnings += save_for_use(palette, arguments.output)
    if arguments.library:
        print(write_chart_code(palette, _LIBRARIES[arguments.library]), end="")
        warn(warnings)
    else:
        print_palette(palette, warnings, arguments.json)
    return 0
