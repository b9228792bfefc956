"""Gamuts from ICC profiles, against Little CMS's `transicc`."""

import errno
import os
import random

import numpy as np
import pytest
from coloraide import Color

import colourmodels as cm
from colourmodels.core.angles import hue_distance
from colourmodels.core.colour import from_bytes, from_inks, in_gamut
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.gamuts import ADOBE_RGB, DISPLAY_P3, SRGB
from colourmodels.design.distinct import chart_set
from colourmodels.design.harmonies import harmony
from colourmodels.design.printing import _edge, nearest_printable
from colourmodels.design.scales import Recipe, generate
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.measures.gamut_fit import fit_words
from colourmodels.profiles.catalogue import LARGEST_PROFILE, PRESSES, find_gamut, load_gamut, read_profile
from colourmodels.profiles.display import BUILT_IN_DISPLAYS, _TabledDisplay, display_of
from colourmodels.profiles.writing import profile_for
from tests.little_cms import ADOBE, PROPHOTO, SWAPPED, SWOP, file_of, needs_little_cms, round_trip_moves, transicc

pytestmark = needs_little_cms
EVERY_PRESS = pytest.mark.parametrize("key", [*PRESSES, str(SWOP)])
CODES = np.random.default_rng(5).integers(0, 256, (1500, 3))


def of_lab(lab):
    return cm.Colour(Color("lab", list(lab)).convert("srgb").coords())


@EVERY_PRESS
def test_moderate_and_solid_inks_are_inside(key):
    inks = np.random.default_rng(1).random((300, 4)) * [80, 80, 80, 40]
    solids = [[100, 0, 0, 0], [0, 100, 0, 0], [0, 0, 100, 0], [0, 0, 0, 0]]
    assert all(in_gamut(of_lab(each), find_gamut(key)) for each in transicc(key, "*Lab", [*inks, *solids]))


@EVERY_PRESS
def test_what_a_round_trip_moves_is_outside_and_what_it_keeps_is_inside(key):
    moves = round_trip_moves(key, CODES)
    inside = np.array([in_gamut(from_bytes(*each), find_gamut(key)) for each in CODES])
    assert not inside[moves > 8].any()
    assert inside[moves < 1].all()
    assert 0.25 < inside.mean() < 0.6


@EVERY_PRESS
def test_inks_and_proofs_agree(key):
    press = find_gamut(key)
    wide = [[55, -37, -50], [50, -70, 25], [54, 90, 80], [61.3, 10.4, -7.7]]
    printed = press.all_printed([*(from_bytes(*each) for each in CODES), *map(of_lab, wide)])
    inks = np.vstack([transicc("*sRGB", key, CODES), transicc("*Lab", key, wide)])
    assert np.abs(np.array([each.inks for each in printed]) * 100 - inks).max() < 1
    proofs = np.array([Color("srgb", each.srgb).convert("lab").coords() for each in printed[-300:]])
    assert np.linalg.norm(proofs - transicc(key, "*Lab", inks[-300:]), axis=1).max() < 2
    assert press.printed(from_inks([0, 0, 0, 1])).inks == (0, 0, 0, 1)


@pytest.mark.parametrize("model", cm.models(), ids=lambda each: each.key)
def test_every_model_has_the_press_as_a_bound(model):
    chance = np.random.default_rng(2)
    white = model.channels[0].maximum
    l, h = chance.uniform(0.03, 0.97, 150) * white, chance.uniform(0, 360, 150)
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


def test_scales_harmonies_and_chart_sets_are_held_to_a_press():
    press = find_gamut("fogra39")
    hsl = cm.model("hsl")
    scale = generate(Recipe("a", (cm.parse("#2f62ad"),), "ysch", "fogra39"))
    others = hsl.to_rgb(harmony(hsl, (0.5, 1, 0), (60, 120, 180, 240), press)) * 255
    codes = [*(to_bytes(each) for each in (*scale, *chart_set(8, gamut=press).colours)), *others]
    assert round_trip_moves("fogra39", codes).max() < 6


@pytest.mark.parametrize("text", ["blue", "lime", "magenta", "#0b5fff", "cyan", "#ff8000"])
def test_the_nearest_printable_prints_keeps_its_hue_and_is_nearer_than_less_chroma_is(text):
    nearest = nearest_printable(cm.parse(text), find_gamut("fogra39"))
    assert round_trip_moves("fogra39", [to_bytes(nearest)])[0] < 6
    wanted = Color(text)
    found = Color("srgb", nearest.srgb)
    oklch = cm.model("oklch")
    lightness, _, hue = wanted.convert("oklch").coords()
    assert found.convert("oklch")["h"] == pytest.approx(hue, abs=4)
    duller = Color("oklch", [lightness, oklch.max_chroma(lightness, hue, "fogra39"), hue])
    assert wanted.delta_e(found, method="2000") < wanted.delta_e(duller, method="2000") + 0.5


def test_no_candidate_that_the_search_passes_over_is_nearer():
    press = find_gamut("fogra39")
    oklch = cm.model("oklch")
    colours = [cm.Colour(row) for row in np.random.default_rng(3).uniform(-0.1, 1.2, (40, 3)).tolist()]
    for colour in (each for each in colours if not in_gamut(each, press)):
        rows = np.vstack([nearest_printable(colour, press).srgb, _edge(press, in_gamut(colour)).srgb])
        turns = hue_distance(oklch.from_rgb(rows)[:, 2], oklch.from_rgb(colour.srgb)[2])
        costs = ciede2000(lab_of(np.array([colour.srgb])), lab_of(rows)) + np.maximum(turns - 2, 0)
        assert costs[0] <= costs.min() + 1e-9


