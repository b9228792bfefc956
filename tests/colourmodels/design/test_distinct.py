"""Sets of colours for charts, which stay apart for full colour vision and each kind of dichromacy."""

from itertools import pairwise

import pytest
from coloraide import Color
from hypothesis import given, settings
from hypothesis import strategies as st

import colourmodels as cm
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.distinct import assess, chart_set
from tests.chart_references import OKABE_ITO, least_difference


def codes(found):
    return [to_hex(colour) for colour in found.colours]


def test_okabe_and_itos_seven_are_measured_as_coloraide_measures_them():
    measured = assess([cm.parse(code) for code in OKABE_ITO], (), None).closest.difference
    assert measured == pytest.approx(least_difference(OKABE_ITO), abs=0.01)
    assert round(measured, 1) == 10.9


@pytest.mark.parametrize(("count", "target"), [(7, 18), (10, 14)])
@settings(max_examples=4)
@given(seed=st.integers(0, 2**40), on=st.sampled_from([None, "white", "#16181d"]))
def test_any_seed_reaches_the_target_with_moderate_colours(count, target, seed, on):
    found = chart_set(count, background=on and cm.parse(on), seed=seed)
    assert len(found.colours) == count
    assert found.closest.difference == pytest.approx(least_difference(codes(found)), abs=0.01)
    for clipped in (True, False):
        assert least_difference(codes(found), clipped) > target + 0.25
    colours = [Color(code) for code in codes(found)]
    assert all(30 <= colour.get("lab-d65.l") <= 88 and 0.06 < colour.get("oklch.c") < 0.2 for colour in colours)
    hues = sorted(colour.get("oklch.h") for colour in colours)
    assert max(b - a for a, b in pairwise([*hues, hues[0] + 360])) < 120


def test_a_seed_repeats_and_the_next_looks_different():
    first, again, other = (codes(chart_set(5, seed=seed)) for seed in (3, 3, 4))
    assert first == again
    assert max(min(Color(a).delta_e(b, method="2000") for b in first) for a in other) > 10


@pytest.mark.parametrize("on", ["white", "black"])
def test_a_small_set_all_contrasts_with_its_background(on):
    found = chart_set(4, background=cm.parse(on))
    assert min(Color(code).contrast(on) for code in codes(found)) > 2.995
    assert not found.warnings


def test_a_set_keeps_away_from_a_coloured_background_and_names_what_lacks_contrast():
    found = chart_set(8, background=cm.parse("#4080c0"))
    assert least_difference([*codes(found), "#4080c0"]) >= 12
    faint = [code for code in codes(found) if Color(code).contrast("#4080c0") < 3]
    assert faint
    assert [code for code in codes(found) if code in found.warnings[-1]] == faint


def test_kept_colours_come_first_exactly():
    kept = cm.parse("oklch(0.55 0.3 262)"), cm.parse("rgb(250.5 200 10)")
    found = chart_set(5, kept)
    assert found.colours[:2] == kept
    assert least_difference(codes(found)) >= 20


def test_kept_colours_that_clash_are_named_and_the_rest_stay_apart():
    found = chart_set(6, [cm.parse("#d62728"), cm.parse("#2ca02c")])
    assert "The kept colours #d62728 and #2ca02c" in found.warnings[0]
    assert "deutan" in found.warnings[0]
    assert least_difference(codes(found)[1:]) >= 18
