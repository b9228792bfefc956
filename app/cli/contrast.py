"""huewright contrast"""

import argparse
import json

from app.cli.common import Commands, add_command, read_colour
from colourmodels.measures.contrast import ENHANCED_TEXT_RATIO, LARGE_TEXT_RATIO, TEXT_RATIO, Contrast


def register(commands: Commands) -> None:
    parser = add_command(commands, "contrast", "check text on a background against WCAG 2.2")
    parser.add_argument("text", metavar="TEXT")
    parser.add_argument("background", metavar="BACKGROUND")
    parser.add_argument("--json", action="store_true")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    contrast = Contrast.between(read_colour(arguments.text), read_colour(arguments.background))
    levels = {"aa": TEXT_RATIO, "aaa": ENHANCED_TEXT_RATIO, "aa_large": LARGE_TEXT_RATIO, "aaa_large": TEXT_RATIO}
    passes = {key: contrast.ratio >= level for key, level in levels.items()}
    if arguments.json:
        print(json.dumps({"ratio": contrast.ratio, **passes, "apca": contrast.apca}))
        return 0
    words = {key: "passes" if passed else "fails" for key, passed in passes.items()}
    print(f"WCAG 2.2     {contrast.ratio_text}")
    print(f"normal text  {words['aa']} AA, {words['aaa']} AAA")
    print(f"large text   {words['aa_large']} AA, {words['aaa_large']} AAA")
    print(f"APCA         Lc {contrast.apca:.1f}")
    return 0
