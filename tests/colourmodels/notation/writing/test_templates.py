"""Notations that people write for themselves."""

import colorsys
import re

import numpy as np
import pytest
from coloraide import Color

from colourmodels import Colour, parse
from colourmodels.core.colour import from_bytes
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.notation.writing.notations import find_notation, write
from colourmodels.notation.writing.templates import FIELD_SETS, parse_template

BLUE = parse("#3a7bd580")


@pytest.mark.parametrize(
    ("template", "text"),
    [
        ("{r},{g},{b},{a}", "58,123,213,128"),
        ("Color(red: {red:.3f}, green: {green:1}, {blue}f)", "Color(red: 0.227, green: 0.5, 0.835f)"),
        ("0x{AA}{HEX} &h{bb}{gg}{rr} #{hex}", "0x803A7BD5 &hd57b3a #3a7bd5"),
        ("{r: {r}, g:{g}, { {b} }} {{a}}", "{r: 58, g:123, { 213 }} {128}"),
        ("{opacity}% {alpha:2} 100%s \\1", "50.2% 0.50 100%s \\1"),
    ],
)
def test_fields_are_filled_and_all_else_is_copied(template, text):
    assert write(BLUE, template) == text


def test_fractions_keep_their_point_and_zero_has_no_sign():
    assert write(parse("red"), "{red} {green} {hsl.s} {hsl.h}") == "1.0 0.0 100 0"
    assert write(parse("#777"), "{lab.a:1} {lab.b:1}") == "0.0 0.0"


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("{oklch.l:6} {oklch.c:6} {oklch.h:6}", Color("#3a7bd5").convert("oklch")[:3]),
        ("{lab.l:6} {lab.a:6} {lab.b:6}", Color("#3a7bd5").convert("lab")[:3]),
        ("{p3.r:6} {p3.g:6} {p3.b:6}", Color("#3a7bd5").convert("display-p3")[:3]),
        ("{linear.r:6} {linear.g:6} {linear.b:6}", Color("#3a7bd5").convert("srgb-linear")[:3]),
        ("{hsl.h:6} {hsl.l:6} {hsl.s:6}", np.multiply(colorsys.rgb_to_hls(*BLUE.srgb), (360, 100, 100))),
        ("{hsb.h:6} {hsb.s:6} {hsb.b:6}", np.multiply(colorsys.rgb_to_hsv(*BLUE.srgb), (360, 100, 100))),
    ],
)
def test_each_space_against_another_library(template, expected):
    assert list(map(float, write(BLUE, template).split())) == pytest.approx(expected, abs=1e-5)


def test_a_wide_colour_is_kept_or_gets_its_fallback():
    green = parse("color(display-p3 0 1 0)")
    assert write(green, "{p3.r} {p3.g} {p3.b} #{hex}") == f"0.0 1.0 0.0 {to_hex(green)}"
    assert [find_notation(key).srgb_only for key in ("{hsl.h}", "{r}{p3.r}")] == [True, False]


@pytest.mark.parametrize("fields", [list(known.fields) for known in FIELD_SETS if len(known.fields) > 1], ids=str)
def test_what_is_written_reads_back_as_the_same_code(fields):
    template = "f(" + ", ".join(f"{{{name}}}" for name in reversed(fields)) + ")"
    random = np.random.default_rng(1)
    for codes in [*random.integers(0, 256, (150, 3)).tolist(), *random.choice([0, 1, 254, 255], (50, 3)).tolist()]:
        colour = from_bytes(*codes)
        assert to_hex(parse_template(template).read(write(colour, template))) == to_hex(colour)


@pytest.mark.parametrize(
    ("template", "text"),
    [
        ("{r} {g} {b}", "1 2 300"),
        ("{r} {g} {b}", "123"),
        ("{r} {g}", "1 2"),
        ("{r} {g} {b} #{hex}", "1 2 3 #ffffff"),
        ("{r} {g} {b} {lab.l}", "1 2 3 4"),
        ("{lab.l} {lab.a} {lab.b}", "1e999 0 0"),
    ],
)
def test_text_that_does_not_settle_a_colour_is_not_read(template, text):
    assert parse_template(template).read(text) is None


def test_reading_allows_for_spaces_and_case():
    assert parse_template("BGR({b}, {g}, {r})").read(" bgr( 255,0 , 0)") == Colour((0, 0, 1))


@pytest.mark.parametrize(
    ("template", "message"),
    [
        ("{gren}", "there is no field 'gren'; did you mean {green}?"),
        ("{r.__class__}", "there is no field"),
        ("{0} {r[0]} {r!r}", "has no field"),
        ("{r:99999999}", "0 to 9 decimals"),
        ("{rr:2}", "has no decimals"),
        ("{hex:2}", "with no decimals"),
        ("({r}, {g, {b})", "{g needs its closing brace"),
        ("{r}\n", "one line"),
        ("{r}" * 101, "the limit is 300"),
    ],
)
def test_faults_are_named(template, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        parse_template(template)
