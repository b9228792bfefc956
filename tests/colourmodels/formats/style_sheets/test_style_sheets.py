"""CSS by its cascade, and Sass and Less by their compilers."""

import random
import re

import pytest
import sass
from coloraide import Color

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.read_write import read_palette
from colourmodels.notation.writing.notations import write
from tests.colourmodels.formats.palette_samples import read_text


def by_mode(text, name="a.css"):
    return {
        (swatch.name, swatch.mode): write(swatch.colour) for swatch in read_palette(text.encode(), name)[0].swatches
    }


@pytest.mark.parametrize(
    ("opening", "mode"),
    [
        *(
            (opening, "dark")
            for opening in (".dark", "html.dark", ":root.dark-theme", "[data-bs-theme=dark]", ":is(.dark, .dark *)")
        ),
        *((opening, "dark") for opening in ('[data-color-mode="dark"]', ".theme-dark, .dark-mode", "@variant dark")),
        ('@media (prefers-color-scheme:dark) { :root:not([data-theme="light"])', "dark"),
        (":root { @media (prefers-color-scheme: dark)", "dark"),
        ("@media (color-gamut: p3) { :root", "p3"),
        ("@supports (color: color(display-p3 1 1 1)) { .dark", "dark-p3"),
        ("@media (prefers-contrast: more) { :root", "high-contrast"),
        ('[data-theme="sepia"]', "sepia"),
    ],
)
def test_an_alias_follows_its_target_into_each_mode(opening, mode):
    closing = "}" * (1 + opening.count("{"))
    found = by_mode(f":root{{--bg:#fff}} {opening}{{--bg:#000{closing} :root{{--card:var(--bg)}}")
    default = "light" if mode == "dark" else ""
    assert found == {
        (name, shown): code for name in ("bg", "card") for shown, code in ((default, "#ffffff"), (mode, "#000000"))
    }


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (":root{--x:var(--a);--a:red;--a:blue}", "#0000ff"),
        (":root{--a:red!important;--a:blue;--x:var(--a)}", "#ff0000"),
        (":root{--a:red} @layer base{:root{--a:blue}} :root{--x:var(--a)}", "#ff0000"),
        (".btn-dark{--a:blue} :root{--a:red;--x:var(--a)}", "#ff0000"),
        (":root{--a:red} .btn{--x:var(--a);--a:blue}", "#0000ff"),
        (".other{--a:red} :root{--x:var(--a, blue)}", "#0000ff"),
        (":root{--a:initial;--x:var(--a, var(--b, lime))}", "#00ff00"),
        (":root{--a-rgb:255, 0, 0;--x:rgba(var(--a-rgb), .5)}", "#ff000080"),
        (":root{--h:120;--s:100%;--x:hsl(var(--h) var(--s) calc(var(--s) / 2))}", "#00ff00"),
        (":root{--a:red;--x:color-mix(in srgb, var(--a) 20%, blue)}", "#3300cc"),
        (":root{--a:red;--x:rgb(from var(--a) g r b)}", "#00ff00"),
        (":root{--x:0.7 0.14 160}", "#37b880"),
        (":root{--x:58 123 213} a{color:rgb(var(--x) / 50%)}", "#3a7bd5"),
        ("@property --x{syntax:'<color>';initial-value:teal}", "#008080"),
        ("@keyframes k{to{--x:red}} :root{--x:blue}", "#0000ff"),
    ],
)
def test_the_cascade(text, code):
    assert by_mode(text)["x", ""] == code


def test_light_dark_is_two_modes():
    assert by_mode(":root{--a:light-dark(#fff, #123)}") == {("a", "light"): "#ffffff", ("a", "dark"): "#112233"}


def test_a_components_selector_is_its_group():
    palette, _ = read_palette(b".btn-primary{--bg:red} .btn-dark{--bg:blue} .dark .btn-dark{--bg:lime}")
    assert [(swatch.group, swatch.mode) for swatch in palette.swatches] == [
        (".btn-primary", ""),
        (".btn-dark", "light"),
        (".btn-dark", "dark"),
    ]


def test_warnings_count_lost_colours_first_and_ignore_fonts_and_sizes():
    _, warnings = read_text(
        "a{color:#123}:root{--ok:red;--gap:4px;--font:var(--inter);--shadow:0 1px #000;--r:calc(var(--gap)*2);"
        "--a:var(--gone);--b:var(--a);--c:#12345;--loop:var(--loop)}"
    )
    assert warnings == [
        "2 colours were left out, because each refers to something that is not in this file: "
        "'a' (line 1), 'b' (line 1)",
        "2 colours were left out, because each is written where no colour is named, as in a rule, a shadow or a "
        "gradient: '#123' (line 1), '#000' (line 1)",
        "1 colour was left out, because it cannot be read as a colour: 'c' (line 1)",
        "1 colour was left out, because it is in a cycle of aliases: 'loop' (line 1)",
    ]


