"""The verdict on published scales, whose faults and merits are known."""

import matplotlib as mpl
import numpy as np
import pytest

from colourmodels import parse
from colourmodels.design.ramps.review import review_ramp
from tests.chart_references import step_sizes


def codes_of(name):
    return [mpl.colors.to_hex(colour) for colour in mpl.colormaps[name](np.linspace(0, 1, 9))]


def review(codes, diverging=False):
    return review_ramp(list(map(parse, codes)), diverging)


def test_viridis_runs_one_way_but_is_uneven_and_jet_does_not():
    sizes = step_sizes(codes_of("viridis"))
    viridis = review(codes_of("viridis"))
    assert (viridis.smallest, viridis.largest) == pytest.approx((min(sizes), max(sizes)), abs=0.01)
    assert not viridis.is_even
    assert viridis.warnings == ()
    assert "does not run one way" in review(codes_of("jet")).warnings[0]


@pytest.mark.parametrize(("name", "is_safe"), [("RdBu", True), ("PuOr", True), ("BrBG", True), ("RdYlGn", False)])
def test_arms_are_judged_as_colorbrewer_judges_them(name, is_safe):
    assert any("confuse" in warning for warning in review(codes_of(name), diverging=True).warnings) != is_safe


def test_arms_of_one_hue_or_of_different_lightness_are_warned_of():
    assert review(["#2166ac", "#f5f5f5", "#2468b0"], diverging=True).warnings == ("The two arms look alike",)
    assert review(["navy", "#f5f5f5", "orange"], diverging=True).warnings == ("The two arms do not match in lightness",)
