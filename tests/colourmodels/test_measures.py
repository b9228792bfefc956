import colorsys
from itertools import pairwise

import colour
import numpy as np
import pytest
from coloraide.everything import ColorAll as Color

import colourmodels as cm
from colourmodels.core.gamuts import SRGB
from colourmodels.design.blends import blend
from colourmodels.measures.difference import ciede2000
from colourmodels.measures.hue_order import red_and_sense
from colourmodels.measures.hue_sweeps import measure_hue_sweeps
from colourmodels.measures.vision import simulate
from tests.samples import hue_gap, random_rgb


def test_ciede2000_on_sharmas_pairs(data):
    table = np.loadtxt(data / "ciede2000.csv", delimiter=",", skiprows=1).T
    assert table.shape == (7, 34)
    for first, second in ((table[:3], table[3:6]), (table[3:6], table[:3])):
        np.testing.assert_allclose(ciede2000(first, second), table[6], rtol=0, atol=1e-4)


def test_ciede2000_against_colour_science():
    first, second = (random_rgb(2000, seed) * [100, 200, 200] - [0, 100, 100] for seed in (1, 2))
    first[:50, 1:] = 0
    np.testing.assert_allclose(ciede2000(first.T, second.T), colour.delta_E(first, second, "CIE 2000"), atol=1e-9)


@pytest.mark.parametrize("vision", ["protan", "deutan", "tritan"])
def test_dichromacy_against_coloraide(vision):
    linear = random_rgb(50)
    seen = [Color("srgb-linear", list(each)).filter(vision, method="machado").coords() for each in linear]
    np.testing.assert_allclose(np.transpose(simulate(vision, *linear.T)), np.clip(seen, 0, 1), atol=2e-6)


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


def test_only_ych_runs_backwards():
    assert {model.key for model in cm.models() if red_and_sense(model)[1] < 0} == {"ych", "ysch"}


@pytest.mark.parametrize("path", ["shorter", "longer"])
def test_blends_follow_css(path):
    for start, end in random_rgb(40).reshape(20, 2, 3).tolist():
        expected = Color("srgb", start).mix(Color("srgb", end), 0.3, space="oklch", hue=path).coords()
        got = blend(cm.model("oklch"), cm.Colour(start), cm.Colour(end), 0.3, path == "longer")
        assert got[:2] == pytest.approx(expected[:2])
        assert hue_gap(got[2], expected[2]) < 1e-7


@pytest.mark.parametrize("longer", [False, True])
def test_a_grey_end_takes_the_other_ends_hue(longer):
    ends = cm.parse("white"), cm.parse("blue")
    for start, end in (ends, ends[::-1]):
        assert set(blend(cm.model("hsl"), start, end, np.linspace(0, 1, 5), longer)[:, 2]) == {240}
