"""Colour difference."""

import colour
import numpy as np

from colourmodels.measures.difference import ciede2000
from tests.samples import random_rgb


def test_ciede2000_on_sharmas_pairs(data):
    table = np.loadtxt(data / "ciede2000.csv", delimiter=",", skiprows=1).T
    assert table.shape == (7, 34)
    for first, second in ((table[:3], table[3:6]), (table[3:6], table[:3])):
        np.testing.assert_allclose(ciede2000(first, second), table[6], rtol=0, atol=1e-4)


def test_ciede2000_against_colour_science():
    first, second = (random_rgb(2000, seed) * [100, 200, 200] - [0, 100, 100] for seed in (1, 2))
    first[:50, 1:] = 0
    np.testing.assert_allclose(ciede2000(first.T, second.T), colour.delta_E(first, second, "CIE 2000"), atol=1e-9)
