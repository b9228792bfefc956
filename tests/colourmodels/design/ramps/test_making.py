"""The promises of heat-map scales, measured by coloraide on the hex codes."""

import random
from dataclasses import replace

import numpy as np
import pytest
from coloraide import Color

from colourmodels import parse
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.ramps.making import companion_of, make_ramp, opposite_of, with_kind
from colourmodels.design.ramps.recipe import RampRecipe
from colourmodels.design.ramps.review import review_ramp
from colourmodels.profiles.catalogue import find_gamut
from tests.chart_references import lightnesses, step_sizes

AWKWARD = ("yellow", "black", "white", "gray", "#010101", "#fefefe", "lime", "blue", "red", "cyan", "magenta", "olive")
PAIRS = (
    ("#3a7bd5", "#3a7bd8"),
    ("red", "red"),
    ("black", "white"),
    ("white", "yellow"),
    ("navy", "yellow"),
    ("red", "green"),
    ("lime", "magenta"),
    ("gray", "red"),
    ("black", "#000010"),
    ("color(display-p3 0 1 0)", "#ff000080"),
)


def make(*keys, **fields):
    ramp = make_ramp(RampRecipe(tuple(map(parse, keys)), **fields))
    return [to_hex(colour) for colour in ramp.colours], ramp


def random_keys(seed, count):
    chance = random.Random(seed)
    return [chance.choice(AWKWARD) if chance.random() < 0.3 else f"#{chance.getrandbits(24):06x}" for _ in range(count)]


def assert_darkens(codes, strictly=True):
    for vision in (None, "protan", "deutan", "tritan"):
        falls = -np.diff(lightnesses(codes, vision))
        assert falls.min() > (0 if strictly else -1e-3), (codes, vision)


def assert_even(codes):
    sizes = step_sizes(codes)
    assert max(sizes) <= 1.15 * min(sizes), codes


def assert_diverges(codes):
    length = (len(codes) + 1) // 2
    arms = codes[:length][::-1], codes[-length:]
    for arm in arms:
        assert_darkens(arm, strictly=len(codes) < 13)
    assert lightnesses(arms[0]) == pytest.approx(lightnesses(arms[1]), abs=2)


@pytest.mark.parametrize("count", [9, 11])
def test_sequential_scales_are_even_and_darken_for_everyone(count):
    drawn = (random_keys(seed + 100 * count, (1, 2, 2, 3, 8)[seed % 5]) for seed in range(60))
    for keys in (*zip(AWKWARD), *PAIRS, *drawn):
        codes, _ = make(*keys, count=count)
        assert len(codes) == count
        assert_even(codes)
        assert_darkens(codes)


@pytest.mark.parametrize("count", [9, 11])
def test_diverging_scales_are_even_and_their_arms_match(count):
    for keys in (*PAIRS, *(random_keys(seed + 100 * count, 2) for seed in range(40))):
        codes, _ = make(*keys, count=count, diverging=True)
        assert_even(codes)
        assert_diverges(codes)


@pytest.mark.parametrize("count", [3, 4, 13, 100, 256])
def test_any_number_of_steps_runs_one_way(count):
    for keys in (("red", "blue"), random_keys(count, 2)):
        codes, _ = make(*keys, count=count)
        assert len(codes) == count
        assert_darkens(codes, strictly=count < 13)
        codes, _ = make(*keys, count=count, diverging=True)
        assert len(codes) == count
        assert_diverges(codes)


@pytest.mark.parametrize("keys", [("lime",), ("#387426", "#eca518"), ("yellow", "blue")])
def test_a_smooth_scale_has_no_edge(keys):
    assert max(step_sizes(make(*keys, count=256)[0])) < 2.5


def test_a_key_is_a_step_or_else_a_note_names_it():
    for seed in range(40):
        keys = random_keys(seed, 1 + seed % 3)
        codes, ramp = make(*keys, diverging=seed % 6 == 1)
        for key in (to_hex(parse(key)) for key in keys):
            assert (key in codes) != any(note.startswith(key) for note in ramp.notes)


def test_ordinary_keys_are_kept_exactly_in_any_order():
    for key in ("#0b5fff", "#e11d48", "#14b8a6", "#ffd01a", "#4a2f25"):
        assert key in make(key)[0]
    codes, _ = make("#081d58", "#ffffd9")
    assert (codes[0], codes[-1]) == ("#ffffd9", "#081d58")
    assert make("#ffffd9", "#081d58", reverse=True)[0] == codes[::-1]


