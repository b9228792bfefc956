"""DIN99 in polar form: the first formula of DIN 6176, not the later DIN99o."""

import colour

from tests.colourmodels.spaces.references import agree, by_coloraide, polar


def test_din99():
    agree("din99", polar(*colour.Lab_to_DIN99(by_coloraide("lab-d65"), method="DIN99").T))
