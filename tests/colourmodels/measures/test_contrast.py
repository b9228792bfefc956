"""Text contrast: WCAG 2.2's ratio, and APCA's Lc."""

import pytest
from coloraide import Color

import colourmodels as cm
from colourmodels.measures.contrast import Contrast, nearest_passing
from tests.samples import hue_gap, name_of

WHITE = cm.parse("white")


def contrast(text, background):
    return Contrast.between(cm.parse(text), cm.parse(background))


def test_wcag_ratios():
    assert contrast("#777777", "white").ratio == pytest.approx(4.478, abs=5e-4)
    assert contrast("black", "white").ratio == pytest.approx(21)
    assert contrast("red", "white").ratio == pytest.approx(1.05 / 0.2626)
    assert Contrast(4.4997, 0).ratio_text == "4.499:1"


def test_alpha_is_composited():
    assert contrast("rgb(0 0 0 / 0.5)", "white") == contrast("rgb(50% 50% 50%)", "white")
    assert contrast("black", "rgb(0 0 0 / 0.5)") == contrast("black", "rgb(50% 50% 50%)")


# From the reference implementation, apca-w3 0.1.9.
@pytest.mark.parametrize(
    ("text", "background", "lc"),
    [
        ("#888", "#fff", 63.056469930209424),
        ("#fff", "#888", -68.54146436644962),
        ("#000", "#aaa", 58.146262578561334),
        ("#123", "#def", 91.66830811481631),
        ("#def", "#123", -93.06770049484275),
        ("#123", "#234", 0),
        ("#3a7bd5", "#ffd01a", 44.46488133629937),
    ],
)
def test_apca(text, background, lc):
    assert contrast(text, background).apca == pytest.approx(lc, abs=1e-9)


def test_the_nearest_passing_grey_is_the_well_known_one():
    found = nearest_passing(cm.model("oklch"), 0, cm.parse("#aaa"), WHITE)
    assert list(found.values()) == [cm.parse(grey) for grey in ("#949494", "#767676", "#595959")]


@pytest.mark.parametrize("model", cm.models(), ids=name_of)
def test_the_nearest_passing_colour_passes_narrowly_and_keeps_its_hue(model):
    text = cm.parse("#ff9a3c")
    hue = model.from_rgb(text.srgb)[2]
    for level, colour in nearest_passing(model, hue, text, WHITE).items():
        assert level <= Color("srgb", colour.srgb).contrast("white") * 1.0002 < level * 1.04
        assert hue_gap(model.from_rgb(colour.srgb)[2], hue) < 1.5


def test_a_level_that_nothing_reaches():
    assert nearest_passing(cm.model("hsl"), 0, cm.parse("red"), cm.parse("#777"))[7] is None


@pytest.mark.parametrize("model", cm.models(), ids=lambda model: model.key)
def test_a_grey_is_not_tinted_by_a_hue_left_over(model):
    found = nearest_passing(model, 300, WHITE, cm.parse("#22c55e"))
    assert [len(set(colour.srgb)) for colour in found.values()] == [1, 1, 1]
