"""HSP: Finley, "HSP Color Model: Alternative to HSV (HSB) and HSL"."""

import colorsys

import numpy as np

from tests.colourmodels.spaces.references import RGB, agree


def test_hsp():
    expected = [(np.sqrt(rgb**2 @ [0.299, 0.587, 0.114]), *colorsys.rgb_to_hsv(*rgb)[1::-1]) for rgb in RGB]
    agree("hsp", np.multiply(expected, [1, 1, 360]))
