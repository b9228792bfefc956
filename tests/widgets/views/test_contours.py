"""Smooth lines where a per-pixel field crosses zero."""

import numpy as np
import pytest

import colourmodels as cm
from widgets.drawing.theme import LIGHT
from widgets.views.contours import stroke
from widgets.views.picture import view_picture
from widgets.views.spec import Kind, Overlay, Shading, ViewSpec


def test_a_contour_is_smooth_and_of_even_weight():
    y, x = np.mgrid[-50:50, -50:50].astype(np.float32) + 0.5
    x, y = x[..., None], y[..., None]
    pixels = np.full((100, 100, 1), 0xFFFFFFFF, np.uint32)
    stroke(pixels, (x * x + y * y - 40**2)[None] * 1e-3, 2, LIGHT.text)
    ink = (255 - (pixels & 255)) / (255 - LIGHT.text) / 0.85
    assert ink.sum() == pytest.approx(2 * np.pi * 40 * 2, rel=0.02)
    assert np.abs(np.hypot(x, y)[ink > 0] - 40).max() < 1.7
    assert len(np.unique(ink)) > 20


@pytest.mark.parametrize("key", ["hsp", "okhsl"])
def test_no_line_is_drawn_where_a_disk_lies_along_the_edge_without_crossing_it(key):
    def inner_part(overlay):
        image = view_picture(
            ViewSpec(Shading(cm.model(key), overlay=overlay), Kind.DISK), (0, 1, 0), 400, 400, LIGHT, False
        )
        return np.frombuffer(image.constBits(), np.uint8).reshape(400, 400, 4)[165:235, 165:235].astype(int)

    assert np.abs(inner_part(Overlay.PATTERN) - inner_part(Overlay.OFF)).max() <= 1


@pytest.mark.parametrize("lightness", [4, 25])
def test_no_line_is_drawn_at_cieluvs_pole(lightness):
    image = view_picture(ViewSpec(Shading(cm.model("cieluv")), Kind.SLICE), (lightness, 0, 0), 400, 400, LIGHT, False)
    # The pole, v' = 0, lies 13 L* v'n below the centre.
    row = round(200 + 13 * lightness * 0.4683 / 182 * 187.5)
    assert min(image.pixelColor(200, row + step).red() for step in range(-2, 3)) > 180
