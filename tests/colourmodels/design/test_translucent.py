"""Translucent twins."""

import random

import pytest
from coloraide import Color

from colourmodels import parse
from colourmodels.design.translucent import translucent_twin
from colourmodels.notation.writing.notations import write


@pytest.mark.parametrize("page", ["#ffffff", "#111113", "#faf3e0"])
def test_a_twin_over_its_page_is_the_colour(page):
    chance = random.Random(page)
    for code in (page, "#000000", "#ffffff", *(f"#{chance.randrange(1 << 24):06x}" for _ in range(100))):
        twin = write(translucent_twin(parse(code), parse(page)))
        assert Color.layer([twin, page], space="srgb").to_string(hex=True) == code


def test_a_twin_is_as_transparent_as_it_can_be():
    assert write(translucent_twin(parse("#ccccff"), parse("white"))) == "#0000ff33"
