"""The nearest colours in a list, against coloraide's CIEDE2000."""

import numpy as np
import pytest
from coloraide import Color

from colourmodels.core.colour import Colour
from colourmodels.core.colour_rows import Colours
from colourmodels.names.nearest import SwatchFinder, describe_nearness
from colourmodels.palettes.palette import Swatch


def random_colours(count, seed, low=0.0, high=1.0):
    return [Colour(row) for row in np.random.default_rng(seed).uniform(low, high, (count, 3)).tolist()]


@pytest.mark.parametrize("count", [1, 5])
def test_the_order_and_the_differences_are_coloraides(count):
    swatches = [Swatch(colour, str(number)) for number, colour in enumerate(random_colours(150, 1))]
    finder = SwatchFinder(swatches)
    for colour in random_colours(10, 2):
        ours = Color("srgb", colour.srgb)
        theirs = sorted((ours.delta_e(Color("srgb", s.colour.srgb), method="2000"), s.name) for s in swatches)[:count]
        found = finder.find(colour, count)
        assert [near.swatch.name for near in found] == [name for _, name in theirs]
        assert [near.difference for near in found] == pytest.approx([difference for difference, _ in theirs], abs=0.01)


@pytest.mark.parametrize("size", [1, 7, 900])
def test_many_at_once_get_what_each_would(size):
    finder = SwatchFinder([Swatch(colour) for colour in random_colours(size, 3)])
    colours = random_colours(400, 4, -0.2, 1.2)
    assert finder.find_for_all(Colours.of(colours)) == [finder.find(colour, 1)[0].swatch for colour in colours]


def test_a_faint_black_is_no_match_for_black():
    finder = SwatchFinder([Swatch(Colour((0, 0, 0), 0.05), "shadow"), Swatch(Colour((0.1, 0.1, 0.1)), "ink")])
    assert [near.swatch.name for near in finder.find(Colour((0, 0, 0)), 5)] == ["ink"]
    assert SwatchFinder([]).find(Colour((0, 0, 0)), 5) == []


def test_a_name_is_listed_once_but_unnamed_swatches_all_are():
    greys = [Colour((level,) * 3) for level in (0.4, 0.3, 0.2, 0.1)]
    finder = SwatchFinder([Swatch(colour, name) for colour, name in zip(greys, ("a", "a", "", ""), strict=True)])
    assert [near.swatch.colour for near in finder.find(Colour((0, 0, 0)), 5)] == [greys[3], greys[2], greys[1]]


def test_nearness_in_words():
    said = [describe_nearness(difference) for difference in (0, 0.9, 1, 4.9, 9, 60)]
    assert said == ["the same", "looks the same", "very close", "close", "similar", "different"]
