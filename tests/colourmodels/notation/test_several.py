"""Several colours in one text: a list, an array, a gradient's stops, or the address of a palette."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from colourmodels.core.colour import from_bytes
from colourmodels.notation.several import MOST_LISTED, colours_in
from tests.colourmodels.notation.codes import byte, code_of

codes = st.tuples(byte, byte, byte)


@pytest.mark.parametrize(
    "text",
    [
        "#264653, #2a9d8f",
        "264653 2a9d8f",
        "264653-2a9d8f",
        "264653 #2a9d8f",
        "- #264653\r\n- #2A9D8F\r\n",
        "38, 70, 83\n42, 157, 143",
        "38,70,83 42,157,143",
        "rgb(38, 70, 83) rgb(42 157 143)",
        "const colours = [\n  '#264653', // dark\n  '#2a9d8f',\n];",
        "[(38, 70, 83), (42, 157, 143)]",
        "listOf(Color(0xFF264653), Color(0xFF2A9D8F))",
        "--a: #264653; --b: #2a9d8f;",
        "background: linear-gradient(to right, #264653 0%, 30%, rgb(42, 157, 143) 100%);",
        "https://coolors.co/264653-2a9d8f",
        "coolors.co/palette/264653-2a9d8f?ref=1",
        "https://colorhunt.co/palette/2646532a9d8f",
    ],
)
def test_several_colours(text):
    assert colours_in(text) == [from_bytes(0x26, 0x46, 0x53), from_bytes(0x2A, 0x9D, 0x8F)]


@given(st.lists(codes, min_size=1, max_size=6), st.sampled_from([" ", ", ", ",", "\n", ";", "\t", ",\r\n"]), st.data())
def test_any_list_comes_back(listed, separator, drawn):
    forms = st.sampled_from(["#{:02x}{:02x}{:02x}", "'#{:02X}{:02X}{:02X}'", "rgb({}, {}, {})", "QColor({}, {}, {})"])
    text = separator.join(drawn.draw(forms).format(*code) for code in listed)
    assert [code_of(colour) for colour in colours_in(text)] == [[*code, 255] for code in listed]


def test_a_colours_name_before_a_hex_colour_is_no_caption():
    assert colours_in("red lime #0000ff") == [from_bytes(255, 0, 0), from_bytes(0, 255, 0), from_bytes(0, 0, 255)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("#f00, #0f0, bleu", "colour 3 of the list.*did you mean blue"),
        ("100 200 300", "0 to 255"),
        ("a shopping list", "^cannot read 'a shopping list'"),
        ("https://example.com/orders/123456", "no colours written in it"),
        pytest.param("#fff " * (MOST_LISTED + 1), "at most 10,000", id="too many"),
    ],
)
def test_what_is_no_list_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        colours_in(text)
