"""HSV: Smith, "Color Gamut Transform Pairs"."""

import colorsys

from tests.colourmodels.spaces.references import RGB, agree


def test_hsv():
    agree("hsv", [(v, s, h * 360) for h, s, v in (colorsys.rgb_to_hsv(*rgb) for rgb in RGB)])