def by_libsass(text):
    compiled = sass.compile(string=f"{text}\na{{color:$x}}")
    return Color(re.search(r"color: (.*);", compiled)[1])


def assert_agrees_with_libsass(text):
    ours = next(swatch.colour for swatch in read_palette(text.encode(), "a.scss")[0].swatches if swatch.name == "x")
    theirs = by_libsass(text)
    assert (*ours.srgb, ours.alpha) == pytest.approx(
        (*theirs.convert("srgb").coords(), theirs.alpha()), abs=0.501 / 255
    ), text


@pytest.mark.parametrize(
    "text",
    [
        "$a:#f00; $a:#00f !default; $x:$a;",
        "$a:null; $a:#00f !default; $x:$a;",
        "$a:#f00; $x:$a; $a:#00f;",
        "$a:#f00; b{$a:#00f; c:$a} $x:$a;",
        "$a:#f00; b{$a:#00f !global; c:$a} $x:$a;",
        "$m:(red: #123, 5: (b: #456)); $x:map-get(map-get($m, 5), b);",
        "$m:(red: #123); $n:map-merge($m, (b: #456)); $x:map-get($n, red);",
        "$l:#123, #456; $x:nth($l, -1);",
        "$step:5%; $x:lighten(#3a7bd5, $step * 2 + 1%);",
        "$on:false; $x:if($on, red, blue);",
        "$a:#3a7bd5; $x:rgb(blue($a), green($a), 255 - red($a));",
        "$x:hsl(hue(#3a7bd5) + 30deg, 50, 50);",
        "$x:rgba($color: #3a7bd5, $alpha: .25);",
    ],
)
def test_sass_variables_are_as_libsass_has_them(text):
    assert_agrees_with_libsass(text)


def test_sass_functions_are_as_libsass_has_them():
    chance = random.Random(1)
    forms = [
        *(f"{name}({{a}}, {{p}}%)" for name in ("lighten", "darken", "saturate", "desaturate", "invert")),
        *(f"{name}({{a}}, {{f}})" for name in ("rgba", "opacify", "transparentize", "fade-in", "fade-out")),
        *("complement({a})", "grayscale({a})", "adjust-hue({a}, -{p}deg)", "mix({a}, {b})", "mix({a}, {b}, {p}%)"),
        *("adjust-color({a}, $red: {p}, $blue: -{p})", "adjust-color({a}, $hue: {p}, $lightness: -{p}%)"),
        *("scale-color({a}, $lightness: -{p}%, $saturation: {p}%)", "scale-color({a}, $green: {p}%, $alpha: -{p}%)"),
        *("change-color({a}, $saturation: {p}%)", "change-color({a}, $green: {p}, $alpha: {f})"),
    ]
    for form in forms * 8:
        a, b = (
            f"rgba({', '.join(str(chance.randrange(256)) for _ in 'rgb')}, {chance.choice([1, 0.4])})" for _ in "ab"
        )
        assert_agrees_with_libsass(
            f"$x: {form.format(a=a, b=b, p=chance.randrange(100), f=round(chance.random(), 2))};"
        )


def test_a_files_own_function_is_never_run_nor_taken_for_a_built_in_one():
    colours, warnings = read_text("@function darken($c, $p) { @return blue; }\n$a: red;\n$b: darken($a, 5%);")
    assert colours == [("a", "#ff0000")]
    assert "uses darken()" in warnings[0]


# By lessc 4.
@pytest.mark.parametrize(
    ("value", "code"),
    [
        ("@a", "#3a7bd5"),
        ("fade(@a, 40%)", "#3a7bd566"),
        ("fadeout(@a, 20%)", "#3a7bd5cc"),
        ("spin(@a, -40)", "#3ad5c8"),
        ("tint(@a, 30%)", "#75a3e2"),
        ("shade(@a, 30%)", "#295695"),
        ("greyscale(@a)", "#888888"),
        ("lighten(@a, 10%)", "#6497de"),
        ("mix(@a, #000, 30%)", "#112540"),
        ("(@a + #111)", "#4b8ce6"),
    ],
)
def test_less_is_lazy_and_has_its_own_functions(value, code):
    assert by_mode(f"@a: red;\n@x: {value};\n@a: #3a7bd5;", "a.less")["x", ""] == code


def test_a_style_sheet_without_variables_gives_the_colours_of_its_rules():
    palette, warnings = read_palette(b"#add { color: #3a7bd5; }", "a.css")
    assert [(swatch.name, to_hex(swatch.colour)) for swatch in palette.swatches] == [("color", "#3a7bd5")]
    assert "No variable" in warnings[0]
