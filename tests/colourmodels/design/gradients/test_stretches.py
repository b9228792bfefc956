"""The colours between two neighbouring stops, brought into a gamut without a crease."""

import numpy as np
import pytest
from coloraide import Color

import colourmodels as cm
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamuts import DISPLAY_P3
from colourmodels.design.blends import Gradient
from colourmodels.design.gradients.curve import Curve
from colourmodels.measures.difference import lab_of
from colourmodels.profiles.catalogue import find_gamut
from tests.gradients import design

PLACES = np.linspace(0, 1, 101)


def crease(srgb):
    """The sharpest turn in CIELAB, as the largest second difference between whole percents."""
    return np.linalg.norm(np.diff(np.array(lab_of(srgb[:, :3])), 2), axis=0).max()


@pytest.mark.parametrize(
    ("space", "route", "in_css"),
    [
        ("oklch", "straight", "oklab"),
        ("srgb", "straight", "srgb"),
        ("srgb-linear", "straight", "srgb-linear"),
        ("cielab", "straight", "lab-d65"),
        *(
            (space, route, space)
            for space in ("oklch", "hsl")
            for route in ("shorter", "longer", "increasing", "decreasing")
        ),
    ],
)
def test_a_blend_inside_the_gamut_is_exactly_that_of_css(space, route, in_css):
    random = np.random.default_rng(1)
    for _ in range(8):
        texts = ["#" + bytes([*random.integers(110, 170, 3), random.integers(30, 256)]).hex() for _ in range(2)]
        theirs = Color.interpolate(texts, space=in_css, hue=route.replace("straight", "shorter"), out_space="srgb")
        expected = np.array([theirs(place)[:] for place in PLACES[::10]])
        ours = Curve(design(" ".join(texts), space=space, route=route)).rgba(PLACES[::10])
        assert ours == pytest.approx(expected, abs=0.1 / 255)


@pytest.mark.parametrize("texts", ["#0b5fff #ffd01a", "blue yellow", "navy #ffd01a", "blue lime", "cyan red"])
def test_the_crease_of_css_gamut_mapping_is_gone(texts):
    theirs = Color.interpolate(texts.split(), space="oklch", out_space="srgb")
    mapped = np.array([theirs(place).fit(method="oklch-chroma").coords() for place in PLACES])
    assert crease(Curve(design(texts, route="shorter")).rgba(PLACES)) < crease(mapped) / 5


def test_no_blend_of_vivid_colours_has_a_crease_or_leaves_the_gamut():
    random = np.random.default_rng(2)
    before = []
    for hues in random.uniform(0, 360, (60, 2)):
        texts = " ".join(f"hsl({hue:.0f},100%,50%)" for hue in hues)
        for route in ("straight", "shorter"):
            gradient = design(texts, route=route)
            rgba = Curve(gradient).rgba(PLACES)
            assert crease(rgba) < 2, (texts, route)
            assert -1e-6 < rgba.min() <= rgba.max() < 1 + 1e-6
            assert (tuple(rgba[0, :3]), tuple(rgba[-1, :3])) == tuple(colour.srgb for colour in gradient.colours)
        before.append(
            crease(np.array([step.srgb for step in Gradient(cm.model("oklch"), gradient.colours).steps(101)]))
        )
    assert max(before) > 10


@pytest.mark.parametrize("model", cm.models(), ids=lambda model: model.key)
@pytest.mark.parametrize("gamut", ["srgb", "display-p3", "fogra39"])
def test_steps_are_inside_the_gamut_in_every_model(model, gamut):
    edge = find_gamut(gamut)
    for route in ("straight", "longer"):
        texts = "blue yellow lime transparent black"
        gradient = design(texts, space=model.absolute.key, relative=model is not model.absolute, route=route)
        assert all(in_gamut(step, edge) for step in Curve(gradient, edge).steps(17))


@pytest.mark.parametrize(("space", "relative"), [("okhsl", False), ("oklch", True), ("ych", True)])
def test_a_model_that_follows_the_gamuts_edge_has_no_crease_at_its_corners(space, relative):
    assert crease(Curve(design("#0b5fff #ffd01a", space=space, relative=relative, route="shorter")).rgba(PLACES)) < 1


def test_a_wide_gamut_keeps_what_srgb_gives_up():
    gradient = design("#0b5fff #ffd01a", route="shorter")
    assert not in_gamut(Curve(gradient, DISPLAY_P3).steps(3)[1])
