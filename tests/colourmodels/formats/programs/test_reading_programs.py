"""What a program's colours are called, what they refer to, and what is said of those that cannot be known."""

import pytest

from colourmodels import parse
from colourmodels.formats.common.errors import LimitError, NoColoursError
from colourmodels.formats.read_write import read_palette
from colourmodels.notation.reading import readings_of
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.lookup import find_swatch
from colourmodels.palettes.modes import identity
from tests.colourmodels.formats.programs.program_edits import listed, swatches, warned

HARD = {
    "theme-refs.ts": [
        "sea.500 #3366cc",
        "light.primary #3366cc (light) = sea.500",
        "light.text #102030 (light)",
        "dark.primary #3366cc (dark) = sea.500",
        "dark.text #eeddaa (dark)",
    ],
    "Scheme.kt": [
        "Sea #3366cc",
        "primary #3366cc (light) = Sea",
        "onPrimary #ffffff (light)",
        "background #ffffff (light)",
        "primary #3366cc (dark) = Sea",
        "background #101010 (dark)",
    ],
    "modes-in-names.kt": [
        "md_theme_light_primary #eeeeee (light)",
        "md_theme_light_onPrimary #ffffff (light)",
        "md_theme_dark_primary #88aaff (dark)",
        "md_theme_dark_onPrimary #102030 (dark)",
    ],
    "rgba-label.swift": ["veil #3366cc80", "sea #3366cc"],
    "shadows.config.js": ["sea #3366cc", "boxShadow.card #0000001a"],
}


@pytest.mark.parametrize(("name", "expected"), HARD.items())
def test_hard_files(data, name, expected):
    text = (data / "hard" / name).read_text()
    assert listed(text, name) == expected
    assert "left out" not in warned(text, name)


@pytest.mark.parametrize(
    ("name", "text", "last"),
    [
        ("a.ts", "const c = { sea: '#3366cc' } as const; export const link: string = c['sea']", "link = c.sea"),
        ("a.ts", "const c: Record<string, string> = { sea: '#3366cc' }; const t = { x: { ...c } }", "t.x.sea = c.sea"),
        ("a.js", "const c = { 500: '#3366cc' }; module.exports = { colors: { main: c } }", "main.500 = c.500"),
        ("a.js", "const c = ['#000', '#3366cc']\nconst link = c[1]", "link = c.1"),
        ("a.js", "x = { colors: { sea: { 1: '#3366cc' }, link: 'sea.1' } }", "link = sea.1"),
        ("a.js", "x = { palette: { sea: { 1: '#3366cc' }, link: 'var(--mui-palette-sea-1)' } }", "link = sea.1"),
        ("a.kt", "class A { companion object { val Sea = Color(0xFF3366CC) } }\nval Link = A.Sea", "Link = Sea"),
        ("a.swift", "extension Color { static let sea = Color(hex: 0x3366cc) }\nlet link: Color = .sea", "link = sea"),
        ("a.dart", "const int _sea = 0xFF3366CC; Color get link => const Color(_sea);", "link = _sea"),
        ("a.ts", "const t = { c: { sea: '#3366cc' } }; const { c: own } = t; const link = own.sea", "link = t.c.sea"),
        ("a.lua", "local M = {}\nM.base = { sea = '#3366cc' }\nM.ui = { link = M.base.sea }", "link = sea"),
        ("a.cs", "Color Sea { get; } = Color.FromRgb(51, 102, 204); Color Link => Sea;", "Link = Sea"),
        ("a.py", "class A:\n    SEA = '#3366cc'\n\nclass B:\n    LINK = A.SEA\n", "LINK = SEA"),
    ],
)
def test_a_reference_is_an_alias(name, text, last):
    assert listed(text, name)[-1] == last.replace(" = ", " #3366cc = ")


def test_a_key_after_a_spread_overrides_it():
    text = "const a = { x: '#111', y: '#222' }; const b = { ...a, y: '#333' }"
    assert listed(text, "a.js")[2:] == ["b.x #111111 = a.x", "b.y #333333"]


