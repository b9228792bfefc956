"""Many lines of colour text at once, each read by a function such as `items_in`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from colourmodels.core.colour import Colour
from colourmodels.core.colour_rows import Colours
from colourmodels.notation.pasted.alternatives import Reading
from colourmodels.notation.reading import plain_code
from colourmodels.profiles.press import Press, on_press

if TYPE_CHECKING:
    from colourmodels.notation.several import Item


class Remark(NamedTuple):
    line: int
    after: int
    """How many colours come before it."""
    error: str | None
    """Why the line has no colour; or None, if the last of those colours has other readings."""


@dataclass(frozen=True)
class Lines:
    texts: list[str]
    """The text of each colour. A line may hold several colours, or none."""
    colours: Colours
    given: dict[int, Colour]
    """The colours that were not plain codes, by index. Making the rest would take longer than converting them."""
    readings: dict[int, list[Reading]]
    """The readings of the colours that have several, by index."""
    remarks: list[Remark]

    def each_colour(self) -> list[Colour]:
        return [self.given.get(index) or Colour(srgb) for index, srgb in enumerate(self.colours.srgb.tolist())]


def read_lines(
    lines: Sequence[str], read_items: Callable[[str, str], list["Item"]], notation: str = "", press: Press | None = None
) -> Lines:
    """Read the colours on every line, with a remark for a line that has none. Inks look as they do on `press`."""
    texts = list[str]()
    codes = []
    given = {}
    readings = {}
    remarks = []
    for line, text in enumerate(lines):
        if code := plain_code(text, notation):
            texts.append(text)
            codes.append(code)
            continue
        try:
            items = read_items(text, notation)
        except ValueError as error:
            remarks.append(Remark(line, len(texts), str(error)))
            continue
        for item in items:
            given[len(texts)] = on_press(item.readings[0].colour, press)
            if item.readings[1:]:
                readings[len(texts)] = item.readings
                remarks.append(Remark(line, len(texts) + 1, None))
            texts.append(item.text)
            codes.append("000000")
    srgb = np.frombuffer(bytes.fromhex("".join(codes)), np.uint8).reshape(-1, 3) / 255
    colours = Colours(srgb, np.ones(len(srgb)), np.zeros(len(srgb), bool))
    at = list(given)
    others = Colours.of(list(given.values()))
    colours.srgb[at] = others.srgb
    colours.alpha[at] = others.alpha
    colours.inked[at] = others.inked
    return Lines(texts=texts, colours=colours, given=given, readings=readings, remarks=remarks)
