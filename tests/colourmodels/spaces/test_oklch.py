"""Oklch: Ottosson, "A perceptual color space for image processing", with CSS Color 4's D65 matrices."""

from tests.colourmodels.spaces.references import agree, by_coloraide


def test_oklch():
    agree("oklch", by_coloraide("oklch"))
