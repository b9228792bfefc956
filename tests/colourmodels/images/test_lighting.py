"""How steady a surface's channels are over photographs taken in changing light."""

import csv
import io

import numpy as np
import pytest
import skimage.color

from colourmodels.images.lighting import study
from colourmodels.images.lighting_reports import as_csv
from colourmodels.images.picture import Region
from colourmodels.spaces.cielab import lab_of_shares
from tests.benchmarks.lighting import measure
from tests.pictures import exposures, picture, stripes


def studied(series, region):
    return study(
        [(f"={index}", lambda exposure=exposure: picture(exposure)) for index, exposure in enumerate(series)], [region]
    )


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
    assert [reading.clipped for reading in region.readings] == [False] * 3 + [True] * 3
    assert region.typical == region.readings[1].colour


def test_the_papers_finding_holds_for_dull_surfaces_but_not_for_vivid_ones():
    holds = [min(region.steadiness("YUV"), region.steadiness("CIELAB")) >= 10 for region in measure().regions]
    assert holds == [True] * 4 + [False] * 2


def test_our_lab_gives_the_papers_table_2_from_its_own_xyz():
    to_xyz = np.array([[2.7690, 1.7518, 1.1300], [1.0000, 4.5907, 0.0601], [0.0000, 0.0565, 5.5943]])
    shares = to_xyz @ np.transpose([(0, 1, 0), (1, 1, 0), (0, 0, 1)]) / to_xyz.sum(axis=1, keepdims=True)
    expected = [(92.238, -128.15, 143.53), (99.587, -34.057, 156.20), (9.5101, 182.43, -155.35)]
    np.testing.assert_allclose(np.transpose(lab_of_shares(*shares)), expected, atol=0.01)
