"""TOML, INI and property lists. 0.2, 0.4 and 0.8 of 255 are 51, 102 and 204, or #3366cc."""

import plistlib

import pytest

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.documents.reading_and_saving import colours, recoloured, text_of, warnings

TOML = """# red = "#3366cc"
when = 1979-05-27 07:32:00
note = '''a = "b", [c]'''
[colors.normal]
red = "#3366cc" # ours
"dim.red" = '#3366cc'
list = [
  ["#3366cc", 0x3366cc], # one
  { color = \"\"\"#3366cc\"\"\" },
]
[[bar]]
style = "bold fg:#3366cc"
"""


@pytest.mark.parametrize(
    ("name", "occurrence"),
    [
        ("normal.red", 2),
        ("normal.dim.red", 3),
        ("normal.list.0.0", 4),
        ("normal.list.0.1", 5),
        ("normal.list.1", 6),
        ("bar.0.style", 7),
    ],
)
def test_each_toml_value_is_changed_in_its_own_place(name, occurrence):
    pieces = TOML.split("3366cc")
    wanted = "3366cc".join(pieces[:occurrence]) + "ff0000" + "3366cc".join(pieces[occurrence:])
    assert text_of(recoloured(TOML, "a.toml", name, "red")) == wanted


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("3366cc", "cc6633"),
        ("#3366CC ; ours", "#CC6633 ; ours"),
        ('"#3366cc" # ours', '"#cc6633" # ours'),
        ("51,102,204", "204,102,51"),
        ("51, 102, 204, 255", "204, 102, 51, 255"),
        ("0 0 0", "204 102 51"),
    ],
)
@pytest.mark.parametrize("name", ["a.ini", "a.conf", "theme"])
def test_an_ini_value_keeps_its_notation(old, new, name):
    form = "; Ours\n[Colors:View]\nSize=1,2,3\nPage = {}\n[Colors:Other]\nPage = 1,2,3\n"
    assert list(colours(form.format(old), name)) == ["Colors:View.Page", "Colors:Other.Page"]
    assert text_of(recoloured(form.format(old), name, "Colors:View.Page", "#cc6633")) == form.format(new)


def test_a_code_of_digits_alone_is_known_by_its_neighbours():
    text = "[theme]\nsea=3366cc\nink=000000\n[build]\nnumber=123456\n"
    assert colours(text, "a.ini") == {"theme.sea": "#3366cc", "theme.ink": "#000000"}


def test_matplotlib_gets_no_hash_outside_quotes():
    text = "axes.facecolor: white  # ours\naxes.prop_cycle: cycler('color', ['3366cc', 'dd5522'])\n"
    assert text_of(recoloured(text, "a.mplstyle", "axes.facecolor", "red")) == text.replace("white", "ff0000")
    assert text_of(recoloured(text, "a.mplstyle", "axes.prop_cycle.2", "red")) == text.replace("dd5522", "ff0000")


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [("a = #3366cc\n", "a.toml", "TOML"), ("[a]\nb = 1\nb = #3366cc\n", "a.ini", "line 3 repeats a name")],
)
def test_a_file_that_the_library_refuses_is_searched_as_text(text, name, cause):
    assert list(colours(text, name).values()) == ["#3366cc"]
    assert cause in warnings(text, name)


@pytest.mark.parametrize("text", ["a = " + "[" * 5000, "[t]\n" + "a." * 5000 + "b = 1"], ids=["arrays", "keys"])
def test_deep_toml_is_refused(text):
    with pytest.raises(ValueError, match="limit of 64 levels"):
        read_palette(text.encode(), "a.toml")


def scheme(red, green, blue, alpha=1.0, space="sRGB", fmt=plistlib.FMT_XML):
    parts = {"Red": red, "Green": green, "Blue": blue, "Alpha": alpha}
    colour = {f"{name} Component": value for name, value in parts.items()} | {"Color Space": space}
    return plistlib.dumps({"Ansi 1 Color": colour}, fmt=fmt)


def test_iterm_components_are_read_and_written():
    assert colours(scheme(0.2, 0.4, 0.8, 0.2), "a") == {"Ansi 1 Color": "#3366cc33"}
    saving = recoloured(scheme(0.2, 0.4, 0.8, 0.2), "a", "Ansi 1 Color", "rgb(204 102 51 / 0.5)")
    assert text_of(saving).encode() == scheme(0.8, 0.4, 0.2, 0.5)


def test_p3_components_stay_p3():
    # CSS Color 4 gives these for the red of Display P3.
    colour = read_palette(scheme(1.0, 0.0, 0.0, space="P3"), "a")[0].swatches[0].colour
    assert colour.srgb == pytest.approx((1.093, -0.227, -0.150), abs=1e-3)
    saving = recoloured(scheme(1.0, 0.0, 0.0, space="P3"), "a", "Ansi 1 Color", "color(display-p3 0.2 0.4 0.8)")
    assert text_of(saving).encode() == scheme(0.2, 0.4, 0.8, space="P3")


def test_a_space_that_is_not_applied_stops_a_save():
    assert "'Calibrated'" in recoloured(scheme(0.2, 0.4, 0.8, space="Calibrated"), "a", "Ansi 1 Color", "red").losses[0]


def test_a_binary_list_is_read_but_not_changed():
    data = scheme(0.2, 0.4, 0.8, fmt=plistlib.FMT_BINARY)
    assert to_hex(read_palette(data, "a")[0].swatches[0].colour) == "#3366cc"
    assert "binary" in recoloured(data, "a", "Ansi 1 Color", "red").losses[0]
    with pytest.raises(ValueError, match="cut short or damaged"):
        read_palette(data[:-9], "a")


def test_a_binary_list_that_holds_itself_is_refused():
    loop = []
    loop.append(loop)
    with pytest.raises(ValueError, match="limit of 64 levels"):
        read_palette(plistlib.dumps(loop, fmt=plistlib.FMT_BINARY), "a")
