"""The numbers that make a screen show a colour, and the colour that it shows for its numbers."""

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.core.colour import from_bytes
from colourmodels.profiles.catalogue import read_profile
from colourmodels.profiles.display import BUILT_IN_DISPLAYS, _TabledDisplay, display_of
from tests.little_cms import ADOBE, PROPHOTO, SWAPPED, needs_little_cms, transicc

pytestmark = needs_little_cms
CODES = np.random.default_rng(5).integers(0, 256, (1500, 3))


@pytest.mark.parametrize("path", [SWAPPED, ADOBE, PROPHOTO])
@pytest.mark.parametrize(("make", "slack"), [(display_of, 0.8), (_TabledDisplay, 3.5)], ids=["matrix", "tables"])
def test_a_display_gets_the_numbers_that_little_cms_gives(path, make, slack):
    display = make(read_profile(path))
    codes = CODES[:150] * 3 // 4 + 50
    drawn = np.array([display.codes(from_bytes(*code)) for code in codes])
    assert np.abs(drawn - transicc("*sRGB", path, codes)).max() < slack
    for shown_codes in drawn:
        assert np.abs(np.array(display.codes(display.colour_of(from_bytes(*shown_codes)))) - shown_codes).max() <= (
            2 if slack > 1 else 0
        )


def test_a_p3_screen_shows_p3_and_gives_it_back():
    display = BUILT_IN_DISPLAYS["display-p3"]
    green = cm.parse("color(display-p3 0 1 0)")
    assert display.codes(green) == (0, 255, 0)
    assert display.codes(cm.parse("red")) == (234, 51, 35)
    assert display.colour_of(from_bytes(0, 255, 0)).srgb == pytest.approx(green.srgb, abs=1e-6)
    assert display.colour_of(from_bytes(234, 51, 35)) == cm.parse("red")
