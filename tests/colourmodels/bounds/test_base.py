"""What the valid chroma promises in every model and gamut."""

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.bounds.base import SaturationBound
from colourmodels.bounds.search import bisect
from tests.colourmodels.bounds.rays import decode, encode, excess, linear_matrix, rays
from tests.samples import BOUNDED, dense_codes, name_of, random_rgb

every_bound = pytest.mark.parametrize(("model", "gamut"), BOUNDED, ids=name_of)


@every_bound
def test_the_bound_is_on_the_edge_with_nothing_valid_beyond(model, gamut):
    lightness, hue = rays(model, 400)
    limit = model.max_chroma(lightness, hue, gamut)
    assert np.abs(excess(model.to_rgb(np.stack([lightness, limit, hue], -1)), gamut)).max() < 1e-9
    beyond = limit * 1.0001 + np.linspace(0, 1.5 * model.channels[1].maximum, 300)[:, None]
    assert excess(model.to_rgb(np.stack(np.broadcast_arrays(lightness, beyond, hue), -1)), gamut).min() > 0


@every_bound
def test_every_colour_of_the_gamut_has_sc_up_to_one(model, gamut):
    rgb = encode(decode(dense_codes() / 255) @ linear_matrix(gamut, "srgb"))
    relative = model.relative(gamut)
    coordinates = relative.from_rgb(rgb)
    assert coordinates[:, 1].max() <= 1 + 1e-9
    assert np.abs(relative.to_rgb(coordinates) - rgb).max() < 1e-7


@every_bound
def test_every_sc_up_to_one_can_be_shown(model, gamut):
    coordinates = random_rgb(20000) * [model.channels[0].maximum, 1, 360]
    assert excess(model.relative(gamut).to_rgb(coordinates), gamut).max() < 1e-9


@every_bound
def test_no_chroma_is_valid_beyond_black_or_white(model, gamut):
    assert not model.max_chroma(np.array([-0.1, 1.1]) * model.channels[0].maximum, 30, gamut).any()


@pytest.mark.parametrize("key", ["ych", "hcl", "ihls", "cieluv"])
def test_closed_forms_agree_with_the_papers_bisection(key):
    model = cm.model(key)
    lightness, hue = rays(model, 500)
    ceiling = np.full(500, 2.0 * model.channels[1].maximum)
    found = bisect(lambda c: excess(model.to_rgb(np.stack([lightness, c, hue], -1)), "srgb") <= 0, ceiling, 50)
    np.testing.assert_allclose(model.max_chroma(lightness, hue), found, rtol=1e-8)


def test_max_chroma_broadcasts_and_keeps_precision():
    ych = cm.model("ych")
    assert ych.max_chroma(np.full((4, 1), 0.5), [0, 90, 180]).shape == (4, 3)
    assert ych.max_chroma(np.float32([0.5]), 10).dtype == np.float32
    assert isinstance(ych.max_chroma(0.299, 19.543), float)
    assert ych.max_chroma(0.299, 19.543 - 720) == pytest.approx(0.63213, abs=1e-4)


def test_wrong_names_are_explained():
    with pytest.raises(ValueError, match="sRGB alone"):
        cm.model("hsl").relative("display-p3")
    with pytest.raises(ValueError, match=r"unknown gamut 'p3'.*display-p3"):
        cm.model("oklch").max_chroma(0.5, 0, "p3")
    with pytest.raises(ValueError, match=r"unknown model 'lab'.*oklch"):
        cm.model("lab")


@pytest.mark.parametrize("lightness", [0, 1], ids=["black", "white"])
@pytest.mark.parametrize("key", ["hsl", "hsv"])
def test_every_saturation_is_valid_at_black_and_white_themselves(key, lightness):
    assert cm.model(key).max_chroma(lightness, np.arange(0, 360, 30)).tolist() == [1] * 12


@pytest.mark.parametrize("white", [1, 100])
def test_the_saturation_bound_ends_just_beyond_black_and_white(white):
    lightness = np.array([-1e-9, 0, white, white + 1e-9])
    assert SaturationBound(white).exact(lightness, np.zeros(4)).tolist() == [0, 1, 1, 0]


@pytest.mark.parametrize("share", [0, 1], ids=["black", "white"])
@pytest.mark.parametrize("key", ["oklch", "cielab", "cieluv", "ych"])
def test_chroma_shrinks_to_nothing_at_black_and_white(key, share):
    model = cm.model(key)
    assert model.max_chroma(share * model.channels[0].maximum, np.arange(0, 360, 30)) == pytest.approx(0, abs=1e-9)
