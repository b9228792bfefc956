"""A row's solid fill, the label on it, and how it changes under the pointer."""

from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import Gamut
from colourmodels.design.shades import LIGHTNESSES, contrast_of, natural_shades, nearest_shades, oklch_of
from colourmodels.measures.contrast import LARGE_TEXT_RATIO, TEXT_RATIO
from colourmodels.measures.difference import ciede2000, lab_of

WHITE = Colour((1, 1, 1))
BLACK = Colour((0, 0, 0))
GREY_CHROMA = 0.03
"""Under this Oklch chroma, a colour counts as a grey."""
# A brand vanishes on the page if both its contrast and its CIEDE2000 are under these.
_VANISHING_RATIO = 1.2
_VANISHING_DIFFERENCE = 10
_LEAST_VISIBLE_RATIO = 1.4
# Oklch lightnesses.
_NEAR_BLACK = 0.24
_TOO_DARK_TO_DARKEN = 0.34
_NEAR_WHITE = 0.96
_DARK_LABELS = (0.25, 0.19)
# The CIEDE2000 of the hovered and the pressed fill from the solid: as a rule, and where the label leaves less room.
_STATE_DISTANCES = ((4.5, 8.5), (3, 5.5))
_LEAST_PRESS = 1.5


class Button(NamedTuple):
    hover: Colour
    pressed: Colour
    label: Colour


@lru_cache(maxsize=4096)
def difference_of(first: Colour, second: Colour) -> float:
    return float(ciede2000(lab_of(np.array([first.srgb])), lab_of(np.array([second.srgb])))[0])


def vanishes(colour: Colour, page: Colour) -> bool:
    return contrast_of(colour, page) < _VANISHING_RATIO and difference_of(colour, page) < _VANISHING_DIFFERENCE


def shade_for_white_text(colour: Colour, gamut: Gamut) -> Colour:
    """Return the colour if white text passes on it, and otherwise the nearest shade on which it does."""
    if contrast_of(colour, WHITE) >= TEXT_RATIO:
        return colour
    shades = nearest_shades(colour, gamut)
    return shades.nearest(oklch_of(colour)[0], shades.contrasts_on(WHITE) >= TEXT_RATIO) or colour


def near_white(colour: Colour, gamut: Gamut) -> Colour:
    return natural_shades(colour, gamut).at(_NEAR_WHITE)


@lru_cache(maxsize=1024)
def choose_solid(key: Colour, gamut: Gamut, page: Colour, is_dark: bool, label_needs: float) -> Colour:
    """Return the key itself if it will do as a fill on this page, and otherwise the nearest colour that will."""
    lightness, chroma, _ = oklch_of(key)
    on_page = LARGE_TEXT_RATIO if is_dark else 1
    if not is_dark and vanishes(key, page):
        if chroma < GREY_CHROMA:
            # The nearest grey would look disabled. A white brand is used against black.
            return natural_shades(key, gamut).at(_NEAR_BLACK)
        on_page = _LEAST_VISIBLE_RATIO
    best_label = max(contrast_of(key, WHITE), contrast_of(key, BLACK))
    if contrast_of(key, page) >= on_page and best_label >= label_needs:
        return key
    shades = nearest_shades(key, gamut)
    labelled = np.maximum(shades.contrasts_on(WHITE), shades.contrasts_on(BLACK)) >= label_needs
    return shades.nearest(lightness, labelled & (shades.contrasts_on(page) >= on_page)) or key


def _first_beyond(places: Array, distances: Array, least: float) -> int | None:
    beyond = places[distances[places] >= least]
    return int(beyond[0]) if len(beyond) else None


@lru_cache(maxsize=1024)
def choose_button(solid: Colour, gamut: Gamut, is_dark: bool, needs: float, label: Colour | None = None) -> Button:
    """Choose the states of a solid and, unless one is given, a label that has enough contrast in all of them.

    A button darkens under the pointer on a light page and lightens on a dark one, unless it is nearly black, or its
    label leaves no room that way.
    """
    shades = natural_shades(solid, gamut)
    distances = ciede2000(lab_of(shades.srgb), lab_of(np.array([solid.srgb])))
    lightness = oklch_of(solid)[0]
    darker = np.flatnonzero(lightness > LIGHTNESSES)
    lighter = np.flatnonzero(lightness < LIGHTNESSES)[::-1]
    inks = [label] if label else [WHITE, *map(shades.at, _DARK_LABELS), BLACK]
    labels = [ink for ink in inks if contrast_of(ink, solid) >= needs]
    ways = (lighter, darker) if is_dark or lightness < _TOO_DARK_TO_DARKEN else (darker, lighter)
    tried = []
    for ink, way, wanted in product(labels or inks[-1:], ways, _STATE_DISTANCES):
        hover = _first_beyond(way, distances, wanted[0])
        if hover is None:
            continue
        # Near black, one step of lightness may cover both distances.
        pressed = _first_beyond(way, distances, max(wanted[1], distances[hover] + _LEAST_PRESS))
        if pressed is not None:
            tried.append(Button(hover=shades[hover], pressed=shades[pressed], label=ink))
            if min(contrast_of(ink, state) for state in tried[-1][:2]) >= needs:
                return tried[-1]
    return tried[0]