def test_a_parameter_hides_a_constant():
    text = "val sea = Color(0xFF3366CC)\nfun scheme(sea: Color) = lightColorScheme(primary = sea)"
    assert listed(text, "a.kt") == ["sea #3366cc"]


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [
        ("a.kt", "Color.DarkGray", "#444444"),
        ("a.kt", "Color.Black.copy(alpha = 0.2f)", "#00000033"),
        ("a.dart", "Colors.black87", "#000000dd"),
        ("a.dart", "Colors.white.withAlpha(51)", "#ffffff33"),
        ("a.swift", "Color.white.opacity(0.2)", "#ffffff33"),
        ("a.swift", "Color(hex: 0x3366cc)\n    .opacity(0.2)", "#3366cc33"),
        ("a.ts", "alpha('#3366cc', 0.2)", "#3366cc33"),
    ],
)
def test_constants_and_opacities(name, value, expected):
    assert listed(f"var a = {value}", name) == [f"a {expected}"]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.kt", "val bg: Color\n  @Composable get() = if (!isSystemInDarkTheme()) Color.White else Color.Black"),
        ("a.swift", "let bg = Color(light: .white, dark: Color(hex: 0x000000))"),
        ("a.swift", "let bg = UIColor { $0.userInterfaceStyle == .dark ? UIColor.black : UIColor.white }"),
        ("a.swift", "let bg = UIColor { switch $0.style {\ncase .dark:\n return .black\ndefault:\n return .white } }"),
        ("a.dart", "var a = ColorScheme.light(bg: Colors.white); var b = ColorScheme.dark(bg: Colors.black);"),
        ("a.ts", "const f = (mode) => ({ bg: '#fff', ...(mode === 'dark' && { bg: '#000' }) })"),
        ("a.ts", "const colors = { bg: { default: '#fff', _dark: '#000' } }"),
        ("a.ts", "const colors = { bg: mode('#fff', '#000')(props) }"),
        ("a.ts", "const lightColors = { bg: '#fff' }; const darkColors = { bg: '#000' }"),
        ("a.py", "class Light:\n    bg = '#fff'\nclass Dark:\n    bg = '#000'\n"),
    ],
)
def test_ways_of_writing_two_themes(name, text):
    found = {(identity(swatch)[0], swatch.mode, write(swatch.colour)) for swatch in swatches(text, name)}
    assert found == {("bg", "light", "#ffffff"), ("bg", "dark", "#000000")}


def constants(names):
    return "".join(f"val {name} = Color(0xFF0000{index:02})\n" for index, name in enumerate(names.split()))


@pytest.mark.parametrize(
    "names",
    [
        "primary primaryLight primaryDark",
        "primaryLight primaryDark accentLight accentDark",
        "primary primaryLight primaryDark surface surfaceLight surfaceDark",
        "LightBlue DarkBlue surfaceLight surfaceDark",
    ],
)
def test_shades_are_not_modes(names):
    assert {swatch.mode for swatch in swatches(constants(names), "a.kt")} == {""}


def test_material_theme_builders_names_and_schemes_are_one_set_of_modes():
    text = constants("primaryLight onPrimaryLight primaryDark onPrimaryDark primaryDarkHighContrast")
    text += "val a = lightColorScheme(primary = primaryLight)\n"
    text += "val highContrastDarkColorScheme = darkColorScheme(primary = primaryDarkHighContrast, error = Color.Red)"
    found = swatches(text, "a.kt")
    assert [(swatch.name, swatch.mode, swatch.shared_name) for swatch in found] == [
        ("primaryLight", "light", "primary"),
        ("onPrimaryLight", "light", "onPrimary"),
        ("primaryDark", "dark", "primary"),
        ("onPrimaryDark", "dark", "onPrimary"),
        ("primaryDarkHighContrast", "dark-high-contrast", "primary"),
        ("error", "dark-high-contrast", ""),
    ]
    for name, mode in (("primary", "dark"), ("primaryDark", ""), ("primaryLight", "dark")):
        assert find_swatch(found, name, mode).name == "primaryDark"


def test_a_second_scheme_for_a_theme_is_a_mode_of_its_own():
    text = "val DarkScheme = darkColorScheme(a = Color.Red)\nval AmoledScheme = darkColorScheme(a = Color.Black)"
    assert listed(text, "a.kt") == ["a #ff0000 (dark)", "a #000000 (dark-amoled)"]


