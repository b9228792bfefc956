"""A colour in plain words, such as "dark greyish green", for someone who cannot see it or cannot be sure of it.

All figures are Oklch's. The limits were set by the names in the survey and in CSS.
"""

import math
from functools import lru_cache
from typing import NamedTuple

from colourmodels.core.colour import Colour, linear_planes
from colourmodels.core.oklab import oklab

TRANSPARENT = "transparent"


class _Family(NamedTuple):
    """The colours that share a word. Each pair of limits includes its first and not its second."""

    word: str
    hues: tuple[float, float]
    typical: float
    """The lightness that is called neither light nor dark."""
    vivid: float = math.inf
    """The chroma from which it is vivid."""
    dull: float = 0.0
    """The chroma below which it is greyish, or pale."""
    lightness: tuple[float, float] = (-math.inf, math.inf)
    chroma: tuple[float, float] = (0, math.inf)

    def holds(self, l: float, c: float, h: float) -> bool:
        first, last = self.hues
        has_hue = (h - first) % 360 < (last - first) % 360
        return has_hue and self.lightness[0] <= l < self.lightness[1] and self.chroma[0] <= c < self.chroma[1]


# The first that holds a colour names it, so the exceptions come before the hues that they are cut from.
_FAMILIES = (
    _Family("beige", hues=(57, 102), typical=0.84, lightness=(0.72, 0.94), chroma=(0, 0.085)),
    _Family("beige", hues=(102, 110), typical=0.86, lightness=(0.8, 0.97), chroma=(0, 0.04)),
    _Family("cream", hues=(62, 102), typical=0.96, lightness=(0.94, math.inf), chroma=(0, 0.065)),
    _Family("pink", hues=(340, 14), typical=0.74, vivid=0.19, dull=0.08, lightness=(0.58, math.inf)),
    _Family("pink", hues=(350, 7), typical=0.74, vivid=0.19, lightness=(0.52, 0.58), chroma=(0.15, math.inf)),
    _Family("pink", hues=(14, 30), typical=0.74, vivid=0.19, dull=0.11, lightness=(0.62, 0.72), chroma=(0, 0.12)),
    _Family("pink", hues=(14, 36), typical=0.76, vivid=0.19, dull=0.07, lightness=(0.72, math.inf)),
    _Family("purplish pink", hues=(326, 340), typical=0.74, vivid=0.2, dull=0.07, lightness=(0.68, math.inf)),
    _Family("pinkish purple", hues=(326, 345), typical=0.56, vivid=0.2, lightness=(0.5, 0.68), chroma=(0.13, math.inf)),
    _Family("reddish purple", hues=(345, 4), typical=0.48, vivid=0.2, dull=0.07),
    _Family("reddish brown", hues=(12, 40), typical=0.48, lightness=(0.2, 0.66), chroma=(0, 0.07)),
    _Family("reddish brown", hues=(32, 44), typical=0.48, lightness=(-math.inf, 0.62), chroma=(0, 0.15)),
    _Family("reddish orange", hues=(33, 41), typical=0.66, vivid=0.19, lightness=(0.6, 0.76), chroma=(0.15, math.inf)),
    _Family("brown", hues=(40, 100), typical=0.48, lightness=(-math.inf, 0.55)),
    _Family("brown", hues=(30, 100), typical=0.48, lightness=(0.55, 0.76), chroma=(0, 0.105)),
    _Family("brown", hues=(54, 86), typical=0.52, lightness=(0.55, 0.64), chroma=(0, 0.14)),
    _Family("yellowish brown", hues=(80, 100), typical=0.58, lightness=(0.55, 0.68)),
    _Family("olive green", hues=(100, 130), typical=0.56, dull=0.068, lightness=(-math.inf, 0.68)),
    _Family("olive green", hues=(102, 122), typical=0.56, dull=0.055, lightness=(0.68, 0.78), chroma=(0, 0.11)),
    _Family("blue", hues=(190, 212), typical=0.6, dull=0.08, lightness=(0.86, math.inf), chroma=(0, 0.08)),
    _Family("red", hues=(4, 38), typical=0.6, vivid=0.18, dull=0.1),
    _Family("orange", hues=(38, 79), typical=0.74, vivid=0.165, dull=0.08),
    _Family("yellow", hues=(79, 113), typical=0.91, vivid=0.165, dull=0.115),
    _Family("yellow-green", hues=(113, 131), typical=0.82, vivid=0.18, dull=0.085),
    _Family("green", hues=(126, 176), typical=0.64, vivid=0.19, dull=0.075),
    _Family("blue-green", hues=(176, 207), typical=0.66, vivid=0.14, dull=0.055),
    _Family("blue", hues=(207, 275), typical=0.555, vivid=0.18, dull=0.07),
    _Family("purplish blue", hues=(275, 287), typical=0.57, vivid=0.2, dull=0.07),
    _Family("bluish purple", hues=(287, 295), typical=0.55, vivid=0.2, dull=0.07),
    _Family("purple", hues=(295, 345), typical=0.53, vivid=0.2, dull=0.075),
)
# Each tint of a grey runs up to its hue.
_TINTS = ((35, "pinkish"), (90, "brownish"), (115, "yellowish"), (190, "greenish"), (285, "bluish"), (340, "purplish"))
_BLACK = 0.19
_DARK_GREY = 0.48
_LIGHT_GREY = 0.76
_WHITE = 0.95
# Below this lightness, no chroma can be seen.
_UNSEEN = 0.1
# Below the first chroma a grey has no tint. From the next it is a colour: sooner if it is dark or near white.
_UNTINTED = 0.009
_COLOURED = 0.036
_COLOURED_IF_DARK = 0.028
_COLOURED_NEAR_WHITE = 0.021
_NEAR_WHITE = 0.86
# How far from its family's typical lightness a colour is light or dark, and below which it is very dark.
_SHADED = 0.13
_VERY_DARK = 0.27
_PALE = 0.82
# A colour is soft up to this many times the chroma at which it would be greyish.
_SOFT = 1.35


