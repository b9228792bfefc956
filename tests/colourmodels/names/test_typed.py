"""Everyday names as input: where they work, and where they must not."""

import json

import pytest
from coloraide import Color
from coloraide.css.color_names import name2val_map

from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.read_write import read_palette
from colourmodels.names.everyday import survey_names
from colourmodels.names.typed import complete, typed_items


def codes(text):
    return [to_hex(item.readings[0].colour) for item in typed_items(text)]


@pytest.mark.parametrize(
    "text", ["warm grey", "Warm Gray", " WARMGREY\n", "warm-gray", "warm_grey", "warm   grey", '"warm\u00a0grey",']
)
def test_case_spacing_and_gray_make_no_difference(text):
    assert to_hex(parse(text)) == "#978a84"


def test_every_name_gives_the_surveys_colour_unless_css_has_it(data):
    survey = json.loads((data / "survey-names.json").read_bytes())
    for name in {entry.name for entry in survey_names()}:
        joined = name.replace(" ", "")
        expected = Color(joined).to_string(hex=True) if joined in name2val_map else survey[name]
        assert codes(name) == [expected], name


@pytest.mark.parametrize("name", ["sage", "dusty rose"])
def test_strict_takes_only_css(name):
    with pytest.raises(ValueError, match="cannot read"):
        parse(name, strict=True)


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("a.css", ":root { --a: #123456; --b: sage; }"),
        ("a.scss", "$a: #123456;\n$b: sage;"),
        ("a.json", '{"a": "#123456", "colour": "sage"}'),
        ("a.json", '{"a": {"$type": "color", "$value": "#123456"}, "b": {"$type": "color", "$value": "sage"}}'),
        ("a.yaml", 'a: "#123456"\ncolor: sage'),
        ("a.svg", '<svg><path fill="#123456"/><path fill="sage"/></svg>'),
        ("a.js", 'const colors = {a: "#123456", b: "sage"}'),
    ],
)
def test_files_never_use_them(file, text):
    palette, _ = read_palette(text.encode(), file)
    assert [to_hex(swatch.colour) for swatch in palette.swatches] == ["#123456"]


def test_lists():
    assert codes("olive green") == ["#677a04"]
    assert codes("olive\ngreen") == ["#808000", "#008000"]
    assert codes("sage, dusty rose; #fff") == ["#87ae73", "#c0737a", "#ffffff"]
    assert codes("red lime blue") == ["#ff0000", "#00ff00", "#0000ff"]


@pytest.mark.parametrize("text", ["sage rose", "stone blue", "linear-gradient(sage, red)", "puke", "dark"])
def test_an_unknown_phrase_is_not_split_into_names(text):
    with pytest.raises(ValueError, match="cannot read"):
        typed_items(text)


def test_a_slip_gets_a_suggestion():
    with pytest.raises(ValueError, match="did you mean dusty rose"):
        parse("dusty roze")


def test_completion():
    def names(text):
        return [offer.name for offer in complete(text, 60)]

    assert names("Sag")[:2] == ["sage", "sage green"]
    assert "dark sage" in names("sag")
    assert names("dustyro") == ["dusty rose"]
    assert names("warm gra") == names("warm gray") == ["warm grey"]
    assert "grape" in names("gra")
    assert names("rebecca") == ["rebeccapurple"]
    assert names("#fa") == names("rgb(") == names("") == names("lili") == []


def test_each_offer_shows_the_colour_that_its_name_gives():
    offers = [offer for letter in "abcdefghijklmnopqrstuvwxyz" for offer in complete(letter + " ", 1000)]
    assert len(offers) > 800
    assert [offer.name for offer in offers if parse(offer.name) != offer.colour] == []
