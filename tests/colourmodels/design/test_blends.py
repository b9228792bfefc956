"""Straight lines between colours in a model's own coordinates."""

import numpy as np
import pytest
from coloraide.everything import ColorAll as Color

import colourmodels as cm
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.blends import Gradient, blend
from colourmodels.design.printing import nearest_printable
from colourmodels.profiles.catalogue import find_gamut
from tests.samples import hue_gap, random_rgb


@pytest.mark.parametrize("model", cm.models(), ids=lambda model: model.key)
def test_blends_on_a_press_all_start_from_the_nearest_printable_colour(model):
    press = find_gamut("fogra39")
    stops = (cm.parse("#ff0000"), cm.parse("#ffd01a"))
    for step, stop in zip(Gradient(model, stops, gamut=press).steps(2), stops, strict=True):
        assert step.srgb == pytest.approx(nearest_printable(stop, press).srgb, abs=1 / 255)


@pytest.mark.parametrize("model", cm.models(), ids=lambda model: model.key)
def test_steps_are_in_gamut_and_pass_through_the_colours(model):
    texts = ["#0000ff", "#ffff00", "color(rec2020 0 0 1)", "#000000"]
    steps = Gradient(model, tuple(map(cm.parse, texts)), longer=True).steps(31)
    assert all(-1e-6 < channel < 1 + 1e-6 for step in steps for channel in step.srgb)
    assert [to_hex(steps[index]) for index in (0, 10, 30)] == [texts[0], texts[1], texts[3]]


@pytest.mark.parametrize("path", ["shorter", "longer"])
def test_blends_follow_css(path):
    for start, end in random_rgb(40).reshape(20, 2, 3).tolist():
        expected = Color("srgb", start).mix(Color("srgb", end), 0.3, space="oklch", hue=path).coords()
        got = blend(cm.model("oklch"), cm.Colour(start), cm.Colour(end), 0.3, path == "longer")
        assert got[:2] == pytest.approx(expected[:2])
        assert hue_gap(got[2], expected[2]) < 1e-7


@pytest.mark.parametrize("longer", [False, True])
def test_a_grey_end_takes_the_other_ends_hue(longer):
    ends = cm.parse("white"), cm.parse("blue")
    for start, end in (ends, ends[::-1]):
        assert set(blend(cm.model("hsl"), start, end, np.linspace(0, 1, 5), longer)[:, 2]) == {240}
