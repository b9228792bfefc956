"""Changing a picture's coordinates in any model."""

import colorsys

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.images.operations import measure_outside, run, share_outside
from colourmodels.images.picture import Region
from colourmodels.images.recolouring import Adjustment, HueRange, LightnessSwap, Saturation
from tests.colourmodels.images.results import colours
from tests.pictures import noise, picture
from tests.samples import FORMS, dense_codes, name_of

DENSE = picture(dense_codes()[None])
HSL = cm.model("hsl")
YSCH = cm.model("ysch")


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_no_adjustment_returns_the_very_same_pixels(model):
    deep = picture(np.random.default_rng(0).integers(0, 65536, (40, 40, 4), np.uint16))
    for subject in (DENSE, deep):
        result = run(subject, Adjustment(model))
        assert np.array_equal(result.pixels, subject.pixels)
        assert share_outside(result) == 0


@pytest.mark.parametrize("turn", [1, 77, 180])
def test_a_hue_turn_in_ysch_holds_luma(turn):
    before = DENSE.pixels[..., :3]
    after = colours(DENSE, Adjustment(YSCH, turn))
    assert np.abs(after - before).max() > 1
    assert np.abs((after - before) @ [0.299, 0.587, 0.114]).max() < 0.51


def test_an_adjustment_in_hsl_against_colorsys():
    pixels = noise(1, 500)
    expected = [
        colorsys.hls_to_rgb(h + 40 / 360, min(1, l + 0.1), min(1, s * 1.5))
        for h, l, s in (colorsys.rgb_to_hls(*rgb / 255) for rgb in pixels[0])
    ]
    assert np.abs(colours(pixels, Adjustment(HSL, 40, 1.5, 0.1))[0] - np.multiply(expected, 255)).max() < 0.51


@pytest.mark.parametrize("key", ["ych", "cieluv", "oklch", "din99"])
def test_a_relative_model_needs_no_clipping_and_an_absolute_one_reports_it(key):
    model = cm.model(key)
    subject = picture(noise(60, 60, 4))
    before = model.from_rgb(subject.pixels[..., :3] / 255)
    kept = model.from_rgb(colours(subject, Adjustment(model.relative(), 90, 3)) / 255)
    # Clipping would have moved the lightness.
    assert np.percentile(np.abs(kept - before)[..., 0], 99) < 0.004 * model.channels[0].maximum
    assert run(subject, Adjustment(model.relative(), 90, 3)).outside is None
    outside = np.abs(model.to_rgb(before + np.array([0, 0, 90])) - 0.5).max(axis=2) > 0.5 + 0.5 / 255
    expected = np.average(outside, weights=subject.pixels[..., 3])
    assert 0.1 < expected == pytest.approx(measure_outside(subject, Adjustment(model, 90)), abs=1e-3)


def test_a_soft_range_of_hues():
    pixels = np.rint(HSL.to_rgb([[(0.5, 1, 350), (0.5, 1, 30), (0.5, 1, 60), (0.4, 0, 0)]]) * 255)
    after = HSL.from_rgb(colours(pixels, Adjustment(HSL, lightness=0.2, hues=HueRange(0, 20, 20))) / 255)
    assert after[0, :, 0] == pytest.approx([0.7, 0.6, 0.5, 0.4], abs=0.004)


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_moving_a_colour(model):
    moving = Adjustment.moving(model, cm.parse("#b04030"), cm.parse("#4080c0"), 10, 10)
    moved, other = colours([[(0xB0, 0x40, 0x30), (40, 160, 60)]], moving)[0]
    assert np.abs(moved - (0x40, 0x80, 0xC0)).max() <= 1
    assert other.tolist() == [40, 160, 60]


def test_saturating_goes_by_ihls_saturation():
    after = colours([[(150, 50, 50), (12, 2, 2), (151, 100, 100)]], Saturation(cm.model("hsv"), 0.2))
    assert after.tolist() == [[[150, 0, 0], [12, 2, 2], [151, 100, 100]]]


def test_replacing_lightness_in_full_and_in_a_preview():
    first = picture(noise(300, 200))
    grey = np.repeat(noise(300, 200, 1, seed=1), 3, axis=2)
    swap = LightnessSwap(YSCH, picture(grey))
    whole = run(first, swap).pixels
    assert np.abs(whole[..., :3] @ [0.299, 0.587, 0.114] - grey[..., 0]).max() < 0.51
    assert np.array_equal(run(first, swap, Region(30, 60, 100, 200), 3).pixels, whole[60:260:3, 30:130:3])
