"""Ranking models for a job, over many colours."""

import colorsys

import numpy as np
import pytest
from coloraide.everything import ColorAll as Color

import colourmodels as cm
from colourmodels.design.blends import Gradient
from colourmodels.design.jobs import JOBS
from colourmodels.design.ranking import SAMPLES, places, rank, sample_colours, sample_errors

BLUE = (0.0, 0.0, 1.0)
YELLOW = (1.0, 1.0, 0.0)


def ranked(job, start=BLUE, end=YELLOW):
    return {standing.model.key: standing for standing in rank(JOBS[job], cm.models(), start, end, lambda _: None)}


def test_hsl_loses_contrast_as_wcag_says():
    ratios = [Color("srgb", colorsys.hls_to_rgb(step / 12, 0.5, 1)).contrast("white") for step in range(12)]
    assert ranked("contrast")["hsl"].here == pytest.approx(1 - min(ratios) / max(ratios), abs=1e-3)


def test_models_built_on_luminance_share_first_place_for_contrast():
    standings = ranked("contrast")
    assert [standings[key].place for key in ("cielab", "cieluv", "din99")] == [1, 1, 1]


def test_cielabs_blue_turns_purple():
    """The fault that Ottosson, "A Perceptual Color Space for Image Processing", set out to mend."""
    standings = ranked("tints")
    assert standings["cielab"].here > 2 * standings["oklch"].here


@pytest.mark.parametrize("model", cm.models(), ids=lambda model: model.key)
def test_every_model_is_given_the_same_task(model):
    start = (0.23, 0.48, 0.84)
    end = (1, 0.82, 0.1)
    starts = np.array([start])
    ends = np.array([end])
    tints = [Color("srgb", rgb).get("lab-d65.l") for rgb in JOBS["tints"].make(model, starts, ends)[0].tolist()]
    own = Color("srgb", start).get("lab-d65.l")
    lighter = own + (100 - own) * np.array([0.8, 0.6, 0.4, 0.2])
    darker = own * np.array([0.85, 0.7, 0.55, 0.4])
    assert tints == pytest.approx([*lighter, own, *darker], abs=1.5)
    steps = Gradient(model, (cm.Colour(start), cm.Colour(end))).steps(25)
    np.testing.assert_allclose(
        JOBS["blends"].make(model, starts, ends)[0], [colour.srgb for colour in steps], atol=2e-3
    )


@pytest.mark.parametrize("job", JOBS)
def test_awkward_colours_are_measured_or_passed_over(job):
    for start in ((0, 0, 0), (1, 1, 1), (0.5, 0.5, 0.5), (1, 1, 0.99), (0, 0, 0.004), BLUE, YELLOW, (0, 1, 1)):
        for standing in ranked(job, start).values():
            assert np.isfinite([*standing.colours.ravel(), standing.typical, standing.here or 0]).all()
    assert {standing.here for standing in ranked(job, (0.5, 0.5, 0.5), (0.5, 0.5, 0.5)).values()} == {None}


@pytest.mark.parametrize("job", JOBS)
def test_the_winner_does_not_depend_on_the_seed(job):
    standings = ranked(job)
    for seed in (1, 2):
        assert len(sample_colours(seed)) == SAMPLES
        errors = {model.key: sample_errors(JOBS[job], model, seed).mean() for model in cm.models()}
        assert standings[min(errors, key=errors.get)].place == 1


def test_a_small_or_uncertain_lead_is_a_tie():
    level = np.ones(100)
    noise = np.tile([-5.0, 5.0], 50)
    assert places([level, level + 0.05, level + 0.5 + noise, level + 0.6, level + 0.65], 0.1) == [1, 1, 1, 4, 4]
