"""A first gradient from one colour."""

import numpy as np

from colourmodels.core.angles import turn
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.core.gamut_mapping import css_fit, to_bytes
from colourmodels.core.gamuts import SRGB
from colourmodels.design.fitting import reduce_chroma
from colourmodels.design.gradients.design import Blending, Design, even_places
from colourmodels.spaces import model as find_model

# All in Oklch. As in nature, colours lean towards yellow as they lighten, and towards violet as they darken.
_YELLOW = 100
_VIOLET = 290
# A yellow that is darker than this is olive, so a dark colour heads for one of these hues instead.
_DARKEST_YELLOW = 0.8
_BESIDE_YELLOW = (55, 150)
_MOST_TURN = 55
_LIGHTNESS_STEP = 0.22
_LIGHTEST_TO_LIGHTEN = 0.68
_GREY_CHROMA = 0.015
_LEAST_CHROMA = 0.11


def first_gradient(colour: Colour) -> Design:
    """Return a gradient from a colour to a lighter or darker neighbour of it."""
    oklch = find_model("oklch")
    l, c, h = oklch.from_rgb(css_fit(colour).srgb).tolist()
    lightens = l <= _LIGHTEST_TO_LIGHTEN
    l = max(l, _LIGHTNESS_STEP) + _LIGHTNESS_STEP if lightens else l - _LIGHTNESS_STEP
    if c > _GREY_CHROMA:
        goals = (_YELLOW,) if l >= _DARKEST_YELLOW else _BESIDE_YELLOW
        way = min((turn(h, goal) for goal in goals), key=abs) if lightens else turn(h, _VIOLET)
        h += float(np.clip(way, -_MOST_TURN, _MOST_TURN))
        c = max(c, _LEAST_CHROMA)
    r, g, b = oklch.to_rgb(reduce_chroma(oklch, (l, c, h % 360), SRGB))
    return Design((colour, from_bytes(*to_bytes(Colour((r, g, b))))), even_places(2), Blending(easing="soft"))
