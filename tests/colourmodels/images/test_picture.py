"""A picture in memory, and walking over it a tile at a time."""

import pytest

import colourmodels as cm
from colourmodels.core.colour import from_bytes
from colourmodels.images.picture import Region, average
from tests.pictures import noise, picture, stripes


def test_averages_are_in_linear_light_and_weighted_by_alpha():
    assert average(picture([[(0, 0, 0), (255, 255, 255)]])).srgb == pytest.approx([0.735357] * 3, abs=1e-5)
    assert average(picture([[(255, 0, 0, 255), (0, 255, 0, 0)]])) == cm.Colour((1, 0, 0), 0.5)
    assert average(picture(stripes([(58, 123, 213)], 70000, 2))) == from_bytes(58, 123, 213)


def test_a_region_outside_the_picture_is_named():
    with pytest.raises(ValueError, match=r"5,0 is not inside the picture, which is 5x4"):
        picture(noise(4, 5)).part(Region(5, 0, 1, 1))
