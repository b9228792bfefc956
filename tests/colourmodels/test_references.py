"""Each model against a library or a paper that knows nothing of our code."""

import colorsys

import colour
import numpy as np
import pytest
import skimage.color
from coloraide.everything import ColorAll

import colourmodels as cm
from tests.samples import hue_gap, random_rgb

RGB = np.concatenate([random_rgb(400), np.eye(3), 1 - np.eye(3)])


def agree(key, expected, tolerance=1e-9, rgb=RGB, hue_tolerance=None):
    model = cm.model(key)
    expected = np.array(expected)
    got = model.from_rgb(rgb)
    np.testing.assert_allclose(got[:, :2], expected[:, :2], rtol=0, atol=tolerance)
    assert hue_gap(got[:, 2], expected[:, 2]).max() < (hue_tolerance or max(1e-7, tolerance))
    np.testing.assert_allclose(model.to_rgb(expected), rgb, rtol=0, atol=max(1e-8, 20 * tolerance))


def by_coloraide(space, rgb=RGB):
    return np.array([ColorAll("srgb", list(each)).convert(space).coords() for each in rgb])


def test_hsl():
    agree("hsl", [(l, s, h * 360) for h, l, s in (colorsys.rgb_to_hls(*each) for each in RGB)])


def test_hsv():
    agree("hsv", [(v, s, h * 360) for h, s, v in (colorsys.rgb_to_hsv(*each) for each in RGB)])


def test_hcl():
    h, c, l = colour.RGB_to_HCL(RGB * 255).T
    agree("hcl", np.stack([l, c, np.degrees(h)], -1))
    assert cm.model("hcl").from_rgb([1, 1, 1])[0] == pytest.approx(135.27, abs=0.005)


def test_ych_corners():
    expected = [(0.299, 0.63213, 19.543), (0.587, 0.59028, 242.293), (0.114, 0.44723, 135.918)]
    agree("ych", expected, 5e-6, np.eye(3), hue_tolerance=5e-4)


def test_full_sc_lies_on_the_cubes_surface():
    luma, _, hue = random_rgb(2000).T
    rgb = cm.model("ysch").to_rgb(np.stack([luma, np.ones(2000), hue * 360], -1))
    assert np.minimum(np.abs(rgb), np.abs(1 - rgb)).min(axis=1).max() < 1e-12
    np.testing.assert_allclose(rgb @ [0.299, 0.587, 0.114], luma, atol=1e-12)


def test_cieluv():
    agree("cieluv", by_coloraide("lchuv"))


def test_cieluv_sc_is_hsluv():
    expected = by_coloraide("hsluv")[:, 1] / 100
    np.testing.assert_allclose(cm.model("cieluv").relative().from_rgb(RGB)[:, 1], expected, atol=1e-8)


def test_ihls():
    h, l, s = colour.RGB_to_IHLS(RGB).T
    agree("ihls", np.stack([l, s, np.degrees(h)], -1), hue_tolerance=1e-5)


def test_ihls_hue_where_colour_science_is_wrong():
    assert cm.model("ihls").from_rgb([0.5, 0.75, 0.25])[2] == pytest.approx(90)


def test_oklch():
    agree("oklch", by_coloraide("oklch"))


@pytest.mark.parametrize(("key", "space"), [("oklch", "oklch"), ("cieluv", "lchuv")])
def test_beyond_srgb(key, space):
    wide = np.array([ColorAll("rec2020", list(each)).convert("srgb").coords() for each in RGB])
    agree(key, by_coloraide(space, wide), rgb=wide)


def polar(lightness, x, y):
    return np.stack([lightness, np.hypot(x, y), np.degrees(np.arctan2(y, x))], -1)


def test_cielab():
    agree("cielab", by_coloraide("lch-d65"))


def test_din99():
    agree("din99", polar(*colour.Lab_to_DIN99(by_coloraide("lab-d65"), method="DIN99").T))


def test_okhsl():
    agree("okhsl", by_coloraide("okhsl")[:, ::-1], 1e-8)


def test_hsp():
    expected = [(np.sqrt(each**2 @ [0.299, 0.587, 0.114]), *colorsys.rgb_to_hsv(*each)[1::-1]) for each in RGB]
    agree("hsp", np.multiply(expected, [1, 1, 360]))


def test_yuv():
    agree("yuv", polar(*skimage.color.rgb2yuv(RGB).T), 1e-3, hue_tolerance=0.05)


def trigonometric_hue():
    """Hanbury, "Constructing Cylindrical Coordinate Colour Spaces", equations 10, 12 and 13."""
    r, g, b = RGB.T
    chroma = np.sqrt(r * r + g * g + b * b - r * g - r * b - g * b)
    hue = np.degrees(np.arccos((r - g / 2 - b / 2) / chroma))
    return chroma, np.where(b > g, 360 - hue, hue)


def test_ihls_mean():
    agree("ihls-mean", np.stack([RGB.mean(axis=1), np.ptp(RGB, axis=1), trigonometric_hue()[1]], -1))


def test_l2():
    agree("l2", np.stack([np.linalg.norm(RGB, axis=1) / np.sqrt(3), *trigonometric_hue()], -1))


def test_l1():
    expected = []
    for r, g, b in RGB:
        low, mid, high = sorted((r, g, b))
        mean = (r + g + b) / 3
        chroma = 1.5 * (high - mean if high + low >= 2 * mid else mean - low)
        sector = [r > g >= b, g >= r > b, g > b >= r, b >= g > r, b > r >= g, r >= b > g].index(True)
        expected.append((mean, chroma, 60 * (sector + 0.5 - (-1) ** sector * (high + low - 2 * mid) / (2 * chroma))))
    agree("l1", expected)
    assert hue_gap(np.array(expected)[:, 2], trigonometric_hue()[1]).max() < 1.12


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize(
    ("key", "rgb", "chroma"), [("cielab", (1, 1, 0), 96.91), ("din99", (1, 1, 0), 31.12), ("oklch", (0, 0, 1), 0.3132)]
)
def test_corners_that_their_rays_only_touch(key, rgb, chroma, dtype):
    model = cm.model(key)
    rgb = np.array(rgb, dtype)
    lightness, _, hue = model.from_rgb(rgb)
    assert model.max_chroma(lightness, hue) == pytest.approx(chroma, rel=2e-4)
    coordinates = model.relative().from_rgb(rgb)
    assert coordinates[1] == pytest.approx(1, abs=1e-5)
    np.testing.assert_allclose(model.relative().to_rgb(coordinates), rgb, atol=1e-9 if dtype == np.float64 else 1e-4)
