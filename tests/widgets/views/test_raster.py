"""Shading coordinates: their colours, and where they stand towards the gamut's edge."""

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.core import transfer
from colourmodels.core.gamuts import REC2020
from tests.samples import FORMS, is_searched, name_of
from widgets.drawing.theme import LIGHT
from widgets.views.diagram import Diagram
from widgets.views.picture import view_picture
from widgets.views.raster import constant, shade
from widgets.views.spec import Kind, Overlay, Shading, ViewSpec

OKLCH = cm.model("oklch")


def opacity(model, coordinates, **options):
    return int(shade(Shading(model, **options), *map(constant, coordinates)).pixels()[0, 0] >> 24)


def test_the_overlay_tests_each_pixel():
    assert opacity(OKLCH, (0.4, 0.25, 264.1)) == 0
    assert opacity(OKLCH, (0.4, 0.275, 264.1)) == 255
    assert 0 < opacity(OKLCH, (0.7, 0.3, 20), overlay=Overlay.DIM) < 128
    assert opacity(OKLCH, (0.7, 0.3, 20), overlay=Overlay.OFF) == 255


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_the_cubes_corners_are_in_gamut(model):
    corners = np.concatenate([np.eye(3), 1 - np.eye(3), [[1, 1, 1], [0, 0, 0]]])
    assert [opacity(model, corner) for corner in model.from_rgb(corners)] == [255] * 8


@pytest.mark.parametrize("size", [300, 760])
@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_interpolated_cells_stay_close_to_the_exact_colour(model, size):
    coordinates = tuple(model.from_rgb((0.2, 0.45, 0.8)).tolist())
    for kind in (Kind.WHEEL, Kind.DISK, Kind.SLICE):
        image = view_picture(ViewSpec(Shading(model, overlay=Overlay.OFF), kind), coordinates, size, size, LIGHT, False)
        drawn = np.frombuffer(image.constBits(), np.uint8).reshape(size, size, 4)[..., 2::-1]
        area = Diagram(ViewSpec(Shading(model), kind), image.rect(), LIGHT, max(1, size / 600)).area
        x, y = np.random.default_rng(2).integers(0, size, (2, 6000)) + 0.5
        x, y = (part[area.distance(x, y) < -3] for part in (x, y))
        points = np.tile(coordinates, (len(x), 1))
        for index, fraction in area.fractions(x, y).items():
            points[:, index] = fraction * model.channels[index].maximum
        error = np.abs(drawn[y.astype(int), x.astype(int)] - np.clip(model.to_rgb(points), 0, 1) * 255).max(axis=1)
        # An inverse found by iteration is cut short for drawing, which shows only far beyond any real colour.
        real = REC2020.excess(*transfer.decode(model.to_rgb(points).T)) < 0
        assert np.percentile(error, 90) < 1.5
        error = error[real]
        # Sc in a searched model comes from a table, which rounds off the gamut's corners.
        assert np.percentile(error, 97 if is_searched(model) and model is not model.absolute else 100) < 1.5


@pytest.mark.parametrize("model", FORMS, ids=name_of)
@pytest.mark.parametrize("chroma", [1e4, 1e11, 1e30])
def test_an_absurd_chroma_is_shaded_as_out_of_gamut(model, chroma):
    l = np.linspace(0.2, 0.8, 7, dtype=np.float32)[:, None] * np.float32(model.channels[0].maximum)
    h = np.linspace(0, 360, 73, dtype=np.float32)[None, :]
    shades = shade(Shading(model), l, constant(chroma), h)
    assert np.isfinite(shades.edge).all()
    assert not shades.pixels().any()