def _is_neutral(l: float, c: float) -> bool:
    if l < _DARK_GREY:
        return l < _UNSEEN or c < _COLOURED_IF_DARK
    return c < (_COLOURED if l < _NEAR_WHITE else _COLOURED_NEAR_WHITE)


def _describe_tint(l: float, c: float, h: float) -> str:
    if c < _UNTINTED:
        return ""
    tint = next((word for limit, word in _TINTS if h < limit), "pinkish")
    if tint == "brownish" and l > _WHITE:
        return "creamy"
    return "reddish" if tint == "pinkish" and l < _DARK_GREY else tint


def _describe_neutral(l: float, c: float, h: float) -> list[str]:
    if l < _BLACK:
        return ["black"]
    tint = _describe_tint(l, c, h)
    if l > _WHITE:
        return [tint, "white"]
    if l < _VERY_DARK:
        return ["very dark", tint, "grey"]
    if l < _DARK_GREY:
        return ["dark", tint, "grey"]
    return ["light" if l > _LIGHT_GREY else "", tint, "grey"]


def _describe_coloured(l: float, c: float, h: float) -> list[str]:
    family = next(family for family in _FAMILIES if family.holds(l, c, h))
    # So dark a colour has little room for chroma, and does not look greyish for lacking it.
    if l < _VERY_DARK:
        return ["very dark", family.word]
    is_dull = c < family.dull
    if is_dull and l > max(_PALE, family.typical - _SHADED / 4):
        return ["pale", family.word]
    is_vivid = c >= family.vivid
    shade = ""
    if l < family.typical - _SHADED:
        # Chroma falls with lightness in any shadow, so the limit falls too.
        shade = "dark"
        is_dull = c < family.dull * l / family.typical
    elif l > family.typical + _SHADED:
        if is_vivid:
            return ["bright", family.word]
        shade = "light"
    elif family.dull <= c < family.dull * _SOFT:
        shade = "light" if l > max(_PALE, family.typical) else "soft"
    return [shade, "vivid" if is_vivid else "", "greyish" if is_dull else "", family.word]


@lru_cache(maxsize=1024)
def describe_colour(colour: Colour) -> str:
    """Describe any colour, in or out of gamut. The last word is a basic one, such as green, brown or beige."""
    if not colour.alpha:
        return TRANSPARENT
    l, a, b = (plane.item() for plane in oklab(*linear_planes(colour)))
    c = math.hypot(a, b)
    h = math.degrees(math.atan2(b, a)) % 360
    words = _describe_neutral(l, c, h) if _is_neutral(l, c) else _describe_coloured(l, c, h)
    return " ".join(filter(None, ["translucent" if colour.alpha < 1 else "", *words]))
