"""huewright image adjust, morph, edges, vision and lighting."""

import argparse
import json
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from app.cli.common import Commands, add_command, complain, parse_number, read_colour
from app.cli.pictures import open_picture, parse_region, refuse_to_replace, show_progress
from colourmodels.core.gamuts import SRGB
from colourmodels.images.picture import Picture
from colourmodels.spaces import model as find_model

if TYPE_CHECKING:
    from colourmodels.images.operations import Operation


def register(actions: Commands) -> None:
    adjust = _add_writer(actions, "adjust", "recolour a picture in any model", _make_adjustment)
    adjust.add_argument("--model", default="ysch", metavar="KEY", help="default: ysch")
    adjust.add_argument(
        "--relative", action="store_true", help="use Sc as the chroma, so that nothing leaves the gamut"
    )
    for flag, metavar, text in (
        ("--hue", "DEGREES", "turn the model's hue"),
        ("--saturation", "FACTOR", "scale its chroma"),
        ("--lightness", "SHIFT", "shift its lightness, by a fraction of the axis from -1 to 1"),
        ("--around", "HUE", "change only hues near this one of the model's"),
        ("--within", "DEGREES", "how near, for --around and --move (default: 20)"),
        ("--fading", "DEGREES", "the soft edge beyond that (default: 30)"),
        ("--saturate-above", "S", "instead, raise pixels above this IHLS saturation, 0 to 1, to the full"),
    ):
        adjust.add_argument(flag, type=parse_number, metavar=metavar, help=text)
    adjust.add_argument("--move", nargs=2, metavar=("FROM", "TO"), help="instead, take one colour to another")
    adjust.add_argument("--lightness-from", type=Path, metavar="GREY", help="instead, use this picture's lightness")

    morph = _add_writer(actions, "morph", "erode, dilate, open, close or top-hat a picture", _make_morphology)
    morph.add_argument("--op", choices=("erode", "dilate", "open", "close", "tophat"), required=True)
    morph.add_argument("--size", type=int, default=5, help="the square's side: odd, up to 101 (default: 5)")
    morph.add_argument("--order", choices=("saturation", "luminance"), default="saturation", help="which ranks first")
    morph.add_argument("--hue-origin", type=parse_number, default=0.0, metavar="DEGREES")
    edges = _add_writer(actions, "edges", "draw the saturation-weighted colour gradient", _make_edges)
    edges.add_argument("--gain", type=parse_number, default=1.0, help="multiply it (default: 1)")
    vision = _add_writer(actions, "vision", "save a picture as a colour-blind reader sees it", _make_seeing)
    vision.add_argument("--as", dest="vision", choices=("protan", "deutan", "tritan", "grey"), required=True)

    lighting = add_command(actions, "lighting", "see how regions hold across photographs of one scene")
    lighting.add_argument("files", nargs="+", type=Path, metavar="FILE")
    lighting.add_argument(
        "--region", type=parse_region, action="append", required=True, metavar="X,Y,W,H", help="may be repeated"
    )
    lighting.add_argument("--csv", type=Path, metavar="OUT.csv")
    lighting.add_argument("--plots", type=Path, metavar="OUT.png")
    lighting.add_argument("--json", action="store_true")
    lighting.set_defaults(run=_run_lighting)


def _add_writer(actions: Commands, name: str, description: str, make: object) -> argparse.ArgumentParser:
    """Add an action that changes a picture by the operation that `make` returns, and return its parser."""
    parser = add_command(actions, name, description)
    parser.add_argument("file", metavar="FILE", type=Path)
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="OUT", help="a .png, .tif, .webp or .jpg")
    parser.add_argument("--overwrite", action="store_true", help="allow OUT to be a picture that is being read")
    parser.add_argument("--json", action="store_true")
    parser.set_defaults(run=_run_writer, make=make, parser=parser, lightness_from=None)
    return parser


def _check_range(flag: str, value: float | None, *, default: float, low: float, high: float) -> float:
    """Return an option's value, or its default if it was not given. Raises ValueError if it is out of range."""
    if value is not None and not low <= value <= high:
        raise ValueError(f"{flag} runs from {low:g} to {high:g}, so it cannot be {value:g}")
    return default if value is None else value


