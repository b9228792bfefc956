"""Which colours a picture has, to 8 bits, and how much of each."""

import numpy as np

from colourmodels.images.colour_counts import count_colours
from tests.pictures import noise, picture


def test_a_pooled_counts_keeps_the_pictures_mean():
    pixels = noise(300, 300)
    counts = count_colours(picture(pixels))
    assert len(counts.shares) <= 16000
    np.testing.assert_allclose(counts.shares @ counts.srgb, pixels.mean(axis=(0, 1)) / 255)
