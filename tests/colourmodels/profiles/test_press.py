"""The gamut of a press, or of any device whose profile is made of tables."""

import numpy as np
import pytest
from coloraide import Color

import colourmodels as cm
from colourmodels.core.colour import from_bytes, from_inks, in_gamut
from colourmodels.profiles.catalogue import PRESSES, find_gamut
from tests.little_cms import SWOP, needs_little_cms, round_trip_moves, transicc

pytestmark = needs_little_cms
EVERY_PRESS = pytest.mark.parametrize("key", [*PRESSES, str(SWOP)])
CODES = np.random.default_rng(5).integers(0, 256, (1500, 3))


def of_lab(lab):
    return cm.Colour(Color("lab", list(lab)).convert("srgb").coords())


@EVERY_PRESS
def test_moderate_and_solid_inks_are_inside(key):
    inks = np.random.default_rng(1).random((300, 4)) * [80, 80, 80, 40]
    solids = [[100, 0, 0, 0], [0, 100, 0, 0], [0, 0, 100, 0], [0, 0, 0, 0]]
    assert all(in_gamut(of_lab(lab), find_gamut(key)) for lab in transicc(key, "*Lab", [*inks, *solids]))


@EVERY_PRESS
def test_what_a_round_trip_moves_is_outside_and_what_it_keeps_is_inside(key):
    moves = round_trip_moves(key, CODES)
    inside = np.array([in_gamut(from_bytes(*codes), find_gamut(key)) for codes in CODES])
    assert not inside[moves > 8].any()
    assert inside[moves < 1].all()
    assert 0.25 < inside.mean() < 0.6


@EVERY_PRESS
def test_inks_and_proofs_agree(key):
    press = find_gamut(key)
    wide = [[55, -37, -50], [50, -70, 25], [54, 90, 80], [61.3, 10.4, -7.7]]
    printed = press.print_all([*(from_bytes(*codes) for codes in CODES), *map(of_lab, wide)])
    inks = np.vstack([transicc("*sRGB", key, CODES), transicc("*Lab", key, wide)])
    assert np.abs(np.array([proof.inks for proof in printed]) * 100 - inks).max() < 1
    proofs = np.array([Color("srgb", proof.srgb).convert("lab").coords() for proof in printed[-300:]])
    assert np.linalg.norm(proofs - transicc(key, "*Lab", inks[-300:]), axis=1).max() < 2
    assert press.printed(from_inks([0, 0, 0, 1])).inks == (0, 0, 0, 1)


@pytest.mark.parametrize("model", cm.models(), ids=lambda model: model.key)
def test_every_model_has_the_press_as_a_bound(model):
    chance = np.random.default_rng(2)
    white = model.channels[0].maximum
    l = chance.uniform(0.03, 0.97, 150) * white
    h = chance.uniform(0, 360, 150)
    limit = model.max_chroma(l, h, "fogra39")
    relative = model.relative("fogra39")
    edge = relative.to_rgb(np.c_[l, np.ones(150), h])
    assert model.to_rgb(np.c_[l, limit, h]) == pytest.approx(edge, abs=1e-3)
    assert [model.max_chroma(a, b, "fogra39") for a, b in zip(l[:9], h[:9], strict=True)] == pytest.approx(
        limit[:9], rel=1e-3
    )
    assert relative.from_rgb(edge)[:, 1] == pytest.approx(1, abs=1e-3)
    in_srgb = (np.abs(edge - 0.5) < 0.5001).all(axis=1)
    moves = round_trip_moves("fogra39", edge[in_srgb].clip(0, 1) * 255)
    # Printable, and yet at the edge: well inside it, the profile moves a colour by less than 1.
    assert moves.max() < 8
    assert np.median(moves) > 1.5
    assert in_srgb.all() == (len(model.gamuts) == 1)
