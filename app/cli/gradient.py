"""huewright gradient"""

import argparse
import json
from dataclasses import asdict

from app.cli.common import Commands, add_command, complain, read_colour
from colourmodels.core.colour import in_gamut
from colourmodels.core.text import quoted
from colourmodels.design.blends import Gradient
from colourmodels.design.css_gradients import css_stops, css_text
from colourmodels.spaces import model as find_model


def register(commands: Commands) -> None:
    parser = add_command(commands, "gradient", "write a blend in any model as a CSS gradient")
    parser.add_argument("first", metavar="COLOUR", help="where it starts")
    parser.add_argument("others", metavar="COLOUR", nargs="+", help="those that follow, evenly spaced")
    parser.add_argument("--model", metavar="KEY", type=str.lower, default="oklch", help="default: oklch")
    parser.add_argument("--longer", action="store_true", help="go the longer way round the hue circle")
    parser.add_argument("--json", action="store_true", help="the CSS, and its stops as a list")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    model, texts = find_model(arguments.model), [arguments.first, *arguments.others]
    colours = tuple(map(read_colour, texts))
    stops = css_stops(Gradient(model, colours, arguments.longer))
    css = css_text(stops)
    print(json.dumps({"css": css, "stops": [asdict(each) for each in stops]}) if arguments.json else css)
    for text, colour in zip(texts, colours, strict=True):
        if not in_gamut(colour):
            complain(f"warning: {quoted(text)} is outside sRGB, and was fitted into it")
    return 0
