import colorsys
import csv
import io
import math

import numpy as np
import pytest
import skimage.color

import colourmodels as cm
from colourmodels.images.lighting import study
from colourmodels.images.lighting_reports import as_csv
from colourmodels.images.morphology import Edges, Morphology
from colourmodels.images.operations import Tile, measure_outside, run, share_outside
from colourmodels.images.picture import Region
from colourmodels.images.recolouring import Adjustment, HueRange, LightnessSwap, Saturation
from colourmodels.spaces.cielab import lab_of_shares
from tests.benchmarks.lighting import measure
from tests.pictures import exposures, mosaic, noise, picture, stripes
from tests.samples import FORMS, dense_codes, name_of

DENSE = picture(dense_codes()[None])
HSL = cm.model("hsl")
YSCH = cm.model("ysch")


def colours(subject, operation):
    return run(subject if hasattr(subject, "pixels") else picture(subject), operation).pixels[..., :3].astype(int)


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_no_adjustment_returns_the_very_same_pixels(model):
    deep = picture(np.random.default_rng(0).integers(0, 65536, (40, 40, 4), np.uint16))
    for subject in (DENSE, deep):
        result = run(subject, Adjustment(model))
        assert np.array_equal(result.pixels, subject.pixels)
        assert share_outside(result) == 0


@pytest.mark.parametrize("turn", [1, 77, 180])
def test_a_hue_turn_in_ysch_holds_luma(turn):
    before, after = DENSE.pixels[..., :3], colours(DENSE, Adjustment(YSCH, turn))
    assert np.abs(after - before).max() > 1
    assert np.abs((after - before) @ [0.299, 0.587, 0.114]).max() < 0.51


