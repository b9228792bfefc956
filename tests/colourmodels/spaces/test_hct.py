"""HCT, whose greys lie off its published axis: how near it is to its sources, and where it departs."""

import numpy as np
import pytest
from coloraide.everything import ColorAll

import colourmodels as cm
from colourmodels.core.gamuts import SRGB
from colourmodels.design.fitting import reduce_chroma
from tests.colourmodels.spaces.references import CUBE, in_srgb, plane
from tests.samples import hue_gap, random_rgb

HCT = cm.model("hct")
NEAR_GREY = np.clip(random_rgb(400, 2)[:, :1] + (random_rgb(400, 3) - 0.5) * 0.06, 0.001, 1)


def coloraide_hct(rgb):
    return np.array([ColorAll("srgb", list(row)).convert("hct", norm=False).coords()[::-1] for row in rgb])


def codes(rgb):
    return np.rint(np.multiply(rgb, 255))


@pytest.mark.parametrize("space", ["srgb", "rec2020"])
def test_hct_is_coloraides_from_chroma_4(space):
    rgb = in_srgb(space, np.concatenate([CUBE, NEAR_GREY]))
    expected = coloraide_hct(rgb)
    rgb = rgb[expected[:, 1] >= 4]
    expected = expected[expected[:, 1] >= 4]
    got = HCT.from_rgb(rgb)
    np.testing.assert_allclose(got[:, :2], expected[:, :2], rtol=0, atol=1e-9)
    assert hue_gap(got[:, 2], expected[:, 2]).max() < 1e-9
    np.testing.assert_allclose(HCT.to_rgb(expected), rgb, rtol=0, atol=1e-9)


def test_near_grey_hct_departs_by_no_more_than_the_greys_chroma():
    got = HCT.from_rgb(NEAR_GREY)
    expected = coloraide_hct(NEAR_GREY)
    np.testing.assert_allclose(got[:, 0], expected[:, 0], rtol=0, atol=1e-9)
    greys = coloraide_hct([ColorAll("lab-d65", [tone, 0, 0]).convert("srgb").coords() for tone in expected[:, 0]])
    assert (np.abs(plane(got) - plane(expected)) <= greys[:, 1]).all()


# From the tests of Material Color Utilities, whose sRGB matrix is rounded.
@pytest.mark.parametrize(
    ("rgb", "chroma", "hue"),
    [((1, 0, 0), 113.357, 27.408), ((0, 1, 0), 108.410, 142.139), ((0, 0, 1), 87.230, 282.788)],
)
def test_materials_primaries(rgb, chroma, hue):
    got = HCT.from_rgb(rgb)
    assert got[1] == pytest.approx(chroma, abs=0.012)
    assert got[2] == pytest.approx(hue, abs=0.03)


def test_materials_tonal_palette_of_blue():
    published = {95: "f1efff", 90: "e0e0ff", 80: "bec2ff", 70: "9da3ff", 60: "7c84ff", 50: "5a64ff", 40: "343dff"}
    published |= {30: "0000ef", 20: "0001ac", 10: "00006e", 100: "ffffff", 0: "000000"}
    for tone, digits in published.items():
        got = HCT.to_rgb(reduce_chroma(HCT, (tone, 87.230, 282.788), SRGB))
        assert np.abs(codes(got) - list(bytes.fromhex(digits))).max() <= 1


def test_materials_white_is_a_faint_blue_here():
    assert codes(HCT.to_rgb([100, 0, 209.492])).tolist() == [255, 255, 255]
    red, _, blue = HCT.to_rgb([100, 2.869, 209.492])
    assert 0 < blue - red < 4 / 255


def test_hct_is_shown_hue_first():
    assert [HCT.channels[index].symbol for index in HCT.order] == ["H", "C", "T"]


def test_hct_text_is_in_materials_order():
    # Material's numbers for #305077.
    assert codes(cm.parse("hct(256.804 31.761 33.345)").srgb).tolist() == [0x30, 0x50, 0x77]
