"""Reading and writing many colours at once."""

import contextlib
import random

import numpy as np
import pytest
from coloraide import Color

from colourmodels.core.colour import Colour
from colourmodels.core.colour_rows import Colours
from colourmodels.notation.reading import parse_with_inks, readings_of
from colourmodels.notation.writing.css_spaces import spaces
from colourmodels.notation.writing.digits import write_shortest
from colourmodels.notation.writing.notations import notations, write, write_all
from tests.colour_texts import mixed_lines


@pytest.fixture(scope="module")
def colours():
    found = []
    for line in mixed_lines(80, seed=2):
        with contextlib.suppress(ValueError):
            found.append(parse_with_inks(line))
    return found


@pytest.mark.parametrize("key", notations())
def test_a_colour_is_written_the_same_in_any_company(colours, key):
    assert write_all(Colours.of(colours), key) == [write(colour, key) for colour in colours]
    assert write_all(Colours.of([]), key) == []


@pytest.mark.parametrize("key", spaces())
def test_the_spaces_of_css_are_coloraide_s(key):
    reach = (0, 1) if key in ("hsl", "hwb") else (-0.4, 1.4)
    srgb = np.vstack([np.random.default_rng(0).uniform(*reach, (300, 3)), np.linspace(0, 1, 33)[:, None] * [1, 1, 1]])
    expected = np.array([Color("srgb", row).convert(key).coords(nans=False) for row in srgb.tolist()])
    with np.errstate(all="ignore"):
        assert np.transpose(spaces()[key].from_srgb(*srgb.T)) == pytest.approx(expected, abs=1e-10)
        assert np.transpose(spaces()[key].to_srgb(*expected.T)) == pytest.approx(srgb, abs=1e-10)


@pytest.mark.parametrize("key", ["oklch", "lab", "hsl"])
def test_no_number_could_lose_a_digit(key):
    """By coloraide's conversions and Python's rounding, over more colours than one tile holds."""
    codes = np.random.default_rng(1).integers(0, 256, (2500, 3))
    texts = write_all(Colours.of([Colour(row) for row in (codes / 255).tolist()]), key)
    scales = (1, 100, 100) if key == "hsl" else (1, 1, 1)

    def miss(values, code):
        back = Color(key, np.divide(values, scales).tolist()).convert("srgb").coords()
        return np.abs(np.multiply(back, 255) - code).max()

    for code, text in list(zip(codes, texts, strict=True))[::7]:
        words = text[len(key) + 1 : -1].replace("%", "").split()
        values = list(map(float, words))
        exact = np.multiply(Color("srgb", (code / 255).tolist()).convert(key).coords(nans=False), scales).tolist()
        assert miss(values, code) < 0.5
        for index, word in enumerate(words):
            for places in range(len(word.partition(".")[2])):
                assert miss([*values[:index], round(exact[index], places), *values[index + 1 :]], code) > 0.49, text


def test_a_number_is_rounded_from_its_exact_value():
    # As floats, 0.15 is a little under its half and 0.45 a little over, though ten times each is exactly on it.
    values = np.array([[0.15, 0.45, 0.25]])
    wanted = np.array([[0.1, 0.5, 0.2]]) * 10 / 255
    assert write_shortest(values, wanted, lambda *planes: np.array(planes) * 10 / 255) == [("0.1", "0.5", "0.2")]


@pytest.mark.parametrize(
    ("text", "expected"), [("color(srgb 1.25 1.1 0.9)", "hsl(0 0% 100%)"), ("oklab(0 -0.117 0.15)", "hsl(0 0% 0%)")]
)
def test_beyond_white_and_black_there_is_no_hue_or_saturation(text, expected):
    assert write(parse_with_inks(text), "hsl") == expected


def test_plain_text_is_read_as_it_is_with_something_to_tidy_away():
    dice = random.Random(0)
    numbers = ("0", "1", "2", "58", "255", "256", "007", "0.5", ".5", "1.", "1.2.3", "-3", "50%", "360")
    openings = ("rgb(", "rgb(", "rgba(", "hsl(", "hwb(", "lab(", "oklch(", "color(", "color(xyz ", "color(display-p3 ")

    def outcome(text, notation):
        try:
            return readings_of(text, notation)
        except ValueError as error:
            return str(error)

    for _ in range(1500):
        values = dice.choice((" ", ", ", ",")).join(dice.choices(numbers, k=dice.choice((3, 3, 3, 4))))
        call = f"{dice.choice(openings)}{values}{dice.choice(('', '', ' / 0.5'))})"
        text = call if dice.random() < 0.9 else f"#{dice.randrange(1 << 24):06X}"
        notation = dice.choice(("", "", "rgb", "hex", "floats"))
        assert outcome(text, notation) == outcome(f" {text}", notation)
