import colorsys
from itertools import pairwise

import colour
import numpy as np
import pytest
from coloraide.everything import ColorAll as Color
from colour.notation.datasets.munsell import MUNSELL_COLOURS_REAL

import colourmodels as cm
from colourmodels.core.gamuts import SRGB
from colourmodels.design.blends import Gradient
from colourmodels.design.jobs import JOBS
from colourmodels.design.printing import nearest_printable
from colourmodels.design.ranking import SAMPLES, places, rank, sample_colours, sample_errors
from colourmodels.measures import judges
from colourmodels.measures.hue_sweeps import measure_hue_sweeps
from colourmodels.profiles.catalogue import find_gamut

BLUE = (0.0, 0.0, 1.0)
YELLOW = (1.0, 1.0, 0.0)
FAMILIES = "R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP"
MUNSELL_HUES = [f"{step:g}{family}" for family in FAMILIES for step in (2.5, 5, 7.5, 10)]


def apart(first, second):
    return np.abs((np.subtract(first, second) + 180) % 360 - 180)


def ranked(job, start=BLUE, end=YELLOW):
    return {each.model.key: each for each in rank(JOBS[job], cm.models(), start, end, lambda _: None)}


def test_munsell_hue_names_the_renotations_colours():
    white = colour.CCS_ILLUMINANTS["CIE 1931 2 Degree Standard Observer"]["C"]
    xyz = colour.xyY_to_XYZ(np.array([xyy for _, xyy in MUNSELL_COLOURS_REAL]) * (1, 1, 0.00975))
    srgb = colour.XYZ_to_sRGB(xyz, white, "Bradford")
    hues = np.array([9 * MUNSELL_HUES.index(name[0]) for name, _ in MUNSELL_COLOURS_REAL])
    inside = ((srgb >= 0) & (srgb <= 1)).all(axis=1)
    errors = apart(judges.munsell_hue(srgb[inside]), hues[inside])
    assert len(errors) > 1000
    assert errors.mean() < 0.5
    # Half the way to the next hue.
    assert errors.max() < 4.5


def test_ipt_and_itp_against_coloraide():
    srgb = sample_colours()[:40]
    colours = [Color("srgb", each) for each in srgb.tolist()]
    hues = [np.degrees(np.arctan2(each.get("ipt.t"), each.get("ipt.p"))) for each in colours]
    assert apart(judges.ipt_hue(srgb), hues).max() < 0.2
    steps = [a.delta_e(b, method="itp") for a, b in pairwise(colours)]
    np.testing.assert_allclose(judges.itp_steps(srgb), steps, rtol=2e-3)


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
    start, end = (0.23, 0.48, 0.84), (1, 0.82, 0.1)
    starts = np.array([start])
    ends = np.array([end])
    tints = [Color("srgb", each).get("lab-d65.l") for each in JOBS["tints"].make(model, starts, ends)[0].tolist()]
    own = Color("srgb", start).get("lab-d65.l")
    lighter = own + (100 - own) * np.array([0.8, 0.6, 0.4, 0.2])
    darker = own * np.array([0.85, 0.7, 0.55, 0.4])
    assert tints == pytest.approx([*lighter, own, *darker], abs=1.5)
    steps = Gradient(model, (cm.Colour(start), cm.Colour(end))).steps(25)
    np.testing.assert_allclose(JOBS["blends"].make(model, starts, ends)[0], [each.srgb for each in steps], atol=2e-3)


@pytest.mark.parametrize("job", JOBS)
def test_awkward_colours_are_measured_or_passed_over(job):
    for start in ((0, 0, 0), (1, 1, 1), (0.5, 0.5, 0.5), (1, 1, 0.99), (0, 0, 0.004), BLUE, YELLOW, (0, 1, 1)):
        for each in ranked(job, start).values():
            assert np.isfinite([*each.colours.ravel(), each.typical, each.here or 0]).all()
    assert {each.here for each in ranked(job, (0.5, 0.5, 0.5), (0.5, 0.5, 0.5)).values()} == {None}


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


def test_no_ring_rates_hsls_hues_above_oklchs():
    pair = cm.model("hsl"), cm.model("oklch").relative()
    for srgb in sample_colours()[:50]:
        hsl, oklch = measure_hue_sweeps([(model, tuple(model.from_rgb(srgb))) for model in pair], SRGB)
        assert oklch.hue_spacing < hsl.hue_spacing


def test_part_of_a_ring_is_not_rated():
    (sweep,) = measure_hue_sweeps([(cm.model("oklch"), (0.6, 0.2, 0))], SRGB)
    inside = [Color("oklch", [0.6, 0.2, hue]).in_gamut("srgb") for hue in range(360)]
    assert sweep.share == pytest.approx(np.mean(inside), abs=0.02)
    assert sweep.hue_spacing is None


@pytest.mark.parametrize("model", cm.models(), ids=lambda model: model.key)
def test_blends_on_a_press_all_start_from_the_nearest_printable_colour(model):
    press = find_gamut("fogra39")
    stops = (cm.parse("#ff0000"), cm.parse("#ffd01a"))
    for step, stop in zip(Gradient(model, stops, gamut=press).steps(2), stops, strict=True):
        assert step.srgb == pytest.approx(nearest_printable(stop, press).srgb, abs=1 / 255)
