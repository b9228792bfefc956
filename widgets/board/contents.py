"""What a board holds, and how that is divided among pages."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtGui import QImage

from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch
from colourmodels.profiles.press import Press

MOST_COLOURS = 240
_COLOURS_TO_A_PAGE = 10
_PALETTES_TO_AN_OVERVIEW = 4


class Colourway(NamedTuple):
    name: str
    swatches: Sequence[Swatch]
    artwork: QImage | None = None
    in_artwork: Sequence[Colour] = ()
    """The artwork's flat colours, some of which may be shades of the swatches."""


class Board(NamedTuple):
    title: str
    colourways: Sequence[Colourway]
    press: Press | None = None


class Overview(NamedTuple):
    """A page of several colourways side by side."""

    colourways: Sequence[Colourway]


class Details(NamedTuple):
    """A page of one colourway's values, or of as many as fit."""

    colourway: Colourway
    swatches: Sequence[Swatch]


def _split_evenly(count: int, most: int) -> list[slice]:
    """Divide `count` things into as few parts of up to `most` as can be, with none left nearly empty."""
    parts = -(-count // most)
    return [slice(part * count // parts, (part + 1) * count // parts) for part in range(parts)]


def pages_of(board: Board) -> list[Overview | Details]:
    """Return the board's pages. Raises ValueError if it has no colours, or too many."""
    count = sum(len(colourway.swatches) for colourway in board.colourways)
    if not count:
        raise ValueError("a board needs at least one colour")
    if count > MOST_COLOURS:
        raise ValueError(f"a board holds up to {MOST_COLOURS} colours, and these palettes have {count:,}")
    colourways = [colourway for colourway in board.colourways if colourway.swatches]
    pages: list[Overview | Details] = []
    if len(colourways) > 1:
        pages += [Overview(colourways[part]) for part in _split_evenly(len(colourways), _PALETTES_TO_AN_OVERVIEW)]
    for colourway in colourways:
        parts = _split_evenly(len(colourway.swatches), _COLOURS_TO_A_PAGE)
        pages += [Details(colourway, colourway.swatches[part]) for part in parts]
    return pages