def test_namesakes_are_told_apart_and_found_by_their_short_names():
    text = "val Ink = Color.Black\nobject A { val Main = Color(0xFF111111) }\nobject B { val Main = Ink }"
    assert listed(text, "a.kt") == ["Ink #000000", "A.Main #111111", "B.Main #000000 = Ink"]
    assert find_swatch(swatches(text, "a.kt"), "Main").name == "A.Main"
    assert find_swatch(swatches("const ramp = ['#111', '#222']", "a.js"), "ramp").name == "ramp.0"
    assert listed("x = { glow: '0 1px #111, 0 2px #222' }", "a.js") == ["glow #111111", "glow (2) #222222"]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.kt", "// val old = Color(0xFF111111)\nval a = Color(0xFF3366CC) /* #222222 */"),
        ("a.ts", "const url = 'https://x.org'; const a = '#3366cc' // was '#111111'"),
        ("a.py", "a = '#3366cc'  # was '#111111'"),
        ("a.lua", "-- b = '#111111'\nlocal a = '#3366cc'"),
        ("a.html", "<!-- #111111 -->\n<p a='#3366cc'>"),
    ],
)
def test_comments_hold_no_swatches(name, text):
    assert listed(text, name) == ["a #3366cc"]
    assert "left out" not in warned(text, name)


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("a.ts", "blue[500]", "a library"),
        ("a.ts", "'hsl(var(--ring))'", "not in this file"),
        ("a.ts", "darken(sea, 0.2)", "when the program runs"),
        ("a.ts", "`${sea}80`", "when the program runs"),
        ("a.ts", "sea + '80'", "when the program runs"),
        ("a.kt", "sea.compositeOver(other)", "when the program runs"),
        ("a.kt", "sea.copy(alpha = amount)", "when the program runs"),
        ("a.kt", "Elsewhere", "not in this file"),
        ("a.dart", "Colors.blue", "a library"),
        ("a.swift", 'Color("Brand")', "not in this file"),
    ],
)
def test_what_cannot_be_followed_is_counted(name, value, cause):
    start = "import { blue } from '@mui/material/colors'\n" if name == "a.ts" else "\n"
    sea = "'#3366cc'" if name == "a.ts" else "Color(0xFF3366CC)"
    text = f"{start}var sea = {sea}\nvar link = {value}\n"
    assert listed(text, name) == ["sea #3366cc"]
    (loss,) = [line for line in warned(text, name).splitlines() if "left out" in line]
    assert loss.startswith("1 colour was left out")
    assert cause in loss
    assert "line 3" in loss


def test_a_reference_to_a_choice_is_counted():
    text = "val a = if (wide) Color.Red else Color.Blue\nval b = a"
    assert "'b' (line 2)" in warned(text, "a.kt")


def test_what_is_no_colour_is_passed_over():
    text = """import { gap } from './sizes'
        interface Theme { color: Color }
        export default { colors: { sea: '#3366cc', now: 'currentColor' }, spacing: gap, rounded: true }"""
    assert "left out" not in warned(text, "a.ts")


def test_a_colour_in_an_unknown_notation_is_counted():
    assert "1 colour was left out" in warned("a = '#3366cc'\ntextColor = '3366cd'", "a.py")


def test_a_file_of_references_alone_says_what_it_needs():
    with pytest.raises(NoColoursError, match="not in this file") as refusal:
        read_palette(b"val Day = lightColorScheme(primary = Sea, error = Brand.Red)", "Theme.kt")
    assert refusal.value.missing_names == ["Sea", "Brand"]
    with pytest.raises(NoColoursError, match=r"needs other files.*'\./base'"):
        read_palette(b"import { sea } from './base'; export const colors = { ...sea }", "theme.ts")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("UIColor(rgba: 0x3366cc80)", "#3366cc80"),
        ("UIColor(rgba: 0xff000080)", "#ff000080"),
        ("UIColor(argb: 0x803366ff)", "#3366ff80"),
        ('Color(argb: "#803366cc")', "#3366cc80"),
        ("Color(rgbaHex = 0x3366cc80)", "#3366cc80"),
    ],
)
def test_a_label_settles_the_order_of_a_pasted_colour(text, expected):
    assert parse(text) == parse(expected)
    assert len(readings_of(text)) == 1


def test_cycles_end():
    text = "const a = { x: '#111', b: b }; const b = { a: a }; const c = { ...c }; const d = e; const e = d"
    assert len(listed(text, "a.js")) < 5
    assert "cycle" in warned(text, "a.js")


def test_limits():
    with pytest.raises(LimitError, match="nesting"):
        read_palette(b"a = '#111'; " + b"(" * 65, "a.js")
    with pytest.raises(LimitError, match="nesting"):
        read_palette(b"a = " + b"dark ? '#111' : " * 2000 + b"b", "a.js")
    doubling = "".join(f"const a{level + 1} = {{ p: a{level}, q: a{level} }}\n" for level in range(40))
    with pytest.raises(LimitError, match="references and spreads"):
        read_palette(f"const a0 = {{ x: 1 }}\n{doubling}".encode(), "a.js")


def test_a_components_styles_are_named_by_their_properties():
    assert listed("<style>.a:hover { border-color: #3366cc; }</style>", "a.vue") == ["border-color #3366cc"]


def test_themes_may_have_a_prefix():
    text = "const MD3LightTheme = { bg: '#fff' }; const MD3DarkTheme = { bg: '#000' }"
    assert [(swatch.mode, swatch.shared_name) for swatch in swatches(text, "a.ts")] == [
        ("light", "MD3Theme.bg"),
        ("dark", "MD3Theme.bg"),
    ]
