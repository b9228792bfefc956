"""CIELUV in polar form, with the D65 white (CIE 15, "Colorimetry")."""

import numpy as np

import colourmodels as cm
from tests.colourmodels.spaces.references import RGB, agree, by_coloraide


def test_cieluv():
    agree("cieluv", by_coloraide("lchuv"))


def test_cieluv_sc_is_hsluv():
    expected = by_coloraide("hsluv")[:, 1] / 100
    np.testing.assert_allclose(cm.model("cieluv").relative().from_rgb(RGB)[:, 1], expected, atol=1e-8)
