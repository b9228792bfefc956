"""huewright render"""

import argparse
import re
from pathlib import Path

from app.cli.common import Commands, add_command, finite_number
from colourmodels.arrays import Triple, triple
from colourmodels.gamuts import GAMUTS, find_gamut
from colourmodels.notation.reading import parse
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model

SMALLEST, LARGEST = 64, 8192


def register(commands: Commands) -> None:
    parser = add_command(commands, "render", "draw a view as a PNG file")
    parser.add_argument("view", choices=("wheel", "disk", "slice", "strip"))
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="FILE.png")
    parser.add_argument("--model", default="ysch", metavar="KEY", help="default: ysch")
    parser.add_argument(
        "--size", type=_size, default=(512, None), metavar="PX", help="width, or WIDTHxHEIGHT (default: 512)"
    )
    parser.add_argument("--colour", default="#3a7bd5", help="the colour that the view passes through")
    for name in ("lightness", "chroma", "hue"):
        parser.add_argument(
            f"--{name}",
            type=finite_number,
            metavar="N",
            help=f"replace the colour's {name}, in the model's units",
        )
    parser.add_argument("--relative", action="store_true", help="use Sc as the chroma")
    parser.add_argument("--gamut", choices=list(GAMUTS), default="srgb")
    parser.add_argument("--overlay", choices=("pattern", "dim", "off"), default="pattern")
    parser.add_argument("--segments", action="store_true", help="draw a disk in segments")
    parser.add_argument("--marker", action="store_true", help="mark the colour")
    parser.add_argument("--theme", choices=("light", "dark"), default="light")
    parser.set_defaults(run=run)


def _size(text: str) -> tuple[int, int | None]:
    if not (match := re.fullmatch(r"([0-9]{1,9})(?:[x×]([0-9]{1,9}))?", text.lower())):
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 512 or 800x600")
    return int(match[1]), int(match[2]) if match[2] else None


def _coordinates(model: Model, arguments: argparse.Namespace) -> Triple:
    own = model.from_rgb(parse(arguments.colour).srgb)
    given = arguments.lightness, arguments.chroma, arguments.hue
    if given[0] is not None and not 0 <= given[0] <= model.channels[0].maximum:
        raise ValueError(f"{model.name}'s lightness runs from 0 to {model.channels[0].maximum:g}, not {given[0]:g}")
    if given[1] is not None and given[1] < 0:
        raise ValueError("chroma cannot be negative")
    l, c, h = triple([old if new is None else new for old, new in zip(own, given, strict=True)])
    return l, c, h % 360


def run(arguments: argparse.Namespace) -> int:
    width, height = arguments.size
    if not all(SMALLEST <= side <= LARGEST for side in (width, width if height is None else height)):
        raise ValueError(f"a picture's sides run from {SMALLEST} to {LARGEST} pixels")
    if arguments.output.suffix.lower() != ".png":
        raise ValueError(f"render writes PNG, so {arguments.output} should end in .png")
    model = find_model(arguments.model.lower())
    model.checked_gamut(arguments.gamut)
    model = model.relative(arguments.gamut) if arguments.relative else model
    coordinates = _coordinates(model, arguments)

    from app.files import png_bytes, write_atomically
    from widgets.look import DARK, LIGHT
    from widgets.views.picture import view_picture
    from widgets.views.spec import Kind, Overlay, Shading, ViewSpec

    shading = Shading(model, find_gamut(arguments.gamut), Overlay(arguments.overlay))
    spec = ViewSpec(shading, Kind(arguments.view), arguments.segments)
    height = height or (max(SMALLEST, width // 2) if spec.kind is Kind.STRIP else width)
    image = view_picture(
        spec, coordinates, width, height, DARK if arguments.theme == "dark" else LIGHT, arguments.marker
    )
    write_atomically(arguments.output, png_bytes(image))
    return 0
