"""Cells that repeat their row's colour as a list of numbers, such as `51, 102, 204` under the heading RGB."""

import re
from contextlib import suppress

from colourmodels.core.colour import Colour
from colourmodels.formats.common.edits import Edit, Span
from colourmodels.formats.spelling.channels import Channels, Model, is_same_colour

_NUMBER = re.compile(r"-?(?:[0-9]{1,3}(?:\.[0-9]+)?|\.[0-9]+)(?:%|°)?")
_NUMBER_LIST = re.compile(
    rf"""
    [(\[]? {_NUMBER.pattern}
    (?: [,;/ ]++ {_NUMBER.pattern} ){{2,3}}    # two more channels, and perhaps a fourth or an alpha
    [)\]]?
    """,
    re.VERBOSE,
)


def is_number_list(cell: str) -> bool:
    return bool(_NUMBER_LIST.fullmatch(cell))


def find_scale(cell: str, model: Model, colour: Colour) -> Channels | None:
    """Find the scale on which a cell's numbers give this colour. Returns None if they give it on none."""
    if not is_number_list(cell):
        return None
    words = _NUMBER.findall(cell)[: len(model.channels)]
    for full in (model.full, 1):
        channels = Channels(model, full)
        with suppress(ValueError):
            if is_same_colour(channels.colour(words), colour):
                return channels
    return None


def recolour_numbers(text: str, span: Span, channels: Channels, new: Colour) -> list[Edit]:
    """Change the channels of the cell at a span, and keep its separators."""
    numbers = list(_NUMBER.finditer(text, *span))[: len(channels.model.channels)]
    words = channels.words(new, [number[0] for number in numbers])
    return [Edit(*number.span(), word) for number, word in zip(numbers, words, strict=True)]
