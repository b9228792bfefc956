"""Tables whose rows repeat a colour as numbers, or hold several colours."""

import pytest

from tests.colourmodels.formats.editing import edit, plan, read

STEPS = "Family,50,100,500\nblue,#eff6ff,#dbeafe,#3b82f6\n"
MODES = "Token,Light,Dark,Notes\ntext,#111111,#EEEEEE,Body\n"


@pytest.mark.parametrize(
    ("heading", "old", "new"),
    [
        ("RGB", '"51, 102, 204"', '"255, 0, 0"'),
        ("RGB", "51/102/204", "255/0/0"),
        ("HSL", "220 60% 50%", "0 100% 50%"),
    ],
)
def test_a_list_of_numbers_follows_its_colour(heading, old, new):
    text = f"Name,Hex,{heading}\nSea,#3366CC,{old}\n"
    assert edit(text, "Sea", path="a.csv", colour="red") == f"Name,Hex,{heading}\nSea,#FF0000,{new}\n"


def test_numbers_that_cannot_follow_are_named():
    saving = plan("Name,Hex,CMYK\nSea,#3366CC,75/50/0/20\n", "Sea", path="a.csv", colour="red").in_place
    assert "'CMYK' (line 2)" in saving.cautions[0]
    assert b"75/50/0/20" in saving.data


def test_headings_are_steps():
    assert read(STEPS, "a.csv") == ({"blue-50": "#eff6ff", "blue-100": "#dbeafe", "blue-500": "#3b82f6"}, "")
    assert edit(STEPS, "blue-100", path="a.csv", colour="#112233") == STEPS.replace("#dbeafe", "#112233")


def test_steps_may_run_down_the_rows():
    assert list(read("Step,blue,red\n50,#eff6ff,#fef2f2\n", "a.csv")[0]) == ["blue-50", "red-50"]


def test_headings_are_modes():
    assert read(MODES, "a.csv")[0] == {"text light": "#111111", "text dark": "#eeeeee"}
    assert edit(MODES, "text", path="a.csv", mode="dark", colour="#ddccbb") == MODES.replace("#EEEEEE", "#DDCCBB")


def test_light_and_dark_beside_another_heading_are_shades():
    text = "Colour,Light,Main,Dark\nsea,#99bbff,#3366cc,#112244\n"
    assert list(read(text, "a.csv")[0]) == ["sea-Light", "sea-Main", "sea-Dark"]


def test_a_bad_cell_is_named_and_a_blank_one_is_passed_over():
    colours, warnings = read(STEPS + "red,,oops,#ef4444\n", "a.csv")
    assert list(colours)[3:] == ["red-500"]
    assert "'red-100' (line 3)" in warnings


def test_a_last_row_that_is_cut_short_is_refused():
    with pytest.raises(ValueError, match="line 3: the last row is cut short"):
        read(STEPS + "red,#fef", "a.csv")
