"""Status colours that look like themselves, and keep clear of a brand that is near them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from colourmodels.core.angles import turn
from colourmodels.core.colour import Colour, from_bytes, in_gamut
from colourmodels.core.gamuts import Gamut
from colourmodels.design.shades import LIGHTNESSES, natural_shades, nearest_shades, oklch_of
from colourmodels.measures.confusion import as_seen, confusions
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.systems.themes.buttons import BLACK, GREY_CHROMA, WHITE, difference_of
from colourmodels.systems.vocabulary import STATUS_OF

LEAST_DIFFERENCE = 12
"""The CIEDE2000 that a status keeps from a brand's solid, in both modes."""
_MARGIN = 1
# A dark label that only just passes is hard to read on a mid-tone, so a status moves on until it has this.
_EASY_DARK_LABEL = 7
# A status that is this far from the brand, in CIEDE2000 and in degrees of hue, has tints of its own too.
_CLEAR_DIFFERENCE = 14
_CLEAR_HUE = 12

# The usual colour comes first, and then those to move to, in order of preference.
_CHOICES = {
    "success": "#12805c #2fbf71 #0a7f74 #2f8422 #3ccb9a #6cb52d #0b5d3f",
    "warning": "#ffb224 #ffcb2e #ff9416 #ffd84d #f5820b",
    "danger": "#d92d33 #d21e4f #d83a14 #b0103f #a51d0f #9e0d42 #c4125f #ff5470",
    "info": "#1b6fdb #29aef0 #077d9e #5a5fe0 #1fb8cd #6f9dff",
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
    "bad": _Look(hue=17, reach=26, darkest=0.4, lightest=0.8, least_chroma=0.11),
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


def _least_difference(key: Colour, brands: Sequence[Colour]) -> float:
    return min((difference_of(key, brand) for brand in brands), default=np.inf)


def _least_turn(key: Colour, brands: Sequence[Colour]) -> float:
    hues = [hue for _, chroma, hue in map(oklch_of, brands) if chroma > 2 * GREY_CHROMA]
    return min((abs(turn(oklch_of(key)[2], hue)) for hue in hues), default=180)


def _is_confused(key: Colour, others: Sequence[Colour]) -> bool:
    if not others:
        return False
    ours, theirs = (as_seen(np.array([colour.srgb for colour in side])) for side in ([key], others))
    return bool(np.isfinite(confusions(ours, theirs)).any())


@lru_cache(maxsize=256)
def choose_status(row: str, brands: tuple[Colour, ...], statuses: tuple[Colour, ...], gamut: Gamut) -> Colour:
    """Return the key colour for one of `STATUS_ROWS`: the most usual one that no brand colour is near.

    If it can be had, that is one that a colour-blind reader can tell from the other `statuses`, and from the brands.
    """
    choices = _choices_in(row, gamut)
    clear = [key for key in choices if _least_difference(key, brands) >= _CLEAR_DIFFERENCE]

    def list_faults(key: Colour) -> tuple[bool, ...]:
        return _is_confused(key, statuses), _least_turn(key, brands) < _CLEAR_HUE, _is_confused(key, brands)

    return min(clear, key=list_faults) if clear else max(choices, key=lambda key: _least_difference(key, brands))


@lru_cache(maxsize=1024)
def keep_clear(
    row: str, solid: Colour, brands: tuple[Colour, ...], gamut: Gamut, page: tuple[Colour, float], label_needs: float
) -> Colour:
    """Return a status's solid, made lighter or darker if a brand's solid has come near it in this mode.

    `page` is the page's colour and the contrast that the solid needs on it. Where no shade will do, the solid stays.
    """
    if _least_difference(solid, brands) >= LEAST_DIFFERENCE + _MARGIN:
        return solid
    look = _LOOKS[STATUS_OF[row]]
    shades = natural_shades(solid, gamut)
    allowed = (look.darkest <= LIGHTNESSES) & (look.lightest >= LIGHTNESSES) & (shades.contrasts_on(page[0]) >= page[1])
    allowed &= (shades.contrasts_on(WHITE) >= label_needs) | (shades.contrasts_on(BLACK) >= _EASY_DARK_LABEL)
    for brand in brands:
        allowed &= ciede2000(lab_of(shades.srgb), lab_of(np.array([brand.srgb]))) >= LEAST_DIFFERENCE + _MARGIN
    return shades.nearest(oklch_of(solid)[0], allowed) or solid
