"""Making a picture smaller without jagged edges or moiré."""

import numpy as np
import pytest

from colourmodels.core.progress import unwatched
from colourmodels.images.operations import Result
from colourmodels.images.picture import Picture
from widgets.image import shrinking
from widgets.image.sight import Sight


def shrunk(pixels, width, height, box=None):
    whole = Picture(pixels).whole
    sight = Sight(box or whole, width, height)
    return shrinking.shrink(lambda region, _: Result(pixels[region.slices]), whole, sight, unwatched).pixels


@pytest.mark.parametrize("seed", range(12))
def test_a_flat_colour_is_kept_exactly(seed):
    chance = np.random.default_rng(seed)
    colour = chance.integers(1, 256, 4)
    kind, scale = (np.uint16, 257) if seed % 2 else (np.uint8, 1)
    pixels = np.full((*chance.integers(40, 200, 2), 4), colour * scale, kind)
    assert (shrunk(pixels, *map(int, chance.integers(1, 40, 2))) == colour).all()


def test_a_transparent_pixels_colour_does_not_bleed():
    pixels = np.full((40, 40, 4), (0, 255, 0, 0), np.uint8)
    pixels[:, ::2] = 255, 0, 0, 255
    small = shrunk(pixels, 5, 5)
    assert (small[..., :3] == (255, 0, 0)).all()
    assert abs(int(small[2, 2, 3]) - 128) <= 1


def test_bands_leave_no_seams(monkeypatch):
    pixels = np.random.default_rng(0).integers(0, 256, (300, 200, 4), np.uint8)
    box = 10.3, 7.7, 190.1, 299.9
    at_once = shrunk(pixels, 53, 86, box)
    monkeypatch.setattr(shrinking, "_PIXELS_IN_A_BAND", 3000)
    assert np.abs(shrunk(pixels, 53, 86, box).astype(int) - at_once).max() <= 1
