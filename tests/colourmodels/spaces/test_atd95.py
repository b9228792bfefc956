"""ATD95, whose greys lie off its published axis: how near it is to its source, and where it departs."""

import colour
import numpy as np
import pytest
from coloraide.everything import ColorAll

import colourmodels as cm
from colourmodels.core.gamuts import REC2020
from tests.colourmodels.spaces.references import CUBE, in_srgb, plane

HCT = cm.model("hct")
ATD95 = cm.model("atd95")


def guths(rgb):
    """A2, T2 and D2 for related colours."""
    xyz = np.array([ColorAll("srgb", list(row)).convert("xyz-d65").coords() for row in rgb])
    white = colour.xy_to_XYZ([0.3127, 0.3290])
    found = colour.XYZ_to_ATD95(100 * xyz, 100 * white, 318.31, 0, 50)
    return found.A_2, found.T_2, found.D_2


@pytest.mark.parametrize("space", ["srgb", "rec2020"])
def test_atd95_is_colour_sciences_less_the_grey_with_its_a2(space):
    rgb = in_srgb(space, CUBE)
    a, t, d = guths(rgb)
    grey = np.zeros_like(rgb)
    for step in 0.5 ** np.arange(44):
        grey += step * (guths(grey + step)[0] <= a)[:, None]
    _, grey_t, grey_d = guths(grey)
    got = ATD95.from_rgb(rgb)
    np.testing.assert_allclose(got[:, 0], a - guths([[0, 0, 0]])[0], rtol=0, atol=1e-10)
    np.testing.assert_allclose(plane(got), (t - grey_t) - 1j * (d - grey_d), rtol=0, atol=1e-10)


@pytest.mark.parametrize("model", [HCT, ATD95], ids=lambda model: model.key)
@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_coordinates_that_no_colour_has_are_outside_the_gamuts(model, dtype):
    lightness = np.geomspace(1e-3, 1, 30, dtype=dtype)[:, None, None] * dtype(model.channels[0].maximum)
    hue = np.arange(0, 360, 3, dtype=dtype)[:, None]
    chroma = model.max_chroma(lightness, hue, "rec2020") * np.geomspace(1.01, 100, 60, dtype=dtype)
    wanted = (chroma > 0) & (lightness < model.channels[0].maximum)
    assert (model.excess(lightness, chroma, hue, REC2020)[wanted] > 0).all()


@pytest.mark.parametrize("gamut", ["display-p3", "rec2020"])
def test_atd95_reaches_a_red_that_has_no_z(gamut):
    reds = in_srgb(gamut, np.linspace(0.01, 1, 500)[:, None] * [1, 0, 0])
    lightness, chroma, hue = ATD95.from_rgb(reds).T
    np.testing.assert_allclose(ATD95.max_chroma(lightness, hue, gamut), chroma, rtol=1e-8)
