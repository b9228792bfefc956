"""An edit to a program is what its author would have typed, or else it asks first."""

import pytest

from tests.colourmodels.formats.programs.program_edits import setting

SEA = "val Sea = Color(0xFF3366CC)\n"


@pytest.mark.parametrize(
    ("name", "start", "old", "colour", "new"),
    [
        ("a.kt", SEA, "Sea", "red", "Color(0xFFFF0000)"),
        ("a.kt", SEA, "Color.White", "#ff000080", "Color(0x80FF0000)"),
        ("a.kt", SEA, "Sea.copy(alpha = 0.5f)", "rgb(51 102 204 / 0.2)", "Sea.copy(alpha = 0.2f)"),
        ("a.kt", SEA, "Sea.copy(alpha = 0.5f)", "rgb(255 0 0 / 0.5)", "Color(0xFFFF0000).copy(alpha = 0.5f)"),
        ("a.kt", SEA, "Sea.toArgb()", "red", "Color(0xFFFF0000).toArgb()"),
        ("a.dart", "const n = 0xFF3366CC; var sea = Color(n);\n", "sea", "red", "Color(0xFFFF0000)"),
        ("a.dart", "", f"Color({0xFF3366CC})", "red", f"Color({0xFFFF0000})"),
        ("a.swift", "", "UIColor(rgba: 0x3366cc80)", "#ff000040", "UIColor(rgba: 0xff000040)"),
        ("a.swift", "", "UIColor(rgba: 0xffffffff)", "#ff000040", "UIColor(rgba: 0xff000040)"),
        ("a.swift", "", 'UIColor(argb: "#ffffffff")', "#ff000040", 'UIColor(argb: "#40ff0000")'),
        ("a.swift", "", "UIColor.white", "red", "UIColor(red: 1.000, green: 0.000, blue: 0.000, alpha: 1)"),
        ("a.ts", 'const sea = { 5: "rgb(1, 2, 3)" }\n', "sea[5]", "red", '"rgb(255, 0, 0)"'),
        ("a.ts", "", "'#3366cc80'", "#ff000040", "'#ff000040'"),
    ],
)
def test_a_value_keeps_its_notation_and_type(name, start, old, colour, new):
    saving = setting(f"{start}var link = {old}\n", name, "link", colour)
    assert saving.losses == []
    assert saving.data.decode() == f"{start}var link = {new}\n"


def test_an_edit_to_a_source_leaves_its_references():
    text = SEA + "val Night = darkColorScheme(primary = Sea, scrim = Sea.copy(alpha = 0.5f))"
    saving = setting(text, "a.kt", "Sea", "red")
    assert saving.data.decode() == text.replace("3366CC", "FF0000")
    assert (saving.losses, saving.cautions) == ([], [])


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("{\n  ...sea,\n  main: '#000'\n}", "{\n  ...sea,\n  link: '#f00',\n  main: '#000'\n}"),
        ("{ ...sea }", "{ ...sea, link: '#f00' }"),
        ("{ link }", "{ link: '#f00' }"),
    ],
)
def test_a_spread_or_shorthand_colour_gets_a_key_of_its_own(old, new):
    start = "const link = '#222'\nconst sea = { link: '#111' }\nconst info = "
    assert setting(start + old, "a.js", "info.link", "red").data.decode() == start + new


def test_a_colour_that_comes_with_a_whole_object_names_that_object():
    saving = setting("const sea = { 5: '#111' }; const colors = { info: sea }", "a.js", "info.5", "red")
    assert not saving.is_complete
    assert "the whole of 'sea'" in saving.losses[0]


def test_a_swift_constant_of_unknown_type_is_not_replaced():
    assert not setting("import SwiftUI\nlet a: UIColor = .white", "a.swift", "a", "red").is_complete


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.swift", 'let a = Color(hex: "3366cc80")'),
        ("a.swift", "let a = Color(hex: 0x803366cc)"),
        ("a.kt", 'val a = "#803366CC"'),
        ("a.kt", "val a = Color(0x3366CC)"),
        ("a.kt", "val a = Color(0xFF3366CC).compositeOver(b)"),
        ("a.cs", "var a = new Color(0, 1, 0);"),
        ("a.conf", "a = #3366cc80"),
        ("a.ts", "const a = lighten('#3366cc', 0.2)"),
        ("a.ts", "const a = '#3366cc' + '80'"),
        ("a.ts", "const a = { color: '#3366cc', opacity: 0.5 }"),
        ("a.xaml", '<Brush x:Key="a" Color="#3366CC" Opacity="0.5"/>'),
    ],
)
def test_a_doubtful_colour_is_not_saved_without_agreement(name, text):
    assert "may not mean what it should" in setting(text, name, "1", "red").losses[0]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.kt", 'val a = "#803366CC".toColorInt()'),
        ("a.xaml", '<Color x:Key="a">#803366CC</Color>'),
        ("a.swift", "".join(f"let c{digit} = Color(hex: 0xFF3366C{digit})\n" for digit in range(3))),
    ],
)
def test_a_file_may_settle_its_own_order(name, text):
    assert setting(text, name, "1", "red").losses == []


@pytest.mark.parametrize(
    ("name", "text", "copy"),
    [
        ("a.js", "x = { sea: '#3366cc',\nglow: '0 0 2px #3366cc' }", "'glow' (line 2)"),
        ("a.dart", "var sea = MaterialColor(0xFF3366CC, {\n500: Color(0xFF3366CC)});", "'500' (line 2)"),
        ("a.swift", "// #3366CC\nlet sea = Color(red: 0.2, green: 0.4, blue: 0.8)", "a comment (line 1)"),
        ("a.conf", "sea = #3366cc\nlink = #3366cc", "'#3366cc' (line 2)"),
    ],
)
def test_copies_that_stay_are_named(name, text, copy):
    assert copy in setting(text, name, "sea", "red").cautions[0]


def test_bare_channels_change_with_their_colour():
    text = "const sea = '#3366cc'; const palette = { link: sea, linkChannel: '51 102 204' }"
    saved = setting(text, "a.js", "sea", "#ff0001").data.decode()
    assert saved == "const sea = '#ff0001'; const palette = { link: sea, linkChannel: '255 0 1' }"
