"""Okhsl: Ottosson, "Okhsv and Okhsl: Two new color spaces for color picking", with its published coefficients."""

from tests.colourmodels.spaces.references import agree, by_coloraide


def test_okhsl():
    agree("okhsl", by_coloraide("okhsl")[:, ::-1], 1e-8)
