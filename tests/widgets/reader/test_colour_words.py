"""Plain names for colours, against CSS's, by which the limits between them were set."""

import re

import pytest
from coloraide import Color
from coloraide.css.color_names import name2val_map
from hypothesis import given
from hypothesis import strategies as st

from colourmodels.core.colour import Colour, from_bytes, from_inks
from widgets.reader.colour_words import colour_name, colour_words

# What else a word in a CSS name may fairly be called, since many of those colours lie between two.
_FAMILIES = {
    "red": "red",
    "orange": "orange",
    "yellow": "yellow",
    "green": "green|olive",
    "blue": "blue|bluish",
    "purple": "purple",
    "violet": "purple|magenta",
    "pink": "pink",
    "cyan": "cyan|teal",
    "turquoise": "cyan|teal",
    "magenta": "magenta|purple",
    "gray": "grey",
    "white": "white|beige",
    "black": "black",
}
# X11's names for these are at odds with how they look: a red-violet is pink, and a blue-green teal.
_MISNAMED = {"mediumvioletred", "palevioletred", "lightseagreen", "cadetblue", "powderblue", "darkslategray"}


@pytest.mark.parametrize("word", _FAMILIES)
def test_css_names_end_in_the_family_that_we_name(word):
    named = {name: rgb for name, rgb in name2val_map.items() if name.endswith(word) and name not in _MISNAMED}
    ours = {name: colour_name(from_bytes(*rgb)) for name, rgb in named.items()}
    assert ours
    assert {name: said for name, said in ours.items() if not re.search(_FAMILIES[word], said)} == {}


@pytest.mark.parametrize("name", ["brown", "olive", "teal", "beige"])
def test_names_that_depend_on_lightness(name):
    css = {"brown": "saddlebrown", "beige": "wheat"}.get(name, name)
    assert name in colour_name(from_bytes(*name2val_map[css]))


@pytest.mark.parametrize("family", ["red", "green", "blue", "pink", "gray"])
def test_light_and_dark_follow_css(family):
    for shade, words in (("light", "light|pale|^pink"), ("dark", "dark")):
        # CSS's dark grey is lighter than its grey.
        if shade + family in name2val_map and shade + family != "darkgray":
            assert re.search(words, colour_name(from_bytes(*name2val_map[shade + family])))


def test_the_code_hides_nothing():
    assert colour_words(from_bytes(232, 89, 12)) == "vivid orange, #e8590c"
    assert colour_words(Colour((0, 0, 0), 0.4)) == "black, #000000, 40% opaque"
    green = Color("display-p3", [0, 1, 0]).convert("srgb")
    nearest = green.clone().fit(method="oklch-chroma").to_string(hex=True)
    assert re.fullmatch(
        rf".*vivid green, oklch\(.*\), outside sRGB, nearest {nearest}", colour_words(Colour(green[:3]))
    )
    assert re.fullmatch(r"vivid cyan, .*cmyk.*, #00ffff", colour_words(from_inks([1, 0, 0, 0])))


@given(st.tuples(*[st.floats(-0.5, 1.5)] * 3))
def test_every_colour_has_a_short_name(srgb):
    assert re.fullmatch(r"[a-z-]+( [a-z-]+){0,2}", colour_name(Colour(srgb)))


@given(st.floats(0, 1))
def test_a_grey_has_no_hue(level):
    assert colour_name(Colour((level,) * 3)) in ("black", "dark grey", "grey", "light grey", "white")
