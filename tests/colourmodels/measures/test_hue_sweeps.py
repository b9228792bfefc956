"""What a model does to lightness and hue, measured as hue sweeps once round at constant lightness and chroma."""

import colorsys
from itertools import pairwise

import numpy as np
import pytest
from coloraide.everything import ColorAll as Color

import colourmodels as cm
from colourmodels.core.gamuts import SRGB
from colourmodels.design.ranking import sample_colours
from colourmodels.measures.hue_sweeps import measure_hue_sweeps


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


def test_hsls_pure_ring_against_coloraide():
    ring = [Color("srgb", colorsys.hls_to_rgb(hue / 360, 0.5, 1)) for hue in range(0, 361, 3)]
    steps = np.array([a.delta_e(b, method="2000") for a, b in pairwise(ring)])
    (profile,) = measure_hue_sweeps([(cm.model("hsl"), (0.5, 1, 77))], SRGB)
    # Yellow's L* less blue's.
    assert profile.spread == pytest.approx(97.14 - 32.30, abs=0.01)
    np.testing.assert_allclose(profile.steps[:-1], steps, atol=1e-6)
    assert profile.unevenness == pytest.approx(steps.std() / steps.mean())


def test_rings_that_are_flat_partial_grey_or_missing():
    luv = cm.model("cieluv")
    rings = [(luv.relative(), (60, 1, 0)), (luv, (60, 80, 0)), (luv, (60, 0, 0)), (luv, (60, 180, 0))]
    flat, partial, grey, missing = measure_hue_sweeps(rings, SRGB)
    assert np.ptp(flat.lightness) < 1e-9
    inside = [Color("lchuv", [60, 80, hue]).in_gamut("srgb") for hue in range(360)]
    assert np.isfinite(partial.lightness).mean() == pytest.approx(np.mean(inside), abs=0.02)
    assert (grey.unevenness, missing.spread) == (None, None)
