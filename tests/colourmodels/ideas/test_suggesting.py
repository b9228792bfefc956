"""Suggested palettes keep every promise, as coloraide measures them."""

import json
from itertools import combinations

import numpy as np
import pytest
from coloraide import Color

from colourmodels import Colour, parse
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.ideas.mixture import designers_mixture, span
from colourmodels.ideas.points import points_of
from colourmodels.ideas.suggesting import SIZES, Wish, places_for, suggest
from colourmodels.ideas.vocabulary import vocabulary
from colourmodels.ideas.words import read_words
from colourmodels.profiles.catalogue import find_gamut
from tests.chart_references import least_difference


def ideas(count, words="", **wish):
    random = np.random.default_rng(7)
    return [suggest(Wish(words=read_words(words), **wish), random) for _ in range(count)]


def codes_of(idea):
    return [to_hex(colour) for colour in idea.colours]


def best_ratio(idea):
    return max(Color(first).contrast(second) for first, second in combinations(codes_of(idea), 2))


def mean_of(words, channel):
    return np.mean([Color(code).get(channel) for idea in ideas(12, words) for code in codes_of(idea)])


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("words", ["", "pastel", "dark ocean", "neon"])
def test_every_size_has_different_colours_and_a_readable_pair(size, words):
    for idea in ideas(4, words, places=(None,) * size):
        assert len(set(codes_of(idea))) == size
        assert best_ratio(idea) >= 4.499
        assert not idea.warnings


def test_every_word_gives_a_readable_palette():
    for word in {meaning: word for word, meaning in vocabulary().items()}.values():
        assert best_ratio(ideas(1, word)[0]) >= 4.499, word


def test_without_the_demand_pastels_may_have_no_readable_pair():
    assert any(best_ratio(idea) < 4.5 for idea in ideas(10, "pastel ocean", readable=False))


def test_any_locked_colours_stay_exactly_where_they_are():
    random = np.random.default_rng(1)
    for _ in range(60):
        places = tuple(
            Colour(tuple(random.uniform(-0.2, 1.2, 3)), random.choice([1, 0.5])) if random.random() < 0.5 else None
            for _ in range(random.integers(2, 9))
        )
        idea = suggest(Wish(places=places, words=read_words(random.choice(["", "bakery"]))), random)
        assert all(locked is None or locked is colour for locked, colour in zip(places, idea.colours, strict=True))


@pytest.mark.parametrize("code", ["#777777", "#ff0000", "#008a8a", "#000000", "#ffffff"])
def test_one_free_colour_is_enough_for_a_readable_pair(code):
    assert all(best_ratio(idea) >= 4.499 for idea in ideas(5, "pastel", places=(parse(code), None)))


def test_what_cannot_be_granted_is_said():
    (idea,) = ideas(1, "navy", places=(parse("#00ff00"), parse("#10ff10")), gamut=find_gamut("fogra39"), apart=True)
    for cause in ("room for only 0", "#00ff00 was kept, but is outside", "4.5:1", "differ by only"):
        assert any(cause in warning for warning in idea.warnings), cause


def test_even_neon_is_held_to_a_press():
    press = find_gamut("fogra29")
    assert all(in_gamut(colour, press) for idea in ideas(15, "neon", gamut=press) for colour in idea.colours)
    assert not all(in_gamut(colour, press) for colour in ideas(1, "neon")[0].colours)


@pytest.mark.parametrize(("size", "words"), [(5, ""), (5, "warm earthy"), (7, "")])
def test_colours_stay_apart_for_colour_blind_readers(size, words):
    for idea in ideas(5, words, places=(None,) * size, apart=True):
        assert least_difference(codes_of(idea)) >= 9.95


def test_tones_change_a_subject_as_they_say():
    assert mean_of("dark ocean", "oklch.l") + 0.08 < mean_of("ocean", "oklch.l") < mean_of("pastel ocean", "oklch.l")
    assert mean_of("muted autumn", "oklch.c") < 0.85 * mean_of("autumn", "oklch.c")
    assert mean_of("cool garden", "oklab.b") < mean_of("warm garden", "oklab.b")


def test_a_named_colour_is_in_every_palette_and_a_hex_code_is_there_exactly():
    for idea in ideas(8, "terracotta #123456 ocean"):
        assert "#123456" in codes_of(idea)
        assert min(Color(code).delta_e("#ca6641", method="2000") for code in codes_of(idea)) < 6


def test_a_picture_of_few_colours_still_fills_the_palette():
    for idea in ideas(5, picture=(parse("#1b4a70"), parse("#f2c230"))):
        assert len(set(codes_of(idea))) == 5
        assert min(Color(code).delta_e("#f2c230", method="2000") for code in codes_of(idea)) < 6


@pytest.mark.parametrize(("count", "kept", "cause"), [(1, 0, "2 to 8"), (9, 0, "2 to 8"), (2, 3, "cannot be kept")])
def test_impossible_sizes_are_refused(count, kept, cause):
    with pytest.raises(ValueError, match=cause):
        places_for(count, [parse("red")] * kept)


def test_the_shipped_figures_hold_none_of_the_designers_palettes(data):
    palettes = json.loads((data / "designer-palettes.json").read_text())
    theirs = span(np.array([points_of([parse(code) for code in palette]) for palette in palettes])).reshape(-1, 15)
    assert np.abs(designers_mixture().means[:, None] - theirs).max(axis=-1).min() > 0.02
