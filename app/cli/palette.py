"""huewright palette"""

import argparse
import json
from pathlib import Path
from typing import Any

from app.cli.common import Commands, add_command, complain
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.text import printable
from colourmodels.notation.digits import alpha_text
from colourmodels.palettes.palette import Palette


def register(commands: Commands) -> None:
    actions = add_command(commands, "palette", "show or convert a palette file").add_subparsers(required=True)
    show = add_command(actions, "show", "list a palette's colours")
    show.add_argument("file", metavar="FILE", type=Path, help="its format is recognised by content")
    show.add_argument("--json", action="store_true", help="one JSON object, with the warnings in it")
    show.set_defaults(run=_show)
    convert = add_command(actions, "convert", "write a palette in another format")
    convert.add_argument("source", metavar="IN", type=Path, help="its format is recognised by content")
    convert.add_argument("target", metavar="OUT", type=Path, help="its suffix names the format, as .ase or .css does")
    convert.set_defaults(run=_convert)


def palette_record(palette: Palette, warnings: list[str]) -> dict[str, Any]:
    colours = [
        {
            "name": swatch.name,
            "hex": to_hex(swatch.colour),
            "alpha": swatch.colour.alpha,
            "srgb": list(swatch.colour.srgb),
            "in_gamut": in_gamut(swatch.colour),
        }
        for swatch in palette.swatches
    ]
    return {"name": palette.name, "colours": colours, "warnings": warnings}


def warn(warnings: list[str]) -> None:
    for warning in warnings:
        complain(f"warning: {warning}")


def print_palette(palette: Palette, warnings: list[str], as_json: bool) -> None:
    """As JSON, or as a line to a colour with the warnings on standard error."""
    record = palette_record(palette, warnings)
    if as_json:
        print(json.dumps(record))
        return
    count = len(palette.swatches)
    print(f"{printable(palette.name)}: {count:,} colour{'s' * (count != 1)}")
    for colour in record["colours"]:
        alpha = f"(alpha {alpha_text(colour['alpha'])})" if colour["alpha"] < 1 else ""
        words = colour["hex"], printable(colour["name"]), alpha, "" if colour["in_gamut"] else "(outside sRGB)"
        print("  ".join(filter(None, words)))
    warn(warnings)


def _show(arguments: argparse.Namespace) -> int:
    from app.files.palettes import load

    print_palette(*load(arguments.file), arguments.json)
    return 0


def _convert(arguments: argparse.Namespace) -> int:
    from app.files.palettes import load, save

    palette, warnings = load(arguments.source)
    warn(warnings + save(palette, arguments.target))
    return 0
