"""Tables in other models than RGB. In CSS Color 4, red is lab(54.29 80.8 69.89) and oklch(0.628 0.258 29.2)."""

import pytest

from colourmodels.core.colour import from_inks
from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.documents.reading_and_saving import colours, recoloured, text_of, warnings

NAME = "a.csv"


@pytest.mark.parametrize(
    "text",
    [
        "name,L,a,b\nA,54.29,80.8,69.89\n",
        "Name;L*;a*;b*\nA;54,29;80,8;69,89\n",
        "name,LAB_L,LAB_A,LAB_B\nA,54.29,80.8,69.89\n",
        "name,oklch L,oklch C,oklch H\nA,0.628,0.2577,29.23\n",
        "name,Hue,Saturation (%),Lightness (%)\nA,0,100,50\n",
        "b,name,a,L\n69.89,A,80.8,54.29\n",
        "name,H,S,B\nA,0°,100%,100%\n",
    ],
)
def test_columns_are_read_by_their_headings_and_written_the_same_way(text):
    assert colours(text, NAME) == {"A": "#ff0000"}
    assert warnings(text, NAME) == ""
    assert colours(text_of(recoloured(text, NAME, "A", "#3366cc")), NAME) == {"A": "#3366cc"}


def test_a_second_colour_in_the_same_model_is_no_copy():
    text = "name,L1,a1,b1,L2,a2,b2\nA,50,0,0,50.1,0,0\n"
    assert warnings(text, NAME).startswith("1 colour was left out")
    assert text_of(recoloured(text, NAME, "A", "black")).endswith("A,0,0,0,50.1,0,0\n")


def test_inks_stay_inks():
    text = "name,C,M,Y,K\nA,10,90,90,5\n"
    assert read_palette(text.encode(), NAME)[0].swatches[0].colour.inks == pytest.approx((0.1, 0.9, 0.9, 0.05))
    assert text_of(recoloured(text, NAME, "A", from_inks([1, 0.5, 0, 0.2]))) == "name,C,M,Y,K\nA,100,50,0,20\n"


def test_other_notations_follow_and_inks_are_named():
    form = 'name,hex,H,S,L,C,M,Y,K,as text\nA,{},{},60,50,75,50,0,20,"rgb({})"\n'
    saving = recoloured(form.format("#3366cc", 220, "51, 102, 204"), NAME, "A", "#cc6633")
    assert text_of(saving) == form.format("#cc6633", 20, "204, 102, 51")
    assert "the CMYK columns (line 2)" in saving.cautions[0]


@pytest.mark.parametrize(
    ("text", "cause"), [("name,X,Y,Z\nA,41,21,2\n", "'X', 'Y', 'Z'"), ("name,L (D65),a,b\nA,50,0,0\n", "D65")]
)
def test_a_heading_that_is_not_understood_is_named_and_stops_a_save(text, cause):
    assert cause in warnings(text, NAME)
    assert cause in recoloured(text, NAME, "A", "red").losses[0]
