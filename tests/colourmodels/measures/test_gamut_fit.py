"""Where a colour fits, in plain words."""

import pytest

import colourmodels as cm
from colourmodels.measures.gamut_fit import describe_fit
from colourmodels.profiles.catalogue import find_gamut
from tests.little_cms import needs_little_cms

pytestmark = needs_little_cms


@pytest.mark.parametrize(
    ("text", "gamut", "words"),
    [
        ("gray", "fogra39", ""),
        ("blue", "fogra39", "In sRGB; will not print"),
        ("color(display-p3 0 1 0)", "fogra39", "Display P3, not sRGB; will not print"),
        ("color(a98-rgb 0 1 0)", "display-p3", "Adobe RGB, not sRGB or Display P3"),
        ("color(rec2020 0 1 0)", "srgb", "Rec. 2020, not sRGB"),
        ("color(prophoto-rgb 0 1 0)", "srgb", "Beyond sRGB and Rec. 2020"),
    ],
)
def test_where_a_colour_fits(text, gamut, words):
    assert describe_fit(cm.parse(text), find_gamut(gamut)) == words
