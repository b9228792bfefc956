"""Extracting a picture's palette."""

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.core.colour import from_bytes
from colourmodels.images.extraction import extract
from tests.pictures import mean_error, median_cut, photograph, picture, stripes


@pytest.mark.parametrize("count", [5, 8])
def test_flat_colours_come_out_exactly(count):
    colours = [(200, 30, 30), (201, 30, 30), (10, 10, 10), (250, 240, 200), (20, 90, 220)]
    pixels = stripes(colours, [40, 30, 15, 10, 5])
    found = extract(picture(pixels), count)
    assert [extracted.colour for extracted in found] == [from_bytes(*colour) for colour in colours]
    assert [extracted.share for extracted in found] == pytest.approx([0.4, 0.3, 0.15, 0.1, 0.05])
    assert [tuple(pixels[extracted.place[::-1]]) for extracted in found] == colours


@pytest.mark.parametrize("count", [2, 3, 6])
@pytest.mark.parametrize("accent", [(255, 20, 40), (0, 200, 255), (240, 220, 0)])
def test_a_small_vivid_accent_is_found(count, accent):
    ground = np.linspace((40, 45, 50), (200, 190, 170), 600) + np.random.default_rng(0).normal(0, 5, (400, 600, 3))
    ground[300:312, 100:112] += accent - ground[300:312, 100:112].mean(axis=(0, 1))
    found = extract(picture(ground.clip(0, 255)), count)[-1]
    assert np.abs(np.array(found.colour.srgb) * 255 - accent).max() < 12
    assert 144 / 240000 - 1e-9 <= found.share < 0.03
    assert (100 <= found.place[0] < 112, 300 <= found.place[1] < 312) == (True, True)


def test_transparent_pixels_have_no_say():
    assert [extracted.colour for extracted in extract(picture([[(255, 0, 0, 0), (0, 0, 255, 9)]]), 4)] == [
        cm.parse("blue")
    ]
    assert extract(picture([[(255, 0, 0, 0)]]), 4) == []


@pytest.mark.parametrize("name", ["astronaut.png", "coffee.png", "rocket.jpg"])
def test_palettes_are_repeatable_and_closer_than_median_cuts(name):
    pixels = photograph(name)
    found = extract(picture(pixels), 6)
    assert found == extract(picture(pixels), 6)
    assert mean_error(pixels, np.array([extracted.colour.srgb for extracted in found])) < mean_error(
        pixels, median_cut(pixels, 6)
    )
