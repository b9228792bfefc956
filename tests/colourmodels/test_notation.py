import json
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
        ("steelbleu", "did you mean steelblue"),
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
    exact = Color("srgb", [each / 255 for each in code]).convert(key).coords(nans=False)
    numbers = list(re.finditer(r"(?<=[( ])-?\d+(?:\.(\d+))?(%?)", text))
    assert len(numbers) == 3
    for number, value in zip(numbers, exact, strict=True):
        if number[1]:
            shorter = f"{value * (100 if number[2] else 1):.{len(number[1]) - 1}f}{number[2]}"
            channels = Color(text[: number.start()] + shorter + text[number.end() :]).convert("srgb").coords(nans=False)
            # Half-way between two codes, as in hsl(134 100% 50%), a reader may round either way.
            assert max(abs(channel * 255 - each) for channel, each in zip(channels, code, strict=True)) >= 0.4999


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
