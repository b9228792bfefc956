"""A gradient as CSS that any browser draws: few hex stops, joined by straight lines in sRGB."""

import re

import numpy as np
import pytest
from coloraide import Color, stop
from hypothesis import example, given, settings
from hypothesis import strategies as st

import colourmodels as cm
from colourmodels.design.blends import Gradient
from colourmodels.design.css_gradients import css_stops, css_text

CODES = st.binary(min_size=3, max_size=3).map(lambda code: "#" + code.hex())
PLACES = np.linspace(0, 1, 151).tolist()


def css_of(texts, key="oklch", longer=False):
    return css_text(css_stops(Gradient(cm.model(key), tuple(map(cm.parse, texts)), longer)))


def stops_in(css):
    return [(code, float(percent) / 100) for code, percent in re.findall(r"(#\w+) ([\d.]+)%", css)]


def true_curve(texts, space="oklch", longer=False):
    curve = Color.interpolate(texts, space=space, hue="longer" if longer else "shorter", out_space="srgb")
    return [curve(place).fit(method="oklch-chroma") for place in PLACES]


def test_the_crease_where_a_blend_comes_back_into_srgb_is_the_one_that_css_has():
    texts = ["#0b5fff", "#ffd01a"]
    steps = Gradient(cm.model("oklch"), tuple(map(cm.parse, texts))).steps(len(PLACES))
    expected = np.array([colour.coords() for colour in true_curve(texts)])
    assert np.array([step.srgb for step in steps]) == pytest.approx(expected, abs=0.25 / 255)
    # Red is held at 0 through the greens, and then climbs steeply.
    assert expected[96, 0] == 0
    assert expected[99, 0] > 40 / 255


def worst_error(stops, curve, behind=("white",)):
    browser = Color.interpolate([stop(*given) for given in stops], space="srgb")
    return max(
        Color.layer([browser(place), page]).delta_e(Color.layer([true, page]), method="2000")
        for place, true in zip(PLACES, curve, strict=True)
        for page in behind
    )


@settings(max_examples=8)
@given(st.lists(CODES, min_size=2, max_size=4, unique=True), st.sampled_from(["oklch", "hsl"]), st.booleans())
@example(["#0000ff", "#ffffff"], "oklch", False)
@example(["#000000", "#ffffff"], "oklch", False)
@example(["#ff0000", "#00ff00", "#0000ff"], "oklch", True)
def test_a_browser_stays_within_one_of_the_curve(texts, key, longer):
    # Beside a grey, CSS's longer way is a whole turn, and ours holds the hue.
    longer = longer and not any(Color(text).is_achromatic() for text in texts)
    stops = stops_in(css_of(texts, key, longer))
    assert (stops[0], stops[-1]) == ((texts[0], 0), (texts[-1], 1))
    assert worst_error(stops, true_curve(texts, key, longer)) <= 1


@pytest.mark.parametrize("texts", [["#ff000020", "#0000ff"], ["#e0a030", "transparent", "#20806080"]])
def test_alpha_is_premultiplied(texts):
    assert worst_error(stops_in(css_of(texts)), true_curve(texts), ("white", "black")) <= 1


@pytest.mark.parametrize("texts", [["#0b5fff", "#ffd01a"], ["#803050", "#60b0a0", "#f0e0c0"]])
def test_no_stop_can_be_spared(texts):
    stops = stops_in(css_of(texts))
    curve = true_curve(texts)
    assert len(stops) > len(texts)
    for index in range(1, len(stops) - 1):
        assert worst_error(stops[:index] + stops[index + 1 :], curve) > 0.95


def test_a_line_that_is_straight_in_srgb_needs_only_its_ends():
    assert css_of(["black", "#808080", "white"], "hsl") == "linear-gradient(to right, #000000 0%, #ffffff 100%)"
