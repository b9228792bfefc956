"""A model's channels as pictures."""

import colourmodels as cm
from colourmodels.images.channels import ChannelPicture
from colourmodels.images.operations import run
from tests.pictures import picture


def test_hsl_finds_saturation_in_a_near_black_and_ihls_does_not():
    nearly_black = picture([[(3, 0, 0)]])
    assert [run(nearly_black, ChannelPicture(cm.model(key), 1)).pixels[0, 0, 0] for key in ("hsl", "ihls")] == [255, 3]
