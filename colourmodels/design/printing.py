"""How a colour will print, and the nearest one that prints well."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import hue_distance, unit
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.profiles.connection import from_lab
from colourmodels.profiles.press import Press
from colourmodels.spaces import model

# The usual reading of CIEDE2000 in the trade: each holds below its figure.
_WORDS = {1: "looks the same", 2: "very close", 5: "slightly different", 10: "clearly different"}
# In degrees of Oklch.
_SAME_HUE = 2


class Proof(NamedTuple):
    colour: Colour
    """As it comes out, with its inks if the press has any."""
    difference: float
    prints: bool

    @property
    def inks(self) -> tuple[float, ...]:
        return self.colour.inks if isinstance(self.colour, InkColour) else ()

    @property
    def words(self) -> str:
        return next((words for below, words in _WORDS.items() if self.difference < below), "very different")


def _differences(colour: Colour, others: Array) -> Array:
    return ciede2000(lab_of(np.array([colour.srgb])), lab_of(others))


@lru_cache(maxsize=64)
def proof_of(colour: Colour, press: Press) -> Proof:
    printed = press.printed(colour)
    return Proof(printed, float(_differences(colour, np.array([printed.srgb]))[0]), in_gamut(colour, press))


def ink_text(inks: Sequence[float]) -> str:
    return f"cmyk({', '.join(f'{round(100 * each, 1):g}%' for each in inks)})"


@lru_cache(maxsize=4)
def _edge(press: Press) -> Array:
    """Rows of sRGB all over the gamut's surface, far enough in that the press makes them truly."""
    l, h = np.linspace(0, 100, 101)[:, None], np.arange(0, 360, 1.5)
    chroma, (x, y) = np.maximum(press.table.interpolate(l, h) - 1.5, 0), unit(h)
    return transfer.encode(np.stack(np.broadcast_arrays(*from_lab(l, chroma * x, chroma * y)), axis=-1).reshape(-1, 3))


def nearest_printable(colour: Colour, press: Press) -> Colour:
    """By CIEDE2000, among those of its hue. One of sRGB stays an 8-bit sRGB colour, so as to serve on screen too."""
    if in_gamut(colour, press):
        return colour
    others = np.vstack([_edge(press), press.printed(colour).srgb])
    others = np.rint(others.clip(0, 1) * 255) / 255 if in_gamut(colour) else others
    others = others[press.excess(*transfer.decode(others.T)) <= 0]
    # CIEDE2000 alone would trade a vivid blue for a violet.
    oklch = model("oklch")
    turns = hue_distance(oklch.from_rgb(others)[:, 2], float(oklch.from_rgb(colour.srgb)[2]))
    costs = _differences(colour, others) + np.maximum(turns - _SAME_HUE, 0)
    return Colour(triple(others[costs.argmin()]), colour.alpha)