def test_an_adjustment_in_hsl_against_colorsys():
    pixels = noise(1, 500)
    expected = [
        colorsys.hls_to_rgb(h + 40 / 360, min(1, l + 0.1), min(1, s * 1.5))
        for h, l, s in (colorsys.rgb_to_hls(*each / 255) for each in pixels[0])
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


def naive(pixels, side, first, origin, pick):
    def key(colour):
        r, g, b = map(int, colour)
        s = max(r, g, b) - min(r, g, b)
        y = 2126 * r + 7152 * g + 722 * b
        hue = math.degrees(math.atan2(math.sqrt(3) * (g - b), 2 * r - g - b))
        return *((s, y) if first == "saturation" else (y, s)), -abs((hue - origin + 180) % 360 - 180)

    reach = side // 2
    return np.array(
        [
            [
                pick(
                    pixels[max(0, y - reach) : y + reach + 1, max(0, x - reach) : x + reach + 1].reshape(-1, 3), key=key
                )
                for x in range(pixels.shape[1])
            ]
            for y in range(len(pixels))
        ]
    )


@pytest.mark.parametrize("first", ["saturation", "luminance"])
@pytest.mark.parametrize("side", [1, 3, 7, 25])
def test_morphology_against_a_naive_version(first, side):
    pixels = noise(9, 11) // 64 * 80
    for kind, picks in {"erode": [min], "dilate": [max], "open": [min, max], "close": [max, min]}.items():
        expected = pixels
        for pick in picks:
            expected = naive(expected, side, first, 40, pick)
        assert np.array_equal(colours(pixels, Morphology(kind, side, first, 40)), expected)


def test_the_hue_origin_settles_a_tie():
    codes = dense_codes()[-20000:]
    keys = np.ptp(codes, axis=1) * 10**7 + codes @ [2126, 7152, 722]
    values, counts = np.unique(keys, return_counts=True)
    pair = max((codes[keys == each][:2] for each in values[counts > 1]), key=lambda two: np.ptp(two, axis=0).max())
    assert pair[0].tolist() != pair[1].tolist()
    for colour, hue in zip(pair, cm.model("ihls").from_rgb(pair / 255)[:, 2], strict=True):
        assert (colours([pair], Morphology("dilate", 3, origin=hue)) == colour).all()


@pytest.mark.parametrize("kind", ["open", "close"])
def test_opening_and_closing_are_idempotent_and_invent_no_colour(kind):
    pixels = noise(50, 50, 4)
    pixels[..., 3] &= 0xC0
    once = run(picture(pixels), Morphology(kind, 5)).pixels
    assert np.array_equal(run(picture(once), Morphology(kind, 5)).pixels, once)
    assert np.array_equal(once[..., 3], pixels[..., 3])
    visible = pixels[..., 3] > 0
    assert set(map(bytes, once[visible][:, :3])) < set(map(bytes, pixels[visible][:, :3]))


@pytest.mark.parametrize("operation", [Morphology("tophat", 9), Morphology("open", 41), Edges()], ids=str)
def test_tiles_leave_no_seams(operation):
    subject = picture(noise(560, 540))
    in_one_piece = operation.apply(Tile(subject.pixels, subject.whole.slices, 1)).pixels
    assert np.array_equal(run(subject, operation).pixels, in_one_piece)


def test_the_top_hat_finds_the_joints_that_no_luminance_threshold_can():
    pixels, joints = mosaic()
    assert np.array_equal(colours(pixels, Morphology("tophat", 5))[..., 0] > 50, joints)
    luminance = pixels @ [0.2126, 0.7152, 0.0722]
    agreement = np.array([np.mean((luminance > level) == joints) for level in range(256)])
    assert max(agreement.max(), 1 - agreement.min()) < 0.8


def test_the_top_hat_is_the_distance_in_the_cylinder():
    # Grey at 0.4 closes to red at L = 0.2126 * 0.8 and S = 0.8.
    distance = colours([[(204, 0, 0), (102, 102, 102), (204, 0, 0)]], Morphology("tophat", 3))
    assert distance[0, :, 0].tolist() == [0, round(255 * math.hypot(0.4 - 0.2126 * 0.8, 0.8)), 0]


@pytest.mark.parametrize(
    ("left", "right", "gradient"),
    [
        ((255, 47, 0), (255, 0, 47), 20 / 180),
        ((255, 0, 0), (0, 255, 255), 1),
        ((51, 51, 51), (204, 204, 204), 0.6),
        ((153, 51, 51), (102, 204, 102), 0.4 * 2 / 3 + 0.6 * 0.2),
    ],
)
def test_edges(left, right, gradient):
    assert colours(stripes([left, right], 2, 3), Edges())[1, :, 0] == pytest.approx(
        np.array([0, 1, 1, 0]) * gradient * 255, abs=0.6
    )


def studied(series, region):
    return study([(f"={index}", lambda each=each: picture(each)) for index, each in enumerate(series)], [region])


def test_lighting_figures_against_scikit_image():
    series = exposures(stripes([(150, 98, 80), (60, 90, 200)], 20), (-1, 0, 0.5))
    found = studied(series, Region(0, 0, 20, 40))
    rgb = np.array(series) / 255
    lab = (skimage.color.rgb2lab(rgb) - (0, -86.18, -107.86)) / (100, 86.18 + 98.24, 107.86 + 94.48)
    yuv = skimage.color.rgb2yuv(rgb) / (1, 0.984, 1.754) + (0, 0.5, 0.5)
    planes = np.concatenate([rgb, skimage.color.rgb2hsv(rgb), yuv, lab], axis=-1)
    means = planes[:, :, :20].mean(axis=(1, 2))
    (got_means, got_variances) = np.transpose(found.regions[0].summary)
    np.testing.assert_allclose(got_means, means.mean(axis=0), atol=1e-4)
    np.testing.assert_allclose(got_variances, means.var(axis=0), rtol=5e-3, atol=1e-9)
    expected = [np.linalg.norm((planes[2] - planes[0])[..., channels]) for channels in ([0, 1, 2], [7, 8], [10, 11])]
    np.testing.assert_allclose(found.distances[2], expected, rtol=1e-3)
    rows = list(csv.DictReader(io.StringIO(as_csv(found).decode("utf-8-sig"))))
    assert (rows[0]["photograph"], float(rows[-1]["YUV Y"])) == ("'=0", pytest.approx(means[:, 6].var()))


def test_hue_varies_round_the_circle_and_a_grey_has_none():
    reds = studied([[[(255, 0, 17)]], [[(255, 17, 0)]], [[(9, 9, 9)]]], Region(0, 0, 1, 1)).regions[0].summary[3]
    assert (min(reds[0], 1 - reds[0]), reds[1]) == pytest.approx((0, (4 / 360) ** 2), abs=1e-7)
    assert studied([[[(5, 5, 5)]], [[(9, 9, 9)]]], Region(0, 0, 1, 1)).regions[0].summary[3] is None


def test_clipped_photographs_are_flagged_and_are_not_typical():
    (region,) = studied(
        exposures(stripes([(200, 120, 90)], 20), (-1, -0.5, 0, 1.5, 2, 2.5)), Region(0, 0, 20, 20)
    ).regions
    assert [each.clipped for each in region.readings] == [False] * 3 + [True] * 3
    assert region.typical == region.readings[1].colour


def test_the_papers_finding_holds_for_dull_surfaces_but_not_for_vivid_ones():
    holds = [min(region.steadiness("YUV"), region.steadiness("CIELAB")) >= 10 for region in measure().regions]
    assert holds == [True] * 4 + [False] * 2


def test_our_lab_gives_the_papers_table_2_from_its_own_xyz():
    to_xyz = np.array([[2.7690, 1.7518, 1.1300], [1.0000, 4.5907, 0.0601], [0.0000, 0.0565, 5.5943]])
    shares = to_xyz @ np.transpose([(0, 1, 0), (1, 1, 0), (0, 0, 1)]) / to_xyz.sum(axis=1, keepdims=True)
    expected = [(92.238, -128.15, 143.53), (99.587, -34.057, 156.20), (9.5101, 182.43, -155.35)]
    np.testing.assert_allclose(np.transpose(lab_of_shares(*shares)), expected, atol=0.01)
