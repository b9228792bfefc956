"""Several colours in one text."""

import re

from colourmodels.core.colour import Colour
from colourmodels.notation.reading import parse


def colours_in(text: str) -> list[Colour]:
    """The colours of a list. A ValueError says why the text is not one."""
    return [parse(item) for item in re.findall(r"[^\s,()\[\]]+(?:\([^()]*\))?", text) or [text]]
