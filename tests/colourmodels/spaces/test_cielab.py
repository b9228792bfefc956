"""CIELAB in polar form, with the D65 white (CIE 15, "Colorimetry"). CSS's lab() and lch() are D50."""

from tests.colourmodels.spaces.references import agree, by_coloraide


def test_cielab():
    agree("cielab", by_coloraide("lch-d65"))
