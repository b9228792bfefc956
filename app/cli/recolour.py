"""huewright recolour"""

import argparse
import json
from pathlib import Path

from app.cli.common import Commands, add_command, complain, read_colour
from app.cli.pictures import refuse_to_replace, show_progress
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.progress import part
from colourmodels.core.text import quoted


def register(commands: Commands) -> None:
    parser = add_command(commands, "recolour", "put other colours on an SVG, a flat picture or a photograph")
    parser.add_argument("artwork", metavar="ARTWORK", type=Path)
    parser.add_argument(
        "-o", "--output", required=True, type=Path, metavar="OUT", help="a .png, .tif, .webp or .jpg, or an SVG's .svg"
    )
    how = parser.add_mutually_exclusive_group(required=True)
    how.add_argument(
        "--map", type=_parse_move, action="append", metavar="FROM=TO", help="change one colour; may be repeated"
    )
    how.add_argument("--palette", type=Path, metavar="FILE", help="change every colour to one of this palette's")
    parser.add_argument(
        "--variant", type=_parse_variant, metavar="N", help="deal the palette another way (default: 0, dark to dark)"
    )
    parser.add_argument("--overwrite", action="store_true", help="allow OUT to be ARTWORK itself")
    parser.add_argument("--json", action="store_true")
    parser.set_defaults(run=_run, parser=parser)


def _parse_move(text: str) -> tuple[str, str]:
    source, _, target = text.partition("=")
    if not (source.strip() and target.strip()):
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not two colours such as '#2f6fa8=#c8643c'")
    return source, target


def _parse_variant(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) < 10):
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not a whole number from 0 up")
    return int(text)


def _read_moves(texts: list[tuple[str, str]]) -> tuple[list[tuple[Colour, Colour]], list[str]]:
    """Return the moves and any warnings. Raises ValueError if a colour is sent two ways."""
    moves: dict[str, tuple[Colour, Colour]] = {}
    warnings = []
    for source_text, target_text in texts:
        source = read_colour(source_text)
        target = read_colour(target_text)
        if moves.setdefault(to_hex(source), (source, target))[1] != target:
            raise ValueError(f"--map gives {to_hex(source)} two new colours")
        if min(source.alpha, target.alpha) < 1:
            warnings = ["The artwork keeps its own opacity, so that in --map was not used"]
    return list(moves.values()), warnings


def _check_output(arguments: argparse.Namespace) -> None:
    from app.files.pictures import check_output
    from app.files.writing import check_folder

    if not arguments.overwrite:
        refuse_to_replace(arguments.artwork, arguments.output, "choose another name, or give --overwrite")
        if arguments.palette:
            refuse_to_replace(arguments.palette, arguments.output, "choose another name, or give --overwrite")
    if arguments.output.suffix.lower() in (".svg", ".svgz"):
        check_folder(arguments.output)
    else:
        check_output(arguments.output)


def _run(arguments: argparse.Namespace) -> int:
    from app.files import palettes
    from app.files.artwork import colours_for, open_artwork
    from colourmodels.images.artwork.shades import describe_faint_text
    from colourmodels.palettes.arrangement import arrange
    from colourmodels.palettes.palette import ArtworkChoice

    if arguments.variant is not None and not arguments.palette:
        arguments.parser.error("--variant needs --palette")
    _check_output(arguments)
    if arguments.palette:
        palette, warnings = palettes.load(arguments.palette)
        if not palette.swatches:
            raise ValueError(f"{arguments.palette.name} has no colours")
    else:
        moves, warnings = _read_moves(arguments.map)
    # In full, so that a file called "poster" is not taken for our own drawing.
    artwork = open_artwork(str(arguments.artwork.absolute()), part(show_progress, 0, 0.2))
    saving = part(show_progress, 0.2, 1)
    if arguments.palette:
        colours = colours_for(artwork, arrange(palette.swatches, "").shown, ArtworkChoice("", arguments.variant or 0))
        moves = list(zip(artwork.areas.colours, colours, strict=True))
        warnings += describe_faint_text(artwork.areas, colours) + artwork.save(colours, arguments.output, saving)
    else:
        moves, about_saving = artwork.save_moved(moves, arguments.output, saving)
        warnings += about_saving
        if artwork.areas.is_photograph:
            warnings.append("A photograph has no flat colours: those near each FROM moved too, and no others did")
    show_progress(1)
    if arguments.json:
        changes = [{"from": to_hex(source), "to": to_hex(target)} for source, target in moves]
        print(json.dumps({"output": str(arguments.output), "map": changes, "warnings": warnings}))
    else:
        for warning in warnings:
            complain(warning)
    return 0