def _make_adjustment(arguments: argparse.Namespace, picture: Picture) -> "Operation":
    from colourmodels.images.recolouring import Adjustment, HueRange, LightnessSwap, Saturation, check_sizes

    channel_options = arguments.hue, arguments.saturation, arguments.lightness, arguments.around
    exclusive_options = arguments.move, arguments.saturate_above, arguments.lightness_from
    changes = sum(option is not None for option in exclusive_options)
    if any(option is not None for option in channel_options):
        changes += 1
    if changes > 1:
        arguments.parser.error("--move, --saturate-above and --lightness-from cannot go with any other change")
    if (arguments.within, arguments.fading) != (None, None) and arguments.around is None and not arguments.move:
        arguments.parser.error("--within and --fading need --around or --move")
    model = find_model(arguments.model.lower())
    model = model.relative() if arguments.relative else model
    if arguments.saturate_above is not None:
        return Saturation(
            model.relative(), _check_range("--saturate-above", arguments.saturate_above, default=0, low=0, high=1)
        )
    if arguments.lightness_from:
        second = open_picture(arguments.lightness_from).picture
        check_sizes(picture, second, arguments.lightness_from.name)
        return LightnessSwap(model, second)
    reach = _check_range("--within", arguments.within, default=20, low=0, high=180)
    softness = _check_range("--fading", arguments.fading, default=30, low=0, high=180)
    if arguments.move:
        return Adjustment.moving(model, read_colour(arguments.move[0]), read_colour(arguments.move[1]), reach, softness)
    return Adjustment(
        model,
        turn=_check_range("--hue", arguments.hue, default=0, low=-360, high=360),
        saturation=_check_range("--saturation", arguments.saturation, default=1, low=0, high=100),
        lightness=_check_range("--lightness", arguments.lightness, default=0, low=-1, high=1),
        hues=None if arguments.around is None else HueRange(arguments.around, reach, softness),
    )


def _make_morphology(arguments: argparse.Namespace, picture: Picture) -> "Operation":
    from colourmodels.images.morphology import Morphology

    return Morphology(kind=arguments.op, side=arguments.size, first=arguments.order, origin=arguments.hue_origin)


def _make_edges(arguments: argparse.Namespace, picture: Picture) -> "Operation":
    from colourmodels.images.morphology import Edges

    return Edges(_check_range("--gain", arguments.gain, default=1, low=0, high=1000))


def _make_seeing(arguments: argparse.Namespace, picture: Picture) -> "Operation":
    from colourmodels.images.seeing import Seeing

    return Seeing("lightness" if arguments.vision == "grey" else arguments.vision)


def _run_writer(arguments: argparse.Namespace) -> int:
    from app.files import pictures
    from colourmodels.images.operations import run, share_outside

    if not arguments.overwrite:
        for source in filter(None, (arguments.file, arguments.lightness_from)):
            refuse_to_replace(source, arguments.output, "choose another name, or give --overwrite")
    pictures.check_output(arguments.output)
    loaded = open_picture(arguments.file, arguments.json)
    pictures.check_output(arguments.output, loaded.picture)
    operation = arguments.make(arguments, loaded.picture)
    picture = loaded.picture
    opaque = picture.opaque
    warnings = loaded.warnings
    # Whatever is no longer needed goes at once, to make room for the result and then for the writer.
    if operation.keeps_gamut:
        picture = picture.own_only()
    del loaded
    result = run(picture, operation, progress=show_progress)
    del picture, operation
    pictures.save(Picture(result.pixels, opaque), arguments.output, show_progress, result.gamut)
    share = share_outside(result)
    height, width, _ = result.pixels.shape
    if arguments.json:
        print(
            json.dumps(
                {
                    "output": str(arguments.output),
                    "width": width,
                    "height": height,
                    "out_of_gamut": share,
                    "warnings": warnings,
                }
            )
        )
    elif share:
        where = "sRGB" if result.gamut is SRGB else "its gamut"
        remedy = "; --relative keeps it all inside" if result.gamut is SRGB else ""
        complain(f"{share:.2%} of the picture left {where} and was clipped{remedy}")
    return 0


def _load_picture(path: Path) -> Picture:
    return open_picture(path).picture


def _run_lighting(arguments: argparse.Namespace) -> int:
    from app.files.writing import write_files
    from colourmodels.images.lighting import study
    from colourmodels.images.lighting_reports import as_csv, as_record, as_text

    for target in filter(None, (arguments.csv, arguments.plots)):
        for source in arguments.files:
            refuse_to_replace(source, target)
    found = study(
        [(path.name, partial(_load_picture, path)) for path in arguments.files], arguments.region, show_progress
    )
    show_progress(1)
    outputs = {}
    if arguments.plots:
        from app.qt_start import start_without_display
        from app.ui.plot_export import encode_plots
        from widgets.image.lighting import plots_of_every_region, sheet_size

        start_without_display()
        outputs[arguments.plots] = encode_plots(plots_of_every_region(found), arguments.plots, *sheet_size(found))
    if arguments.csv:
        outputs[arguments.csv] = as_csv(found)
    write_files(outputs)
    print(json.dumps(as_record(found)) if arguments.json else as_text(found))
    return 0
