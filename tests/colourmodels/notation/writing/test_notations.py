"""Colour text out. Notations that are confined to sRGB write the colour after CSS gamut mapping."""

import re

import pytest
from coloraide import Color
from hypothesis import example, given
from hypothesis import strategies as st

import colourmodels as cm
from colourmodels.core.colour import from_bytes, in_gamut, to_byte
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.notation.writing.notations import notations, write

BLUE = from_bytes(58, 123, 213)
byte = st.one_of(st.sampled_from([0, 1, 254, 255]), st.integers(0, 255))
codes = st.tuples(byte, byte, byte)


@pytest.mark.parametrize("key", [key for key in notations() if key != "name"])
@given(codes, st.sampled_from([255, 0, 1, 128, 254]))
@example((0, 0xDA, 255), 255)
@example((0, 0, 255), 255)
@example((255, 255, 0), 255)
def test_text_comes_back_as_the_same_colour(key, code, alpha):
    colour = cm.parse(write(from_bytes(*code, alpha), key))
    assert in_gamut(colour)
    assert (*map(to_byte, colour.srgb), to_byte(colour.alpha)) == (*code, alpha)


@pytest.mark.parametrize("key", ["oklch", "lab", "hsl", "display-p3"])
@given(codes)
@example((0, 0xDA, 255))
@example((0, 0, 255))
def test_no_digit_is_spare(key, code):
    def by_coloraide(text):
        return tuple(round(channel * 255) for channel in Color(text).convert("srgb").coords(nans=False))

    text = write(from_bytes(*code), key)
    assert by_coloraide(text) == code
    exact = Color("srgb", [channel / 255 for channel in code]).convert(key).coords(nans=False)
    numbers = list(re.finditer(r"(?<=[( ])-?\d+(?:\.(\d+))?(%?)", text))
    assert len(numbers) == 3
    for number, value in zip(numbers, exact, strict=True):
        if number[1]:
            shorter = f"{value * (100 if number[2] else 1):.{len(number[1]) - 1}f}{number[2]}"
            channels = Color(text[: number.start()] + shorter + text[number.end() :]).convert("srgb").coords(nans=False)
            # Half-way between two codes, as in hsl(134 100% 50%), a reader may round either way.
            assert max(abs(channel * 255 - wanted) for channel, wanted in zip(channels, code, strict=True)) >= 0.4999


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("hex-bare-upper", "3A7BD5"),
        ("rgb", "rgb(58 123 213)"),
        ("rgb-commas", "rgb(58, 123, 213)"),
        ("android", "Color(0xFF3A7BD5)"),
        ("floats", "0.227, 0.482, 0.835"),
        ("swiftui", "Color(red: 0.227, green: 0.482, blue: 0.835)"),
    ],
)
def test_known_texts(key, text):
    assert write(BLUE, key) == text


def test_round_numbers_and_wide_colours_are_kept():
    for text, key in (("oklch(0.7 0.3 150 / 0.5)", "oklch"), ("color(display-p3 1 0 0)", "display-p3")):
        assert write(cm.parse(text), key) == text


def test_hex_of_a_wide_colour_is_its_css_mapping():
    text = "oklch(0.7 0.3 150)"
    assert to_hex(cm.parse(text)) == Color(text).convert("srgb").to_string(hex=True, fit="oklch-chroma")


def test_nearest_name():
    assert write(from_bytes(254, 100, 70), "name") == "tomato"


def test_rgb_and_hex_give_the_very_same_colour():
    assert all(cm.parse(f"rgb({code} 0 0)") == cm.parse(f"#{code:02x}0000") for code in range(256))
