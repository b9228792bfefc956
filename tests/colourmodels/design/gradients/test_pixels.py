"""A gradient as 8-bit pixels, dithered so that it has no bands, and with smooth sharp edges."""

import numpy as np
import pytest

from colourmodels.design.gradients.design import Shape
from colourmodels.design.gradients.pixels import draw_gradient
from tests.gradients import design


def test_a_shallow_gradient_has_no_bands():
    pixels = draw_gradient(design("#202020 #242424", space="srgb"), 1600, 16)
    seen = pixels[..., 0].reshape(16, 100, 16).mean(axis=(0, 2))
    # Plain rounding would be out by nearly half a step.
    assert seen == pytest.approx(32 + 4 * (np.arange(100) + 0.5) / 100, abs=0.03)
    assert (pixels[..., 3] == 255).all()
    assert (pixels[..., 0] == pixels[..., 2]).all()


def test_a_plain_band_has_no_dither():
    pixels = draw_gradient(design("#0b5fff80 red", (0.5, 1)), 64, 64)
    assert (pixels[:, :32] == (0x0B, 0x5F, 0xFF, 0x80)).all()


def test_a_sharp_edge_covers_each_pixel_by_its_area():
    pixels = draw_gradient(design("red transparent", (0.5, 0.5), Shape(angle=135)), 600, 600)
    diagonal = pixels[np.arange(600), np.arange(600)[::-1]]
    assert (diagonal[:, :3] == (255, 0, 0)).all()
    assert diagonal[:, 3].tolist() == pytest.approx([128] * 600, abs=23)
