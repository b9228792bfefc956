import numpy as np
import pytest
from coloraide import Color

import colourmodels as cm
from colourmodels.core.gamuts import SRGB
from colourmodels.design.harmonies import harmony
from colourmodels.measures.confusion import as_seen, confusions
from colourmodels.measures.contrast import Contrast, nearest_passing
from colourmodels.palettes import ordering
from colourmodels.palettes.palette import Swatch
from tests.samples import FORMS, hue_gap, name_of, random_rgb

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


def test_hsls_triad_of_red():
    hsl = cm.model("hsl")
    np.testing.assert_allclose(hsl.to_rgb(harmony(hsl, (0.5, 1, 0), (120, 240), SRGB)), np.eye(3)[1:])


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_harmonies_stay_in_gamut(model):
    for start in model.from_rgb([*random_rgb(4), (0, 0, 1)]).tolist():
        others = harmony(model, start, (90, 180, 270), SRGB)
        assert (others[:, 0] == start[0]).all()
        assert np.abs(model.to_rgb(others) - 0.5).max() < 0.5 + 1e-3


def test_red_and_green_are_flagged_for_deutans_but_not_tritans():
    seen = as_seen(np.array([cm.parse(text).srgb for text in ("#d62728", "#1f77b4", "#4c8c1c", "#d62829")]))
    _, deutan, tritan = np.triu(np.isfinite(confusions(seen, seen)))
    assert np.argwhere(deutan).tolist() == [[0, 2], [2, 3]]
    assert not tritan[0, 2]


def test_ordering():
    swatches = [Swatch(cm.parse(text), name) for text, name in (("blue", "b 100"), ("gray", "B 50"), ("red", "a"))]

    def names(ordered):
        return [each.name for each in ordered]

    assert names(ordering.by_name(swatches)) == ["a", "B 50", "b 100"]
    assert names(ordering.by_channel(swatches, cm.model("hsl"), 2)) == ["B 50", "a", "b 100"]
    assert names(ordering.moved(swatches, [0], 2)) == ["B 50", "b 100", "a"]
