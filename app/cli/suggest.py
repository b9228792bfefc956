"""huewright suggest"""

import argparse
import json
import textwrap
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from app.cli.common import Commands, add_command, add_gamut, read_colour
from app.cli.palette_records import palette_record, warn
from app.cli.pictures import open_picture, refuse_to_replace
from app.files.palettes import save_for_use
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.ideas.naming import name_swatches
from colourmodels.ideas.suggesting import PICTURE_COLOURS, SIZES, USUAL_SIZE, Wish, places_for, suggest
from colourmodels.ideas.vocabulary import vocabulary
from colourmodels.ideas.words import describe_unknown, read_words
from colourmodels.palettes.palette import Palette
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.profiles.press import inking

_MOST_PALETTES = 1000


def register(commands: Commands) -> None:
    parser = add_command(commands, "suggest", "suggest palettes from words, colours, a picture or nothing")
    parser.add_argument("words", metavar="WORDS", nargs="*", help="moods, subjects and colour names: warm earthy")
    parser.add_argument(
        "-n", dest="size", metavar="N", type=int, default=USUAL_SIZE, help=f"{SIZES[0]} to {SIZES[-1]} colours"
    )
    parser.add_argument("--keep", metavar="COLOUR", action="append", default=[], help="one of the N; repeatable")
    parser.add_argument("--picture", metavar="FILE", type=Path, help="a picture to take the colours from")
    parser.add_argument("--count", metavar="K", type=int, default=1, help="how many palettes (default: 1)")
    parser.add_argument("--seed", metavar="S", type=int, default=0, help="each gives other palettes (default: 0)")
    add_gamut(parser, "a press to hold them to")
    parser.add_argument("--apart", action="store_true", help="keep the colours apart for colour-blind readers")
    parser.add_argument("--any-contrast", action="store_true", help="do without a pair that can be read as text")
    parser.add_argument("--list-words", action="store_true", help="print the words that are known, and stop")
    parser.add_argument(
        "-o", "--output", metavar="OUT", type=Path, help="also write a palette; its suffix names the format"
    )
    parser.add_argument("--json", action="store_true", help="a list, with each as `palette show --json` prints it")
    parser.set_defaults(run=run)


def _colours_in(path: Path) -> tuple[Colour, ...]:
    from colourmodels.images.extraction import extract

    if not (found := extract(open_picture(path).picture, PICTURE_COLOURS)):
        raise ValueError(f"{path} is wholly transparent")
    return tuple(entry.colour for entry in found)


def _read_wish(arguments: argparse.Namespace) -> Wish:
    words = read_words(" ".join(arguments.words))
    if words.unknown:
        raise ValueError(f"{describe_unknown(words)}; --list-words prints those that are known")
    gamut = find_gamut(arguments.gamut)
    return Wish(
        places=places_for(arguments.size, [read_colour(text, inking(gamut)) for text in arguments.keep]),
        words=words,
        picture=_colours_in(arguments.picture) if arguments.picture else (),
        gamut=gamut,
        readable=not arguments.any_contrast,
        apart=arguments.apart,
    )


def _join(palettes: Sequence[Palette], name: str) -> Palette:
    """Return the one palette, or all of them as the groups of one."""
    if len(palettes) == 1:
        return palettes[0]
    swatches = (
        replace(swatch, name=f"idea {number} {swatch.name}", group=f"idea {number}")
        for number, palette in enumerate(palettes, 1)
        for swatch in palette.swatches
    )
    return Palette(name, tuple(swatches))


def run(arguments: argparse.Namespace) -> int:
    if arguments.list_words:
        words = sorted(vocabulary())
        print(json.dumps(words) if arguments.json else textwrap.fill(", ".join(words), 100))
        return 0
    if not 1 <= arguments.count <= _MOST_PALETTES:
        raise ValueError(f"--count is from 1 to {_MOST_PALETTES:,}, not {arguments.count}")
    if arguments.seed < 0:
        raise ValueError(f"the seed is a whole number from 0 up, not {arguments.seed}")
    if arguments.picture and arguments.output:
        refuse_to_replace(arguments.picture, arguments.output)
    wish = _read_wish(arguments)
    random = np.random.default_rng(arguments.seed)
    ideas = [suggest(wish, random) for _ in range(arguments.count)]
    title = wish.words.title or "Idea"
    names = [f"{title} {number}" for number in range(1, len(ideas) + 1)] if len(ideas) > 1 else [title]
    palettes = [Palette(name, name_swatches(idea.colours)) for name, idea in zip(names, ideas, strict=True)]
    losses = save_for_use(_join(palettes, title), arguments.output) if arguments.output else []
    if arguments.json:
        pairs = zip(palettes, ideas, strict=True)
        print(json.dumps([palette_record(palette, [*idea.warnings, *losses]) for palette, idea in pairs]))
        return 0
    blocks = (
        "\n".join(f"{to_hex(swatch.colour)}  {swatch.name}" for swatch in palette.swatches) for palette in palettes
    )
    print("\n\n".join(blocks))
    warn([*dict.fromkeys(warning for idea in ideas for warning in idea.warnings), *losses])
    return 0
