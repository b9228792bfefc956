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
_MOST_TURN = 55
_LIGHTNESS_STEP = 0.22
_LIGHTEST_TO_LIGHTEN = 0.68
_LEAST_CHROMA = 0.03


def first_gradient(colour: Colour) -> Design:
    """Return a gradient from a colour to a lighter or darker neighbour of it."""
    oklch = find_model("oklch")
    l, c, h = oklch.from_rgb(css_fit(colour).srgb).tolist()
    lightens = l <= _LIGHTEST_TO_LIGHTEN
    if c >= _LEAST_CHROMA:
        h += float(np.clip(turn(h, _YELLOW if lightens else _VIOLET), -_MOST_TURN, _MOST_TURN))
        c = max(c, 4 * _LEAST_CHROMA)
    l = max(l, _LIGHTNESS_STEP) + _LIGHTNESS_STEP if lightens else l - _LIGHTNESS_STEP
    r, g, b = oklch.to_rgb(reduce_chroma(oklch, (l, c, h % 360), SRGB))
    return Design((colour, from_bytes(*to_bytes(Colour((r, g, b))))), even_places(2), Blending(easing="soft"))
