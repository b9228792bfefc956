"""Choosing the steps that play each role. Every contrast is measured by coloraide."""

import pytest
from coloraide import Color

from colourmodels import parse
from colourmodels.core.colour import Colour
from colourmodels.measures.contrast import TEXT_RATIO
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.systems.roles import MUTED, choose_roles


def passes_on_white(codes):
    return Color("srgb", [code / 255 for code in codes]).contrast("white") >= TEXT_RATIO


@pytest.mark.parametrize(
    ("codes", "exact_passes", "rounded_passes", "chosen"),
    [
        ((118.4, 118.4, 118.4), True, True, "grey-500"),
        ((118.55, 118.55, 118.55), True, False, "grey-900"),
        ((119.49, 118.49, 119.49), False, True, "grey-900"),
    ],
)
def test_a_step_must_pass_both_as_it_is_and_as_its_hex_code(codes, exact_passes, rounded_passes, chosen):
    assert passes_on_white(codes) == exact_passes
    assert passes_on_white(map(round, codes)) == rounded_passes
    steps = {"300": parse("#aaa"), "500": Colour(tuple(code / 255 for code in codes)), "900": parse("#111")}
    swatches = tuple(Swatch(colour, f"grey-{step}", group="grey", step=step) for step, colour in steps.items())
    assert choose_roles(Palette("Greys", swatches))[MUTED, "light"] == chosen