@pytest.mark.parametrize(
    ("keys", "gamut", "cause"),
    [
        (["color(display-p3 0 1 0)"], "srgb", "is outside sRGB"),
        (["#0b5fff80"], "srgb", "was made opaque"),
        (["#0b5fff"], "fogra39", "does not print"),
        (["#3a7bd5", "#3a7bd8"], "srgb", "too like another"),
        (["red", "green"], "srgb", "#ff0000 was made lighter, and became pink"),
        (["red", "green"], "srgb", "goes by way of"),
        (["red", "green"], "srgb", "suit a diverging scale"),
    ],
)
def test_a_note_says_why_a_key_moved(keys, gamut, cause):
    assert cause in " ".join(make(*keys, gamut=gamut)[1].notes)


@pytest.mark.parametrize(
    "keys",
    [
        ("#5528ba", "#ef5aa6", "#23d86a", "#783933", "gray", "#f2b9a7"),
        ("#163fff", "#efd7d8", "#1f7e46", "#6c1681", "#f4f54c", "#318ec6", "#c40ea4", "lime"),
    ],
)
def test_of_keys_that_clash_some_are_left_out_and_the_rest_keep_their_colour(keys):
    codes, ramp = make(*keys, count=11)
    assert_even(codes)
    assert_darkens(codes)
    assert np.median([Color(code).convert("oklch")["chroma"] for code in codes]) > 0.06
    assert "was left out" in " ".join(ramp.notes)


def test_a_smooth_scale_keeps_a_key_that_is_only_nearly_level_for_some_readers():
    codes, _ = make("cyan", count=256)
    assert codes[0] == "#00ffff"
    assert_darkens(codes, strictly=False)


def test_three_steps_settle_on_a_bend_and_keep_their_colour():
    codes, _ = make("#cc1b4b", "gray", count=3)
    assert_even(codes)
    assert Color(codes[-1]).convert("oklch")["chroma"] > 0.06


def test_greys_stay_grey():
    for code in make("gray", count=11)[0]:
        assert code[1:3] == code[3:5] == code[5:]


@pytest.mark.parametrize("key", ["yellow", "#ffd01a", "#eab308", "#fff8dc"])
def test_yellows_darken_through_orange_and_not_olive(key):
    for colour in (Color(code).convert("oklch") for code in make(key)[0]):
        assert colour["lightness"] > 0.72 or colour["hue"] < 75


@pytest.mark.parametrize("diverging", [False, True])
def test_a_scale_held_to_a_press_prints_and_is_still_even(diverging):
    press = find_gamut("fogra29")
    for seed in range(8):
        codes, ramp = make(*random_keys(seed, 2), diverging=diverging, gamut=press.key)
        assert all(in_gamut(colour, press) for colour in ramp.colours)
        assert_even(codes)


def test_the_colours_that_we_suggest_need_no_warning():
    for key in map(parse, (*AWKWARD, "#0b5fff", "#e11d48", "teal", "purple", "orange")):
        ramp = make_ramp(RampRecipe((key, opposite_of(key)), diverging=True))
        assert review_ramp(ramp.colours, diverging=True).warnings == (), to_hex(key)
        assert min(step_sizes([to_hex(key), to_hex(companion_of([key]))])) > 20


@pytest.mark.parametrize("keys", [("#ffd01a", "#0b5fff"), ("gold", "navy"), ("yellow", "teal")])
def test_a_yellow_arm_keeps_its_hue_and_ends_in_ochre_with_a_note(keys):
    codes, ramp = make(*keys, diverging=True)
    end, _, *tints = (Color(code).convert("oklch")["hue"] for code in codes[:4])
    assert end > 55
    assert min(tints) > 80
    assert "too light for this end, so its arm darkens to" in ramp.notes[0]
    assert ramp.notes[0].endswith("brown")


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize("names", ["teal", "gold teal navy", "red blue"])
def test_going_to_diverging_and_back_loses_nothing(names, reverse):
    recipe = RampRecipe(tuple(map(parse, names.split())), reverse=reverse)
    assert with_kind(with_kind(recipe, diverging=True), diverging=False) == recipe


def test_an_end_that_was_changed_while_diverging_stays_changed():
    gold, teal, navy, red, blue = map(parse, ("gold", "teal", "navy", "red", "blue"))
    diverging = with_kind(RampRecipe((gold, teal, navy)), diverging=True)
    assert with_kind(replace(diverging, keys=(gold, red)), diverging=False).keys == (gold, teal, red)
    assert with_kind(replace(diverging, keys=(blue, red)), diverging=False).keys == (blue, red)
