"""HSL, as in CSS Color 4."""

import colorsys

from tests.colourmodels.spaces.references import RGB, agree


def test_hsl():
    agree("hsl", [(l, s, h * 360) for h, l, s in (colorsys.rgb_to_hls(*rgb) for rgb in RGB)])
