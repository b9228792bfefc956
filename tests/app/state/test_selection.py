"""The current colour, which keeps its coordinates through greys, black and white."""

import numpy as np
import pytest

import colourmodels as cm
from app.state.selection import Selection
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import SRGB
from tests.samples import FORMS, name_of

START = Selection.of(cm.parse("#3a7bd5"))
HSL = cm.model("hsl")
HSV = cm.model("hsv")
YSCH = cm.model("ysch")


@pytest.mark.parametrize("text", ["black", "white", "gray"])
@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_hue_survives_greys(model, text):
    grey = START.with_colour(cm.parse("silver")).with_colour(cm.parse(text))
    assert grey.in_model(model)[1:] == (0, START.in_model(model)[2])


@pytest.mark.parametrize("model", [form for form in FORMS if form.relative_to], ids=name_of)
def test_saturation_survives_black_set_in_another_model(model):
    assert START.with_colour(cm.parse("black")).in_model(model) == (0, *START.in_model(model)[1:])


def test_white_keeps_saturation_only_where_that_is_still_white():
    white = START.with_colour(cm.parse("white"))
    assert white.in_model(HSL)[1] == pytest.approx(0.649, abs=1e-3)
    assert white.in_model(HSV)[1] == 0


def test_a_hue_set_on_a_grey_is_kept_by_its_own_model():
    grey = START.with_coordinates(YSCH, (0.5, 0, 300)).with_coordinates(HSL, (0.2, 0, 10))
    assert grey.in_model(YSCH)[2] == grey.in_model(YSCH.absolute)[2] == 300
    assert grey.in_model(HSV)[2] == pytest.approx(214.8, abs=0.1)


def test_an_outside_colour_is_kept_beside_its_fallback():
    outside = START.with_coordinates(cm.model("ych"), (0.0, 0.3, 20.0))
    assert outside.coordinates == (0, 0.3, 20)
    assert to_hex(outside.shown) == "#000000"
    assert outside.fallback_method(SRGB) == "chroma reduced in YCH"


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_colours_a_rounding_error_beyond_black_or_white_have_ordinary_coordinates(model):
    nudges = np.random.default_rng(3).uniform(-0.0019, 0.0019, (30, 3))
    found = [(-0.0017, 0.00055, -0.00007), (0.99879, 1.00055, 0.99422)]
    for srgb in [*found, *nudges, *(1 + nudges)]:
        coordinates = Selection.of(cm.Colour(tuple(map(float, srgb)))).in_model(model)
        assert model.to_rgb(coordinates) == pytest.approx(srgb, abs=0.5 / 255)
        assert model.relative_to is None or coordinates[1] < 1.1
