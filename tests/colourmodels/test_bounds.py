import numpy as np
import pytest
from coloraide import Color

import colourmodels as cm
from colourmodels.bounds import tables
from colourmodels.bounds.search import bisect
from colourmodels.core.gamuts import SRGB
from colourmodels.design.fitting import reduce_chroma
from colourmodels.profiles.catalogue import find_gamut
from tests.samples import BOUNDED, dense_codes, is_searched, name_of, random_rgb

every_bound = pytest.mark.parametrize(("model", "gamut"), BOUNDED, ids=name_of)


def linear_matrix(source, target):
    return np.array([Color(f"{source}-linear", list(row)).convert(f"{target}-linear").coords() for row in np.eye(3)])


def decode(values):
    size = np.abs(values)
    return np.where(size <= 0.04045, values / 12.92, np.sign(values) * ((size + 0.055) / 1.055) ** 2.4)


def encode(values):
    size = np.abs(values)
    return np.where(size <= 0.0031308, values * 12.92, np.sign(values) * (1.055 * size ** (1 / 2.4) - 0.055))


def excess(rgb, gamut):
    own = decode(rgb) @ linear_matrix("srgb", gamut)
    return np.maximum(own - 1, -own).max(axis=-1)


def rays(model, count):
    lightness, _, hue = random_rgb(count, 3).T
    return (0.002 + 0.996 * lightness) * model.channels[0].maximum, hue * 360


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


def test_a_ray_that_leaves_and_returns():
    oklch = cm.model("oklch")
    lightness, chroma, hue = oklch.from_rgb([0, 0, 1])
    assert chroma == pytest.approx(0.3132, abs=1e-4)
    assert oklch.max_chroma(lightness, hue) == pytest.approx(chroma, abs=1e-9)
    assert oklch.max_chroma(0.4, 264.1) > 0.275
    assert excess(oklch.to_rgb([0.4, 0.25, 264.1]), "srgb") > 1e-5
    in_gap = oklch.relative().to_rgb([0.4, 0.25 / oklch.max_chroma(0.4, 264.1), 264.1])
    assert in_gap.min() == 0


def test_reducing_chroma_from_a_gap_goes_inwards():
    oklch = cm.model("oklch")
    reduced = reduce_chroma(oklch, (0.4, 0.25, 264.1), SRGB)
    assert 0.2 < reduced[1] < 0.25
    assert abs(excess(oklch.to_rgb(reduced), "srgb")) < 1e-12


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


@pytest.mark.parametrize(("model", "gamut"), [pair for pair in BOUNDED if is_searched(pair[0])], ids=name_of)
def test_tables_follow_the_exact_bound(model, gamut):
    lightness, hue = rays(model, 20000)
    drawn = model.bound(find_gamut(gamut)).for_drawing(np.float32(lightness), np.float32(hue))
    error = np.abs(drawn - model.max_chroma(lightness, hue, gamut)) / model.channels[1].maximum
    assert np.percentile(error, 99) < 0.005
    assert tables.table.cache_info().maxsize * tables.table(model.bound(find_gamut(gamut))).values.nbytes * 2 < 9e6


@pytest.mark.parametrize(("model", "gamut"), [pair for pair in BOUNDED if is_searched(pair[0])], ids=name_of)
def test_lines_follow_the_exact_bound(model, gamut):
    lightness, hue = (np.float32(each) for each in rays(model, 500))
    for l, h in ((lightness, hue[:1]), (lightness[:1], hue)):
        error = np.abs(model.bound(find_gamut(gamut)).for_drawing(l, h) - model.max_chroma(l, h, gamut))
        assert np.percentile(error, 99) < 0.002 * model.channels[1].maximum


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize(("model", "gamut"), [pair for pair in BOUNDED if len(pair[0].gamuts) > 1], ids=name_of)
def test_many_points_at_once_get_the_bound_of_the_full_search(model, gamut, dtype):
    surface = encode(decode(dense_codes() / 255) @ linear_matrix(gamut, "srgb"))
    lightness, _, hue = model.from_rgb(surface).astype(dtype).T
    in_pieces = [model.max_chroma(*piece, gamut) for piece in np.array_split(np.stack([lightness, hue]), 30, axis=1)]
    tolerance = model.channels[1].maximum * (1e-4 if dtype == np.float32 else 1e-11)
    np.testing.assert_allclose(
        model.max_chroma(lightness, hue, gamut), np.concatenate(in_pieces), rtol=0, atol=tolerance
    )