def test_an_rgb_profile_is_a_gamut():
    oklch = cm.model("oklch")
    lightness, chroma, hue = Color("a98-rgb", [0, 0.8, 0.1]).convert("oklch").coords()
    for key in ("a98-rgb", str(ADOBE)):
        assert oklch.max_chroma(lightness, hue, key) == pytest.approx(chroma, abs=1e-4)
    assert in_gamut(cm.parse("color(prophoto-rgb 0.02 0.9 0.02)"), find_gamut(str(PROPHOTO)))
    with pytest.raises(ValueError, match="sRGB alone"):
        cm.model("hsl").max_chroma(0.5, 0, str(ADOBE))


@pytest.mark.parametrize(
    ("text", "gamut", "words"),
    [
        ("gray", "fogra39", ""),
        ("blue", "fogra39", "In sRGB; will not print"),
        ("color(display-p3 0 1 0)", "fogra39", "Display P3, not sRGB; will not print"),
        ("color(a98-rgb 0 1 0)", "display-p3", "Adobe RGB, not sRGB or Display P3"),
        ("color(rec2020 0 1 0)", "srgb", "Rec. 2020, not sRGB"),
        ("color(prophoto-rgb 0 1 0)", "srgb", "Beyond sRGB and Rec. 2020"),
    ],
)
def test_where_a_colour_fits(text, gamut, words):
    assert fit_words(cm.parse(text), find_gamut(gamut)) == words


def test_unusable_profiles_are_refused_by_their_cause(tmp_path):
    good = file_of("fogra39").read_bytes()
    cases = {
        "is empty": b"",
        "is not an ICC profile": b"body { color: red }" * 9,
        "is damaged": good[:5000],
        "over the limit": good + bytes(LARGEST_PROFILE),
        "grey colour": good[:16] + b"GRAY" + good[20:],
        "a link": good[:12] + b"link" + good[16:],
        "both ways": good.replace(b"B2A", b"X2A"),
    }
    for cause, data in cases.items():
        (tmp_path / "a.icc").write_bytes(data)
        with pytest.raises(ValueError, match=f"a.icc .*{cause}"):
            load_gamut(str(tmp_path / "a.icc"))
    # Windows has no pipes among its files.
    getattr(os, "mkfifo", os.mkdir)(tmp_path / "pipe.icc")
    for name, cause in (("gone.icc", os.strerror(errno.ENOENT)), ("pipe.icc", "not a file")):
        with pytest.raises(ValueError, match=cause):
            load_gamut(str(tmp_path / name))


def test_damage_anywhere_gives_a_gamut_or_a_refusal(tmp_path):
    chance = random.Random(3)
    refused = 0
    for source in [ADOBE] * 60 + [file_of("gracol")] * 6:
        data = bytearray(source.read_bytes())
        for _ in range(8):
            data[chance.randrange(400)] = chance.randrange(256)
        (tmp_path / "a.icc").write_bytes(data)
        try:
            assert in_gamut(cm.parse("gray"), load_gamut(str(tmp_path / "a.icc")))
        except ValueError:
            refused += 1
    assert 0 < refused < 66


@pytest.mark.parametrize("path", [SWAPPED, ADOBE, PROPHOTO])
@pytest.mark.parametrize(("make", "slack"), [(display_of, 0.8), (_TabledDisplay, 3.5)], ids=["matrix", "tables"])
def test_a_display_gets_the_numbers_that_little_cms_gives(path, make, slack):
    display = make(read_profile(path))
    codes = CODES[:150] * 3 // 4 + 50
    drawn = np.array([display.codes(from_bytes(*each)) for each in codes])
    assert np.abs(drawn - transicc("*sRGB", path, codes)).max() < slack
    for each in drawn:
        assert np.abs(np.array(display.codes(display.colour_of(from_bytes(*each)))) - each).max() <= 2 * (slack > 1)


def test_a_p3_screen_shows_p3_and_gives_it_back():
    display = BUILT_IN_DISPLAYS["display-p3"]
    green = cm.parse("color(display-p3 0 1 0)")
    assert display.codes(green) == (0, 255, 0)
    assert display.codes(cm.parse("red")) == (234, 51, 35)
    assert display.colour_of(from_bytes(0, 255, 0)).srgb == pytest.approx(green.srgb, abs=1e-6)
    assert display.colour_of(from_bytes(234, 51, 35)) == cm.parse("red")


@pytest.mark.parametrize("gamut", [SRGB, DISPLAY_P3, ADOBE_RGB], ids=lambda each: each.key)
def test_the_profiles_that_we_write_have_their_primaries(gamut, tmp_path):
    (tmp_path / "a.icc").write_bytes(profile_for(gamut))
    expected = [Color(gamut.key, each.tolist()).convert("lab").coords() for each in np.eye(3)]
    assert transicc(tmp_path / "a.icc", "*Lab", np.eye(3) * 255) == pytest.approx(np.array(expected), abs=0.1)
