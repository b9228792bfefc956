"""Finding palettes by what they are called or what they hold."""

import re
from collections.abc import Sequence
from pathlib import PurePath

from colourmodels.palettes.palette import Palette

_HEX_CODE = re.compile("#?[0-9a-f]{6}")


def _title_of(palette: Palette) -> str:
    file = PurePath(palette.link.path).name if palette.link else ""
    return f"{palette.name}\n{file}".casefold()


def _holds(palette: Palette, word: str) -> bool:
    if any(word in swatch.name.casefold() for swatch in palette.swatches):
        return True
    if not _HEX_CODE.fullmatch(word):
        return False
    wanted = tuple(bytes.fromhex(word.removeprefix("#")))
    colours = (swatch.colour.srgb for swatch in palette.swatches)
    return any((round(255 * red), round(255 * green), round(255 * blue)) == wanted for red, green, blue in colours)


def search_palettes(palettes: Sequence[Palette], query: str) -> list[Palette]:
    """Return the palettes that have every word of `query` in their name or file, or as a swatch's name or hex code.

    Those that match by their name or file alone come first.
    """
    words = query.casefold().split()
    by_title = []
    by_contents = []
    for palette in palettes:
        missing = [word for word in words if word not in _title_of(palette)]
        if not missing:
            by_title.append(palette)
        elif all(_holds(palette, word) for word in missing):
            by_contents.append(palette)
    return by_title + by_contents
