"""Comments, unusual notations and computed colours, in text and programs that are in no palette format."""

import pytest

from tests.colourmodels.formats.editing import edit, plan, read


@pytest.mark.parametrize("path", ["kitty.conf", "Xresources"])
@pytest.mark.parametrize("marker", ["# ", "#", "; ", "! ", "// ", "  -- "])
def test_comment_lines_in_settings_are_skipped(marker, path):
    text = f"{marker}cursor #ffffff\nbackground #000000\nforeground #dddddd\n"
    colours, warnings = read(text, path)
    assert colours == {"background": "#000000", "foreground": "#dddddd"}
    assert "left out" not in warnings


def test_a_commented_out_setting_is_not_the_one_that_is_saved():
    text = "# background #ffffff\nbackground #000000\nforeground #dddddd\n"
    assert edit(text, "background", path="kitty.conf", colour="#123456") == text.replace("#000000", "#123456")


@pytest.mark.parametrize("line", ["#define sea #3366cc", "#3366cc sea", "--sea=#3366cc"])
def test_lines_that_only_start_like_comments_are_read(line):
    assert read(f"background #000000\n{line}\n", "a.conf")[0] == {"background": "#000000", "sea": "#3366cc"}


@pytest.mark.parametrize(
    ("path", "body"), [("a.md", "sand #ddcc99"), ("notes", "We use it with #ddcc99 on most pages.")]
)
def test_headings_are_not_comments(path, body):
    assert read(f"# Sea #3366cc\n\n{body}\n", path)[0]["Sea"] == "#3366cc"


@pytest.mark.parametrize(
    ("path", "line", "old", "colour", "new_colour", "new"),
    [
        ("Xresources", "*.color1: ", "rgb:cc/66/66", "#cc6666", "#12ab56", "rgb:12/ab/56"),
        ("Xresources", "*.color1: ", "rgb:CCCC/6666/6666", "#cc6666", "#12ab56", "rgb:1212/ABAB/5656"),
        ("Xresources", "*.color1: ", "rgb:c/6/6", "#cc6666", "#12ab56", "rgb:12/ab/56"),
        ("hypr.conf", "$color1 = ", "rgb(f38ba8)", "#f38ba8", "#12ab56", "rgb(12ab56)"),
        ("hypr.conf", "$color1 = ", "rgb(f38ba8)", "#f38ba8", "#12ab5680", "rgba(12ab5680)"),
        ("hypr.conf", "$color1 = ", "rgba(33ccffee)", "#33ccffee", "#12ab56", "rgba(12ab56ff)"),
    ],
)
def test_desktop_codes_are_read_and_saved_in_their_notation(path, line, old, colour, new_colour, new):
    text = f"{line}{old}\n"
    assert read(text, path)[0] == {"color1": colour}
    assert edit(text, "color1", path=path, colour=new_colour) == f"{line}{new}\n"


def test_bare_hex_that_is_all_letters_is_counted():
    warnings = read("color = 'aabbcc'\nsea = '#3366cc'\n", "a.py")[1]
    assert "1 colour was left out" in warnings
    assert "'aabbcc' (line 1)" in warnings


def test_a_copy_with_another_channel_is_counted():
    colours, warnings = read("val Brand = Color(0xFF3366CC)\nval Cp = Brand.copy(red = 1f)\n", "Color.kt")
    assert colours == {"Brand": "#3366cc"}
    assert "worked out when the program runs: 'Cp'" in warnings


@pytest.mark.parametrize("value", ["Color(0xFFCC3333)", "Brick"])
def test_a_copy_of_a_set_whose_roles_are_hues_is_read(value):
    text = f"val Brick = Color(0xFFCC3333)\nval warm = AppColors.usual.copy(red = {value})\n"
    assert read(text, "Color.kt")[0] == {"Brick": "#cc3333", "red": "#cc3333"}


@pytest.mark.parametrize("value", ["`${'#000000'}1f`", "`${'#000000'}${faint}`", "'#000000' + '1f'"])
def test_a_colour_with_digits_joined_to_it_is_a_guess(value):
    text = f"export const colors = {{ divider: {value} }};\n"
    assert "may change them, and was not applied: 'divider'" in read(text, "a.ts")[1]
    assert "may change them" in str(plan(text, "divider", path="a.ts", colour="#123456").in_place.losses)


def test_a_colour_in_a_template_with_nothing_joined_to_it_is_certain():
    assert "may change" not in read("export const colors = { line: `1px ${'#000000'} solid` };\n", "a.ts")[1]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Color(0x33, 0x66, 0xCC)", "Color(0x0A, 0xBC, 0x56)"),
        ("Color(0x33, 102, 0xcc, 0xff)", "Color(0x0a, 188, 0x56, 0xff)"),
        ("Color.argb(0xFF, 0x33, 0x66, 0xCC)", "Color.argb(0xFF, 0x0A, 0xBC, 0x56)"),
        ("Color(0xFF_33_66_CC)", "Color(0xFF_0A_BC_56)"),
        ("Color(0xff_3366cc)", "Color(0xff_0abc56)"),
        ("Color(4_281_558_732)", "Color(4_278_893_654)"),
    ],
)
def test_kotlin_numbers_are_saved_in_their_own_style(old, new):
    assert edit(f"val Sea = {old}\n", "Sea", path="Color.kt", colour="#0abc56") == f"val Sea = {new}\n"
