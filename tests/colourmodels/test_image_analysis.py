import colorsys

import numpy as np
import pytest
from scipy.stats import directional_stats

import colourmodels as cm
from colourmodels.core.colour import from_bytes
from colourmodels.images.channels import ChannelPicture
from colourmodels.images.colour_counts import count_colours
from colourmodels.images.extraction import extract
from colourmodels.images.operations import run
from colourmodels.images.picture import Region, average
from colourmodels.images.pixel_filter import PixelFilter
from colourmodels.images.statistics import measure
from tests.pictures import mean_error, median_cut, noise, photograph, picture, stripes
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
    before, after = measure(picture(pixels)), measure(picture(pixels + 100))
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
    for key, saturation in (("ihls", s), ("hsl", np.array([colorsys.rgb_to_hls(*each)[2] for each in rgb]))):
        at = level == 30
        resultant = np.average(saturation[at] * direction[at], weights=alpha[at])
        bar = statistics.colour_histograms[key][30]
        assert (bar.hue, bar.length) == pytest.approx((np.angle(resultant, deg=True) % 360, abs(resultant)), rel=2e-3)


def test_the_plain_mean_against_scipy():
    pixels = noise(30, 30) // np.array([3, 2, 1])
    r, g, b = pixels.reshape(-1, 3).T.astype(float)
    expected = directional_stats(np.stack([2 * r - g - b, np.sqrt(3) * (g - b)], -1)[np.ptp([r, g, b], axis=0) > 0])
    assert measure(picture(pixels)).plain.length == pytest.approx(expected.mean_resultant_length, abs=1e-6)


def test_averages_are_in_linear_light_and_weighted_by_alpha():
    assert average(picture([[(0, 0, 0), (255, 255, 255)]])).srgb == pytest.approx([0.735357] * 3, abs=1e-5)
    assert average(picture([[(255, 0, 0, 255), (0, 255, 0, 0)]])) == cm.Colour((1, 0, 0), 0.5)
    assert average(picture(stripes([(58, 123, 213)], 70000, 2))) == from_bytes(58, 123, 213)


def test_a_region_outside_the_picture_is_named():
    with pytest.raises(ValueError, match=r"5,0 is not inside the picture, which is 5x4"):
        picture(noise(4, 5)).part(Region(5, 0, 1, 1))


def test_a_pooled_counts_keeps_the_pictures_mean():
    pixels = noise(300, 300)
    counts = count_colours(picture(pixels))
    assert len(counts.shares) <= 16000
    np.testing.assert_allclose(counts.shares @ counts.srgb, pixels.mean(axis=(0, 1)) / 255)


def test_hsl_finds_saturation_in_a_near_black_and_ihls_does_not():
    nearly_black = picture([[(3, 0, 0)]])
    assert [run(nearly_black, ChannelPicture(cm.model(key), 1)).pixels[0, 0, 0] for key in ("hsl", "ihls")] == [255, 3]


def test_a_hue_mask_goes_round_the_circle_and_leaves_greys_out():
    subject = picture([[(255, 47, 0), (255, 0, 47), (0, 255, 0), (99, 99, 99)]])
    match = PixelFilter(hue=(355, 20))
    assert (run(subject, match).pixels == subject.pixels).all(axis=2).tolist() == [[True, True, False, False]]
    assert match.summarise(subject)[0] == 0.5


@pytest.mark.parametrize("count", [5, 8])
def test_flat_colours_come_out_exactly(count):
    colours = [(200, 30, 30), (201, 30, 30), (10, 10, 10), (250, 240, 200), (20, 90, 220)]
    pixels = stripes(colours, [40, 30, 15, 10, 5])
    found = extract(picture(pixels), count)
    assert [each.colour for each in found] == [from_bytes(*colour) for colour in colours]
    assert [each.share for each in found] == pytest.approx([0.4, 0.3, 0.15, 0.1, 0.05])
    assert [tuple(pixels[each.place[::-1]]) for each in found] == colours


@pytest.mark.parametrize("count", [2, 3, 6])
@pytest.mark.parametrize("accent", [(255, 20, 40), (0, 200, 255), (240, 220, 0)])
def test_a_small_vivid_accent_is_found(count, accent):
    ground = np.linspace((40, 45, 50), (200, 190, 170), 600) + np.random.default_rng(0).normal(0, 5, (400, 600, 3))
    ground[300:312, 100:112] += accent - ground[300:312, 100:112].mean(axis=(0, 1))
    found = extract(picture(ground.clip(0, 255)), count)[-1]
    assert np.abs(np.array(found.colour.srgb) * 255 - accent).max() < 12
    assert 144 / 240000 - 1e-9 <= found.share < 0.03
    assert (100 <= found.place[0] < 112, 300 <= found.place[1] < 312) == (True, True)


def test_transparent_pixels_have_no_say():
    assert [each.colour for each in extract(picture([[(255, 0, 0, 0), (0, 0, 255, 9)]]), 4)] == [cm.parse("blue")]
    assert extract(picture([[(255, 0, 0, 0)]]), 4) == []


@pytest.mark.parametrize("name", ["astronaut.png", "coffee.png", "rocket.jpg"])
def test_palettes_are_repeatable_and_closer_than_median_cuts(name):
    pixels = photograph(name)
    found = extract(picture(pixels), 6)
    assert found == extract(picture(pixels), 6)
    assert mean_error(pixels, np.array([each.colour.srgb for each in found])) < mean_error(
        pixels, median_cut(pixels, 6)
    )
