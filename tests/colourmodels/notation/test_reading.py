"""Colour text in: CSS, and the other things that people paste."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import colourmodels as cm
from colourmodels.core.colour import from_bytes
from colourmodels.core.gamut_mapping import to_hex


def test_web_platform_tests(data):
    for case in json.loads((data / "css-colours.json").read_text(encoding="utf-8")):
        if not case["valid"]:
            with pytest.raises(ValueError, match=r"cannot read|empty"):
                cm.parse(case["input"], strict=True)
            continue
        for strict in (True, False):
            colour = cm.parse(case["input"], strict=strict)
            for got, want in zip((*colour.srgb, colour.alpha), (*case["srgb"], case["alpha"]), strict=True):
                assert abs(got - want) <= case["tolerance"] * max(1, abs(want)), case["input"]


PASTED = [
    "\u00a0#3A7BD5\u202f",
    "\ufeff#3a7bd5\u200b",
    "“#3a7bd5”",
    "'#3a7bd5';",
    "color: #3a7bd5;",
    "--brand-blue: #3a7bd5 !important;",
    '"accent": "#3a7bd5",',
    "# 3a7bd5",
    "3A7BD5",
    "0x3A7BD5",
    "58, 123, 213",
    "58,123,213",
    "58\t123\t213",
    "(58; 123; 213)",
    "[0.227, 0.482, 0.835]",
    "0,227; 0,482; 0,835",
    "22.7% 48.2% 83.5%",
    "RGB (58,\u00a0123, 213)",
    "hsl(214.8°, 64.9%, 53.1%)",
    "hsl(214.8, 64.9, 53.1)",
    "hsb(214.8, 72.8, 83.5)",
    "hsv(214.8° 72.8% 83.5%)",
    "hsv(0.835 0.728 214.8)",
    "YScH(0.446, 0.702, 168.1°)",
    "Color(0xFF3A7BD5)",
    "Color(red: 0.227, green: 0.482, blue: 0.835)",
]


@pytest.mark.parametrize("text", PASTED)
def test_what_people_paste(text):
    assert to_hex(cm.parse(text)) == "#3a7bd5"
    with pytest.raises(ValueError, match="cannot read"):
        cm.parse(text, strict=True)


def test_eight_digits_end_with_alpha():
    assert cm.parse("3a7bd580") == from_bytes(58, 123, 213, 128)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("#12345", "not 5"),
        ("#12g", "'g' is not a hex digit"),
        ("steelbleu", "did you mean steel blue"),
        ("rgb(1, 2)", "takes 3 values"),
        ("rgb(1 2 3", "closing bracket"),
        ("rgb(1 2 x)", "'x' is not a number"),
        ("rgb(calc(1 +2) 2 3)", "need a space on each side"),
        ("oklch(from red calc(l + 10%) c h)", "a number with a percentage"),
        ("oklch(from red l s h)", "one of the channels l, c, h, alpha"),
        ("color-mix(in rgb, red, blue)", "no space 'rgb'"),
        ("color-mix(in srgb, red 120%, blue)", "0% to 100%"),
        ("color-mix(in srgb longer hue, red, blue)", "srgb has no hue"),
        ("color-mix(in srgb, currentcolor, blue)", "depends on the page"),
        ("color-mix(in srgb, red, bleu)", "'bleu' is not a colour"),
        ("hsl(var(--primary))", r"var\(--primary\) has no fallback"),
        ("rgb(" + "calc(" * 70 + "1" + ")" * 70 + " 2 3)", "nested"),
        ("ButtonFace", "system colour"),
        ("darken(#3a7bd5, 10%)", "Sass"),
        ("translate(1, 2, 3)", "not a colour function"),
        ("bg-blue-500", "in a theme"),
        ("Colors.blue", "constant"),
        ('Color("Brand")', "elsewhere in its project"),
        ("QColor(58, 123, 213).darker()", "darker"),
        ("Color(red: 58, green: 0.482, blue: 213)", "some on 0 to 255"),
        ("R: 58 G: 123", "do not make up a colour"),
        ("&H8000000F&", "system colour"),
        ("cmyk(0, 150, 0, 0)", "0 to 100"),
        ("ysch(60 1 120)", "from 0 to 1"),
        ("#3a7bd5 150%", "0 to 100%"),
        ("color(--hsl 1 1 1)", "no space '--hsl'"),
        ("color(srgb 1e400 0 0)", "too large"),
        ("300, 0, 0", "0 to 255"),
        ("hsv(0 150% 100%)", "0% to 100%"),
        ("ych(0.5 -0.1 0.2)", "polar"),
        ("ysch(0.5 1 20 / 7)", "alpha"),
        ("x" * 10000, "at most 2,000"),
    ],
)
def test_a_fault_is_named(text, cause):
    with pytest.raises(ValueError, match=cause):
        cm.parse(text)


@given(
    st.text("#0123456789abcdefx.,%/ ()-+e;:°", max_size=24),
    st.sampled_from(["{}", "rgb({})", "hsv({})", "color(xyz {})"]),
)
def test_any_text_is_read_or_refused(text, frame):
    try:
        colour = cm.parse(frame.format(text))
    except ValueError as error:
        refusal = str(error)
    else:
        refusal = None
    assert (
        re.match("cannot read|the text is empty", refusal) if refusal else re.fullmatch("#[0-9a-f]{6}", to_hex(colour))
    )
