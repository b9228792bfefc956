"""The L1 norm: Hanbury and Serra, "Colour Image Analysis in 3D-Polar Coordinates", equations 4 to 6."""

import numpy as np

from tests.colourmodels.spaces.references import RGB, agree, trigonometric_hue
from tests.samples import hue_gap


def test_l1():
    expected = []
    for r, g, b in RGB:
        low, mid, high = sorted((r, g, b))
        mean = (r + g + b) / 3
        chroma = 1.5 * (high - mean if high + low >= 2 * mid else mean - low)
        sector = [r > g >= b, g >= r > b, g > b >= r, b >= g > r, b > r >= g, r >= b > g].index(True)
        expected.append((mean, chroma, 60 * (sector + 0.5 - (-1) ** sector * (high + low - 2 * mid) / (2 * chroma))))
    agree("l1", expected)
    assert hue_gap(np.array(expected)[:, 2], trigonometric_hue()[1]).max() < 1.12
