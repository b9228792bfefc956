"""huewright system"""

import argparse
import json
import re
from pathlib import Path

from app.cli.common import Commands, add_command, add_gamut, parse_number, read_colour
from app.cli.palette import print_palette
from app.cli.palette_records import pair_record, palette_record
from app.files.palettes import ExportOptions, save, save_for_use
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.text import quoted
from colourmodels.design.scales import USUAL_CONTRASTS
from colourmodels.frameworks.drop_ins import DROP_INS, drop_in_for, under_own_names
from colourmodels.palettes.modes import slug
from colourmodels.palettes.palette import Palette, ThemeRecipe
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.press import Press, inking
from colourmodels.systems.building import build_system
from colourmodels.systems.pairs import pairs_of
from colourmodels.systems.rows import NEUTRAL
from colourmodels.systems.theme_edits import build_theme, name_rows
from colourmodels.systems.themes.names import PRIMARY, STATUS_ROWS
from colourmodels.systems.themes.remarks import Remark, remarks_on

_MOST_ROWS = 200
_OTHER_NAMES = {"daisyui": {"accent": "tertiary"}}
TARGETS = ("web", *dict.fromkeys(drop_in.framework.key for drop_in in DROP_INS.values()))


def register(commands: Commands) -> None:
    parser = add_command(commands, "system", "build scales and accessible roles from key colours")
    parser.add_argument("rows", nargs="+", metavar="NAME=COLOUR", help="repeat a name to give its scale several keys")
    parser.add_argument("--for", dest="target", choices=TARGETS, help="make a theme, under this one's names")
    parser.add_argument(
        "--white-labels", action="store_true", help="with --for: darken brand colours to take white text"
    )
    parser.add_argument("--high-contrast", action="store_true", help="with --for: add modes in which text has 7:1")
    parser.add_argument("--translucent", action="store_true", help="with --for: add translucent twins of the scales")
    parser.add_argument("--model", default="", metavar="KEY", help="whose chroma and hue are held (default: ysch)")
    parser.add_argument(
        "--contrast", type=_parse_ratios, default=USUAL_CONTRASTS, metavar="R,R,...", help="each step's ratio on white"
    )
    add_gamut(parser, "to hold the scales to")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="save it, in the format of this suffix")
    parser.add_argument(
        "--recipe", action="store_true", help="with -o: add the recipe, so that it opens with live scales"
    )
    parser.add_argument("--json", action="store_true")
    parser.set_defaults(run=run)


def _parse_ratios(text: str) -> list[float]:
    return [parse_number(word.removesuffix(":1")) for word in re.findall(r"[^,\s]+", text)]


def _parse_keys(rows: list[str], press: Press | None) -> dict[str, list[Colour]]:
    """Read `NAME=COLOUR` arguments into the key colours of each scale. Raises ValueError."""
    keys: dict[str, list[Colour]] = {}
    for row in rows:
        name, equals, text = row.partition("=")
        if not equals or not slug(name):
            raise ValueError(f"{quoted(row)} should be a name and a colour, as in primary=#0b5fff")
        if (colour := read_colour(text, press)).alpha < 1:
            raise ValueError(f"{quoted(text)} is translucent, so it has no contrast of its own; give an opaque colour")
        keys.setdefault(slug(name), []).append(colour)
    if len(keys) > _MOST_ROWS:
        raise ValueError(f"a system has up to {_MOST_ROWS} rows, not {len(keys):,}")
    return keys


def _build(name: str, keys: dict[str, list[Colour]], gamut: str, arguments: argparse.Namespace) -> Palette:
    model = arguments.model.lower()
    if not arguments.target:
        if arguments.white_labels or arguments.high_contrast or arguments.translucent:
            raise ValueError("--white-labels, --high-contrast and --translucent are for themes, so add --for web")
        return build_system(name, keys, model, gamut, arguments.contrast)
    brands = frozenset({PRIMARY, *keys} - {NEUTRAL, *STATUS_ROWS})
    theme = ThemeRecipe(
        white_labels=brands if arguments.white_labels else frozenset(),
        translucent=brands | {NEUTRAL, *STATUS_ROWS} if arguments.translucent else frozenset(),
        high_contrast=arguments.high_contrast,
    )
    return build_theme(name, keys, model, gamut, arguments.contrast, theme)


def _with_flag(remark: Remark, palette: Palette) -> str:
    offers_white = remark.theme and palette.theme and remark.theme.white_labels > palette.theme.white_labels
    return f"{remark.words}, which --white-labels would use" if offers_white else remark.words


def _for_framework(theme: Palette, arguments: argparse.Namespace) -> tuple[Palette, list[str]]:
    """Return the theme under a framework's names and any warnings, and save it if that was asked."""
    output = arguments.output
    drop_in = drop_in_for(arguments.target, output.suffix[1:].lower()) if output else None
    named, remarks = under_own_names(theme, drop_in or DROP_INS[arguments.target])
    if drop_in:
        return named, save(theme, output, ExportOptions(drop_in.key, recipe=arguments.recipe))
    if arguments.recipe:
        raise ValueError(
            f"with --for {arguments.target}, only the framework's own file can carry a recipe, as .css does"
        )
    return named, remarks + (save_for_use(named, output) if output else [])


def run(arguments: argparse.Namespace) -> int:
    if arguments.recipe and not arguments.output:
        raise ValueError("--recipe goes into a file, so add -o")
    gamut = find_gamut(arguments.gamut)
    keys = _parse_keys(arguments.rows, inking(gamut))
    renamed = name_rows(list(keys), _OTHER_NAMES.get(arguments.target, {})) if arguments.target else {}
    keys = {renamed.get(row, row): colours for row, colours in keys.items()}
    name = arguments.output.name.partition(".")[0] if arguments.output else "Colour system"
    palette = _build(name, keys, gamut.key, arguments)
    outside = [group for group, colours in keys.items() if not all(in_gamut(colour, gamut) for colour in colours)]
    warnings = [
        f"The key of {group} is outside {gamut.name}. It was kept, and the other steps are inside" for group in outside
    ]
    warnings += [f"{row} was taken as the theme's {ours}" for row, ours in renamed.items()]
    warnings += [_with_flag(remark, palette) for remark in remarks_on(palette)]
    if arguments.target in DROP_INS:
        palette, about_framework = _for_framework(palette, arguments)
        warnings += about_framework
    elif arguments.output:
        warnings += save_for_use(palette, arguments.output, arguments.recipe)
    if arguments.json:
        pairs = [pair_record(pair) for pair in pairs_of(palette.swatches)]
        print(json.dumps(palette_record(palette, warnings) | {"pairs": pairs}))
    else:
        print_palette(palette, warnings, as_json=False)
    return 0
