"""The colour at each position along a gradient."""

import numpy as np
import pytest
from coloraide import Color, hint, stop

from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import EASINGS
from tests.colourmodels.design.gradients.test_stretches import PLACES, crease
from tests.gradients import design


def test_positions_and_midpoints_follow_css():
    theirs = Color.interpolate([stop("red", 0.2), hint(0.3), stop("#00ff0080", 0.6), stop("blue", 0.9)], space="srgb")
    ours = Curve(design("red #00ff0080 blue", ((0.2, 0.3), 0.6, 0.9), space="srgb")).rgba(PLACES)
    assert ours == pytest.approx(np.array([theirs(place)[:] for place in PLACES]), abs=0.1 / 255)


@pytest.mark.parametrize(("easing", "level"), [("none", 1 / 4), ("in", 1 / 16), ("out", 7 / 16), ("in-out", 5 / 32)])
def test_easings_are_the_usual_polynomials(easing, level):
    assert Curve(design("black white", space="srgb", easing=easing)).rgba(np.array([0.25]))[0, 0] == pytest.approx(
        level
    )


def test_soft_easing_takes_the_line_out_of_a_middle_stop():
    sharp, soft = (Curve(design("#0b5fff #fff4d6 #d7263d", easing=easing)).rgba(PLACES) for easing in ("none", "soft"))
    assert crease(soft) < crease(sharp) / 8


def test_soft_easing_leaves_a_straight_run_alone():
    ours = Curve(design("#444444 #aaaaaa", easing="soft")).rgba(PLACES)
    assert ours == pytest.approx(Curve(design("#444444 #aaaaaa")).rgba(PLACES))


@pytest.mark.parametrize("easing", EASINGS)
def test_a_rising_gradient_passes_through_its_stops_and_never_turns_back(easing):
    random = np.random.default_rng(3)
    for _ in range(20):
        levels = np.sort(random.integers(0, 256, 5))
        positions = np.sort(random.uniform(-0.2, 1.2, 5))
        texts = " ".join(f"rgb({level},{level},{level})" for level in levels)
        curve = Curve(design(texts, list(zip(positions, random.uniform(0, 1, 5), strict=True)), easing=easing))
        assert curve.rgba(positions)[:, 0] * 255 == pytest.approx(levels)
        assert np.diff(curve.rgba(PLACES)[:, 0]).min() > -1e-9
