"""Picking out the pixels in a range of IHLS coordinates."""

from colourmodels.images.operations import run
from colourmodels.images.pixel_filter import PixelFilter
from tests.pictures import picture


def test_a_hue_mask_goes_round_the_circle_and_leaves_greys_out():
    subject = picture([[(255, 47, 0), (255, 0, 47), (0, 255, 0), (99, 99, 99)]])
    match = PixelFilter(hue=(355, 20))
    assert (run(subject, match).pixels == subject.pixels).all(axis=2).tolist() == [[True, True, False, False]]
    assert match.summarise(subject)[0] == 0.5
