"""huewright gradient"""

import argparse
import json
from dataclasses import asdict

from app.cli.common import Commands, add_command, complain, parse_number, read_colour
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.text import quoted
from colourmodels.design.blends import Gradient
from colourmodels.design.css_gradients import css_stops, css_text
from colourmodels.design.gradients.design import CONIC, LINEAR, RADIAL, Blending, Design, Place, Shape
from colourmodels.design.gradients.hex_stops import hex_stops
from colourmodels.notation.css.gradient_stops import fill_positions, split_stop
from colourmodels.notation.gradients.css import css_opening
from colourmodels.spaces import model as find_model


def register(commands: Commands) -> None:
    parser = add_command(commands, "gradient", "write a blend in any model as a CSS gradient")
    parser.add_argument("first", metavar="COLOUR", help="where it starts; a position may follow, as in 'red 20%%'")
    parser.add_argument("others", metavar="COLOUR", nargs="+", help="those that follow, evenly spaced by default")
    parser.add_argument("--model", metavar="KEY", type=str.lower, default="oklch", help="default: oklch")
    route = parser.add_mutually_exclusive_group()
    route.add_argument("--longer", action="store_true", help="go the longer way round the hue circle")
    route.add_argument("--straight", action="store_true", help="go straight through the model: Oklab, for oklch")
    shape = parser.add_mutually_exclusive_group()
    shape.add_argument("--angle", metavar="DEGREES", type=parse_number, help="clockwise from up; default: 90")
    shape.add_argument("--radial", dest="kind", action="store_const", const=RADIAL, help="from the middle outwards")
    shape.add_argument("--conic", dest="kind", action="store_const", const=CONIC, help="clockwise from the top")
    parser.add_argument("--json", action="store_true", help="the CSS, and its stops as a list")
    parser.set_defaults(run=run, kind=LINEAR)


def run(arguments: argparse.Namespace) -> int:
    model = find_model(arguments.model)
    colours: list[Colour] = []
    given: list[float | None] = []
    warnings = []
    for argument in (arguments.first, *arguments.others):
        text, positions = split_stop(argument)
        colour = read_colour(text)
        for position in positions or (None,):
            colours.append(colour)
            given.append(position)
        if not in_gamut(colour):
            warnings.append(f"{quoted(text)} is outside sRGB, and was fitted into it")
    filled = fill_positions(given)
    if arguments.straight:
        blending = Blending(model.absolute.key, relative=model is not model.absolute)
        stops = hex_stops(Design(tuple(colours), tuple(map(Place, filled)), blending))
    else:
        stops = css_stops(Gradient(model, tuple(colours), arguments.longer), positions=filled)
    shape = Shape(arguments.kind) if arguments.angle is None else Shape(angle=arguments.angle)
    css = css_text(stops, css_opening(shape))
    print(json.dumps({"css": css, "stops": [asdict(stop) for stop in stops]}) if arguments.json else css)
    for warning in warnings:
        complain(f"warning: {warning}")
    return 0
