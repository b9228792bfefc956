"""huewright render"""

import argparse
import re
from dataclasses import replace
from pathlib import Path

from app.cli.common import Commands, add_command, add_gamut, parse_number, read_colour
from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.measures.vision import VISIONS
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.press import inking
from colourmodels.spaces.base import Model

_KINDS = ("wheel", "disk", "slice", "strip", "solid")


def register(commands: Commands) -> None:
    parser = add_command(commands, "render", "draw a view as a PNG file")
    parser.add_argument("view", choices=(*_KINDS, "compare"))
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="FILE.png")
    parser.add_argument(
        "--model", action="append", metavar="KEY", help="default: ysch; to compare, 2 to 8, repeated or with commas"
    )
    parser.add_argument(
        "--size", type=_parse_size, metavar="PX", help="width, or WIDTHxHEIGHT (default: 512, or 1200 to compare)"
    )
    parser.add_argument("--colour", default="#3a7bd5", help="the colour that the view passes through")
    for name in ("lightness", "chroma", "hue"):
        parser.add_argument(
            f"--{name}",
            type=parse_number,
            metavar="N",
            help=f"replace the colour's {name}, in the model's units; to compare, as a fraction of each axis",
        )
    parser.add_argument(
        "--relative", action=argparse.BooleanOptionalAction, help="use Sc as the chroma (on to compare flat views)"
    )
    add_gamut(parser, "whose edge is drawn")
    parser.add_argument("--overlay", choices=("pattern", "dim", "off"), default="pattern")
    parser.add_argument("--segments", action="store_true", help="draw a disk in segments")
    parser.add_argument("--marker", action="store_true", help="mark the colour")
    parser.add_argument("--theme", choices=("light", "dark"), default="light")
    parser.add_argument(
        "--vision", choices=list(VISIONS), default="normal", help="as seen without hue, or by a dichromat"
    )
    parser.add_argument(
        "--align", action=argparse.BooleanOptionalAction, help="put red at three o'clock (on to compare)"
    )
    parser.add_argument("--view", dest="panels", choices=_KINDS, default="disk", help="what each compared panel shows")
    parser.add_argument("--turn", type=parse_number, metavar="DEGREES", help="turn a solid (default: 62)")
    parser.add_argument(
        "--tilt", type=_parse_tilt, metavar="DEGREES", help="look down on a solid, -90 to 90 (default: 24)"
    )
    parser.set_defaults(run=run)


def _parse_size(text: str) -> tuple[int, int | None]:
    """Read `WIDTH` or `WIDTHxHEIGHT`. The height is None if it is left out."""
    if not (match := re.fullmatch(r"([0-9]{1,9})(?:[x×]([0-9]{1,9}))?", text.lower())):
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 512 or 800x600")
    return int(match[1]), int(match[2]) if match[2] else None


def _parse_tilt(text: str) -> float:
    if abs(degrees := parse_number(text)) > 90:
        raise argparse.ArgumentTypeError(f"the tilt runs from -90 to 90, not {text}")
    return degrees


def _choose_coordinates(
    model: Model, colour: Colour, arguments: argparse.Namespace, units: Triple = (1, 1, 1)
) -> Triple:
    """Return the colour's coordinates, with any that the options replace. The options are multiplied by `units`."""
    coordinates = model.from_rgb(colour.srgb)
    for index, given in enumerate((arguments.lightness, arguments.chroma, arguments.hue)):
        if given is not None:
            coordinates[index] = given * units[index]
    l, c, h = triple(coordinates)
    if arguments.lightness is not None and not 0 <= l <= model.channels[0].maximum:
        raise ValueError(
            f"the lightness runs from 0 to {model.channels[0].maximum / units[0]:g} here, not {l / units[0]:g}"
        )
    if c < 0:
        raise ValueError("chroma cannot be negative")
    return l, c, h % 360


def run(arguments: argparse.Namespace) -> int:
    from app.files.png import png_bytes
    from app.files.writing import write_file
    from app.qt_start import start_without_display
    from app.state.settings import FEWEST_COMPARED, MOST_COMPARED, SOLID, Settings
    from widgets.compare.picture import comparison_picture
    from widgets.drawing.theme import DARK, LIGHT
    from widgets.views.picture import view_picture

    if arguments.output.suffix.lower() != ".png":
        raise ValueError(f"render writes PNG, so {arguments.output} should end in .png")
    comparing = arguments.view == "compare"
    keys = tuple(dict.fromkeys(",".join(arguments.model or []).lower().replace(",", " ").split()))
    keys = keys or (Settings().compared if comparing else ("ysch",))
    fewest, most = (FEWEST_COMPARED, MOST_COMPARED) if comparing else (1, 1)
    if not fewest <= len(keys) <= most:
        wanted = f"{fewest} to {most} different models" if comparing else "one model"
        raise ValueError(f"{arguments.view} takes {wanted}, not {len(keys)}")
    view = arguments.panels if comparing else arguments.view
    specs = Settings(
        compared=keys,
        compare_view=view,
        compare_relative=comparing if arguments.relative is None else arguments.relative,
        solid_relative=bool(arguments.relative),
        aligned=comparing if arguments.align is None else arguments.align,
        **{name: getattr(arguments, name) for name in ("segments", "gamut", "overlay", "vision")},
    ).compared_specs
    theme = DARK if arguments.theme == "dark" else LIGHT
    width, height = arguments.size or (1200 if comparing else 512, None)
    colour = read_colour(arguments.colour, inking(find_gamut(arguments.gamut)))
    turn = Settings.solid_turn if arguments.turn is None else arguments.turn % 360
    tilt = Settings.solid_tilt if arguments.tilt is None else arguments.tilt

    if comparing:
        start_without_display()
        panels = [
            (spec, _choose_coordinates(spec.shading.model, colour, arguments, (*spec.shading.extents[:2], 1)))
            for spec in specs
        ]
        image = comparison_picture(
            panels, width, height, theme, arguments.marker, solid=(turn, tilt) if view == SOLID else None
        )
    else:
        model = specs[0].shading.model
        model.checked_gamut(arguments.gamut)
        model = model.relative(arguments.gamut) if arguments.relative else model
        spec = replace(specs[0], shading=replace(specs[0].shading, model=model))
        coordinates = _choose_coordinates(model, colour, arguments)
        if view == SOLID:
            from widgets.solid.camera import Pose
            from widgets.solid.picture import solid_picture

            image = solid_picture(spec, coordinates, Pose(turn, tilt), width, height, theme, arguments.marker)
        else:
            image = view_picture(spec, coordinates, width, height, theme, arguments.marker)
    write_file(arguments.output, png_bytes(image))
    return 0
