"""Status colours that look like themselves, and keep clear of a brand that is near them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from colourmodels.core.angles import turn
from colourmodels.core.colour import Colour, from_bytes, in_gamut
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.design.shades import nearest_shades, oklch_of
from colourmodels.measures.contrast import TEXT_RATIO
from colourmodels.systems.themes.buttons import GREY_CHROMA, choose_solid, difference_of

LEAST_DIFFERENCE = 12
"""The CIEDE2000 that a status keeps from a brand's solid, in both modes."""
# A status that is this far from the brand, in CIEDE2000 and in degrees of hue, has tints of its own too.
_CLEAR_DIFFERENCE = 15
_CLEAR_HUE = 17
_DARK_PAGE = from_bytes(17, 17, 17)

# The usual colour comes first, and then those to move to, in order of preference.
_CHOICES = {
    "success": "#12805c #2f8422 #0a7f74 #2fbf71 #6cb52d #0b5d3f",
    "warning": "#ffb224 #ffcb2e #ff9416 #ffd84d #f5820b",
    "danger": "#d92d33 #d11a5a #d83a14 #c4125f #b0122b #ff5470 #ff6242 #c00d72 #ff7a85",
    "info": "#1b6fdb #077d9e #5a5fe0 #29aef0 #1fb8cd #6f9dff",
}


class _Look(NamedTuple):
    """The Oklch hues and lightnesses, and the least chroma, within which a colour still reads as a status."""

    hue: float
    reach: float
    darkest: float
    lightest: float
    least_chroma: float


_LOOKS = {
    "good": _Look(hue=157, reach=36, darkest=0.4, lightest=0.86, least_chroma=0.07),
    "doubtful": _Look(hue=75, reach=27, darkest=0.6, lightest=0.92, least_chroma=0.1),
    "bad": _Look(hue=17, reach=26, darkest=0.42, lightest=0.78, least_chroma=0.11),
    "neutral": _Look(hue=243, reach=42, darkest=0.42, lightest=0.84, least_chroma=0.07),
}


def looks_like(meaning: str, colour: Colour) -> bool:
    """Whether a colour reads as a status of this meaning, which is one of the values of `vocabulary.STATUS_OF`."""
    look = _LOOKS[meaning]
    lightness, chroma, hue = oklch_of(colour)
    has_hue = abs(turn(look.hue, hue)) <= look.reach and chroma >= look.least_chroma
    return has_hue and look.darkest <= lightness <= look.lightest


@lru_cache(maxsize=32)
def _choices_in(row: str, gamut: Gamut) -> list[Colour]:
    colours = [from_bytes(*bytes.fromhex(code[1:])) for code in _CHOICES[row].split()]
    return [
        colour if in_gamut(colour, gamut) else nearest_shades(colour, gamut).at(oklch_of(colour)[0])
        for colour in colours
    ]


def _solids(key: Colour) -> tuple[Colour, Colour]:
    return key, choose_solid(key, SRGB, _DARK_PAGE, True, TEXT_RATIO)


def _least_difference(key: Colour, brands: Sequence[Colour]) -> float:
    pairs = (pair for brand in brands for pair in zip(_solids(key), _solids(brand), strict=True))
    return min((difference_of(*pair) for pair in pairs), default=np.inf)


def _least_turn(key: Colour, brands: Sequence[Colour]) -> float:
    hues = [hue for _, chroma, hue in map(oklch_of, brands) if chroma > 2 * GREY_CHROMA]
    return min((abs(turn(oklch_of(key)[2], hue)) for hue in hues), default=180)


def choose_status(row: str, brands: Sequence[Colour], gamut: Gamut) -> Colour:
    """Return the key colour for one of `STATUS_ROWS`: the most usual one that no brand colour is near."""
    choices = _choices_in(row, gamut)
    for least_turn in (_CLEAR_HUE, 0):
        for key in choices:
            if _least_turn(key, brands) >= least_turn and _least_difference(key, brands) >= _CLEAR_DIFFERENCE:
                return key
    return max(choices, key=lambda key: _least_difference(key, brands))
