import json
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
    return [to_hex(each) for each in found.colours]


def test_okabe_and_itos_seven_are_measured_as_coloraide_measures_them():
    measured = assess([cm.parse(each) for each in OKABE_ITO], (), None).closest.difference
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
    colours = [Color(each) for each in codes(found)]
    assert all(30 <= each.get("lab-d65.l") <= 88 and 0.06 < each.get("oklch.c") < 0.2 for each in colours)
    hues = sorted(each.get("oklch.h") for each in colours)
    assert max(b - a for a, b in pairwise([*hues, hues[0] + 360])) < 120


def test_a_seed_repeats_and_the_next_looks_different():
    first, again, other = (codes(chart_set(5, seed=seed)) for seed in (3, 3, 4))
    assert first == again
    assert max(min(Color(a).delta_e(b, method="2000") for b in first) for a in other) > 10


@pytest.mark.parametrize("on", ["white", "black"])
def test_a_small_set_all_contrasts_with_its_background(on):
    found = chart_set(4, background=cm.parse(on))
    assert min(Color(each).contrast(on) for each in codes(found)) > 2.995
    assert not found.warnings


def test_a_set_keeps_away_from_a_coloured_background_and_names_what_lacks_contrast():
    found = chart_set(8, background=cm.parse("#4080c0"))
    assert least_difference([*codes(found), "#4080c0"]) >= 12
    faint = [each for each in codes(found) if Color(each).contrast("#4080c0") < 3]
    assert faint
    assert [each for each in codes(found) if each in found.warnings[-1]] == faint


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


def test_the_command_prints_and_writes_a_palette(huewright, tmp_path):
    status, out, _ = huewright("distinct", "-n", 3, "--keep", "#0b5fff", "-o", tmp_path / "chart.css", "--json")
    record = json.loads(out)
    assert status == 0
    assert [(each["name"], each["group"], each["step"]) for each in record["colours"]] == [
        (f"chart-{step}", "chart", step) for step in "123"
    ]
    assert record["least_difference"] == pytest.approx(
        least_difference([c["hex"] for c in record["colours"]]), abs=0.01
    )
    assert "--chart-1: #0b5fff;" in (tmp_path / "chart.css").read_text()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-n", 1], "2 to 12 colours, not 1"),
        (["-n", 13], "2 to 12 colours, not 13"),
        (["-n", 2, *["--keep", "red"] * 3], "3 colours cannot be kept in a set of 2"),
        (["-n", 2, "--seed", -1], "seed"),
        (["-n", 2, "--on", "nonsense"], "nonsense"),
        (["-n", 2, "-o", "chart.nothing"], "suffix"),
    ],
)
def test_the_command_names_what_is_wrong(huewright, words, cause):
    status, out, errors = huewright("distinct", *words)
    assert (status, out) == (1, "")
    assert cause in errors
