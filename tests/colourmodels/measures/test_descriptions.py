"""Plain words for colours, against the names of CSS and of the survey, by which the limits between them were set."""

import json
import re

import pytest
from coloraide.css.color_names import name2val_map
from hypothesis import given
from hypothesis import strategies as st

from colourmodels import model, parse
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.measures.descriptions import describe_colour

# What else a word in a CSS name may fairly be called, since many of those colours lie between two.
_FAMILIES = {
    "red": "red",
    "orange": "orange",
    "yellow": "yellow",
    "green": "green|olive",
    "blue": "blue|bluish",
    "purple": "purple",
    "violet": "purple|purplish",
    "pink": "pink",
    "cyan": "blue-green|pale blue",
    "turquoise": "blue-green|pale blue",
    "magenta": "purple|purplish pink",
    "gray": "grey",
    "white": "white|beige|cream",
    "black": "black",
}
# X11's names for these are at odds with how they look: a red-violet is pink, and a blue-green teal.
_MISNAMED = {"mediumvioletred", "palevioletred", "cadetblue", "powderblue", "darkslategray"}


@pytest.mark.parametrize("word", _FAMILIES)
def test_css_names_end_in_the_family_that_we_name(word):
    named = {name: rgb for name, rgb in name2val_map.items() if name.endswith(word) and name not in _MISNAMED}
    ours = {name: describe_colour(from_bytes(*rgb)) for name, rgb in named.items()}
    assert ours
    assert {name: said for name, said in ours.items() if not re.search(_FAMILIES[word], said)} == {}


@pytest.mark.parametrize("name", ["brown", "olive", "beige"])
def test_names_that_depend_on_lightness(name):
    css = {"brown": "saddlebrown", "beige": "wheat"}.get(name, name)
    assert name in describe_colour(from_bytes(*name2val_map[css]))


@pytest.mark.parametrize("family", ["red", "green", "blue", "pink", "gray"])
def test_light_and_dark_follow_css(family):
    for shade, words in (("light", "light|pale|^pink"), ("dark", "dark")):
        # CSS's dark grey is lighter than its grey.
        if shade + family in name2val_map and shade + family != "darkgray":
            assert re.search(words, describe_colour(from_bytes(*name2val_map[shade + family])))


@given(st.tuples(*[st.floats(-0.5, 1.5)] * 3))
def test_every_colour_has_a_short_name(srgb):
    assert re.fullmatch(r"[a-z-]+( [a-z-]+){0,4}", describe_colour(Colour(srgb)))


@given(st.floats(0, 1))
def test_a_grey_has_no_hue(level):
    assert describe_colour(Colour((level,) * 3)) in (
        "black",
        "very dark grey",
        "dark grey",
        "grey",
        "light grey",
        "white",
    )


def test_every_hue_has_a_family_at_every_lightness():
    for h in range(360):
        for l, c in ((0.2, 0.05), (0.45, 0.1), (0.6, 0.2), (0.7, 0.05), (0.9, 0.12), (1.1, 0.4)):
            assert describe_colour(Colour(model("oklch").to_rgb((l, c, h + 0.5)).tolist()))


def test_alpha_is_mentioned():
    assert describe_colour(Colour((0, 0, 0), 0.5)) == "translucent black"
    assert describe_colour(Colour((1, 0, 0), 0)) == "transparent"


def test_the_basic_word_is_the_one_that_people_chose(data):
    basic = ("red", "orange", "yellow", "green", "blue", "purple", "pink", "brown", "grey", "black", "white")
    survey = json.loads((data / "survey-names.json").read_bytes())
    pairs = [(name.split()[-1], describe_colour(parse(code))) for name, code in survey.items()]
    pairs = [(word, said) for word, said in pairs if word in basic]
    assert len(pairs) == 558
    assert sum(re.split("[ -]", said)[-1] == word for word, said in pairs) >= 490
    # As when "blue grey" is called greyish blue.
    assert sum(word[:5] in said for word, said in pairs) >= 520
