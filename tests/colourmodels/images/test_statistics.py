"""Hue statistics and histograms in IHLS, over every pixel, weighted by alpha."""

import colorsys

import numpy as np
import pytest
from scipy.stats import directional_stats

from colourmodels.images.statistics import measure
from tests.pictures import noise, picture
from tests.samples import hue_gap


def test_hues_either_side_of_red_average_to_red():
    # 47 of 255 towards yellow is an IHLS hue of 10 degrees.
    statistics = measure(picture([[(255, 47, 0), (255, 0, 47)]]))
    assert statistics.plain.hue == statistics.weighted.hue == 0
    assert statistics.plain.length == pytest.approx(np.cos(np.radians(10)), abs=1e-3)
    assert np.flatnonzero(statistics.hues).tolist() == [10, 350]


@pytest.mark.parametrize(
    "pixels", [[[(0, 0, 0), (90, 90, 90), (255, 255, 255)]], [[(255, 0, 0), (0, 255, 255)]], [[(255, 0, 0, 0)]]]
)
def test_greys_opposites_and_transparency_have_no_mean_hue(pixels):
    statistics = measure(picture(pixels))
    assert (statistics.plain.hue, statistics.weighted.hue, statistics.weighted.length) == (None, None, 0)


def test_adding_grey_changes_neither_hue_nor_saturation():
    pixels = noise(60, 60) // np.array([2, 3, 4])
    before = measure(picture(pixels))
    after = measure(picture(pixels + 100))
    assert after.weighted.hue == pytest.approx(before.weighted.hue, abs=1e-3)
    np.testing.assert_allclose(after.joint.sum(axis=0), before.joint.sum(axis=0))


def test_every_figure_against_the_papers_equations():
    pixels = noise(190, 200, 4) // np.array([1, 2, 3, 1])
    rgb = pixels[..., :3].reshape(-1, 3) / 255
    alpha = pixels[..., 3].ravel() / 255
    (r, g, b) = rgb.T
    s = np.ptp(rgb, axis=1)
    hue = np.arctan2(np.sqrt(3) * (g - b), 2 * r - g - b)
    level = np.floor(rgb @ [0.2126, 0.7152, 0.0722] * 100 + 0.5).astype(int)
    direction = np.cos(hue) + 1j * np.sin(hue)
    statistics = measure(picture(pixels))
    for got, weights in ((statistics.plain, alpha * (s > 0)), (statistics.weighted, alpha * s)):
        resultant = np.average(direction, weights=weights)
        assert hue_gap(got.hue, np.angle(resultant, deg=True)) < 1e-3
        assert got.length == pytest.approx(abs(resultant), abs=1e-5)
    total = alpha.sum()
    np.testing.assert_allclose(
        statistics.hues, np.bincount(np.rint(np.degrees(hue)).astype(int) % 360, s * alpha, 360) / total, atol=5e-5
    )
    np.testing.assert_allclose(statistics.lightness, np.bincount(level, (1 - s) * alpha, 101) / total, atol=5e-5)
    edges = np.arange(102) - 0.50001
    np.testing.assert_allclose(
        statistics.joint, np.histogram2d(level, s * 100, [edges, edges], weights=alpha)[0] / total, atol=5e-5
    )
    for key, saturation in (("ihls", s), ("hsl", np.array([colorsys.rgb_to_hls(*pixel)[2] for pixel in rgb]))):
        at = level == 30
        resultant = np.average(saturation[at] * direction[at], weights=alpha[at])
        bar = statistics.colour_histograms[key][30]
        assert (bar.hue, bar.length) == pytest.approx((np.angle(resultant, deg=True) % 360, abs(resultant)), rel=2e-3)


def test_the_plain_mean_against_scipy():
    pixels = noise(30, 30) // np.array([3, 2, 1])
    r, g, b = pixels.reshape(-1, 3).T.astype(float)
    expected = directional_stats(np.stack([2 * r - g - b, np.sqrt(3) * (g - b)], -1)[np.ptp([r, g, b], axis=0) > 0])
    assert measure(picture(pixels)).plain.length == pytest.approx(expected.mean_resultant_length, abs=1e-6)
