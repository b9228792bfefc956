"""IHLS: Hanbury, "Constructing Cylindrical Coordinate Colour Spaces", equations 19 to 27."""

import colour
import numpy as np
import pytest

import colourmodels as cm
from tests.colourmodels.spaces.references import RGB, agree, trigonometric_hue


def test_ihls():
    h, l, s = colour.RGB_to_IHLS(RGB).T
    agree("ihls", np.stack([l, s, np.degrees(h)], -1), hue_tolerance=1e-5)


def test_ihls_hue_where_colour_science_is_wrong():
    assert cm.model("ihls").from_rgb([0.5, 0.75, 0.25])[2] == pytest.approx(90)


def test_ihls_mean():
    agree("ihls-mean", np.stack([RGB.mean(axis=1), np.ptp(RGB, axis=1), trigonometric_hue()[1]], -1))
