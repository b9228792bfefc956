"""How text reads on a gradient, and which of its colours never show."""

import numpy as np
import pytest
from coloraide import Color

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.gradients.checks import unseen_colours, worst_contrast
from tests.gradients import design


def worst_by_coloraide(colours):
    return pytest.approx([min(Color(text).contrast(colour) for colour in colours) for text in ("white", "black")], 2e-3)


@pytest.mark.parametrize("seed", range(8))
def test_the_worst_contrast_may_lie_between_the_stops(seed):
    codes = [f"#{number:06x}" for number in np.random.default_rng(seed).integers(2**24, size=3)]
    steps = Color.steps(codes, steps=201, space="srgb")
    assert worst_contrast(design(" ".join(codes), space="srgb")) == worst_by_coloraide(steps)


def test_the_thinnest_stripe_counts_and_what_is_out_of_sight_does_not():
    striped = design("navy navy gold gold navy", (0, 0.3001, 0.3001, 0.3002, 0.3002))
    assert worst_contrast(striped) == worst_by_coloraide(["navy", "gold"])
    assert worst_contrast(design("white navy navy white", (-1, 0, 1, 1))) == worst_by_coloraide(["navy"])


def test_a_translucent_gradient_lies_on_white():
    assert worst_contrast(design("black #00000099")) == worst_by_coloraide(["black", "#666"])


@pytest.mark.parametrize(
    ("texts", "unseen"),
    [
        ("red #0000ff00", ["#0000ff"]),
        ("#0000ff00 #0000ff00 red blue", ["#0000ff", "#0000ff"]),
        ("red #ff000000", []),
        ("red transparent", []),
        ("red #0000ff10", []),
    ],
)
def test_a_clear_stop_hides_only_a_colour_of_its_own(texts, unseen):
    assert list(map(to_hex, unseen_colours(design(texts)))) == unseen
