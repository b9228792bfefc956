"""Ways of writing themes that are easy to misread. Sass's and Less's values are those of their own compilers."""

import json

import pytest

from colourmodels import parse
from colourmodels.formats.read_write import read_palette, write_palette
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.palette import Swatch
from tests.colourmodels.formats.saving.test_save_back import changing, planned, saved


def colours(text, name):
    palette, _ = read_palette(text.encode(), name)
    return {f"{swatch.name} {swatch.mode}".strip(): write(swatch.colour) for swatch in palette.swatches}


def warnings(text, name):
    return "\n".join(read_palette(text.encode(), name)[1])


def exported(text, name, notation="hex"):
    return write_palette(read_palette(text.encode(), name)[0], "css", notation)[0].decode()


@pytest.mark.parametrize(
    "text",
    [
        ':root{--bg:#111;--card:var(--bg)} [data-theme="light"]{--bg:#fff}',
        ":root{--bg:#111;--card:var(--bg)} @media (prefers-color-scheme: light){:root{--bg:#fff}}",
        ":root,.dark{--bg:#111;--card:var(--bg)} .light{--bg:#fff;--card:var(--bg)}",
        ":root{--bg:#fff;--card:var(--bg)} .light{--bg:#fff} .dark{--bg:#111}",
        '@plugin "daisyui/theme"{name:"a";default:true;--bg:#fff;--card:var(--bg)}'
        '@plugin "daisyui/theme"{name:"b";prefersdark:true;--bg:#111}',
    ],
)
def test_both_modes_are_found_whichever_is_the_default(text):
    assert colours(text, "a.css") == {
        **{f"{name} light": "#ffffff" for name in ("bg", "card")},
        **{f"{name} dark": "#111111" for name in ("bg", "card")},
    }
    assert "-2" not in exported(text, "a.css")


@pytest.mark.parametrize(
    "text",
    [
        ":root{--b:#f00} html{--b:#00f}",
        "html:root{--b:#f00} :root{--b:#00f}",
        "html{--b:#f00} :where(:root){--b:#00f}",
        "body{--b:#f00} :root{--b:#00f !important}",
    ],
)
def test_the_declaration_that_wins_in_a_browser_is_read_and_edited(text):
    assert colours(text, "a.css") == {"b": "#ff0000"}
    assert saved(text, "a.css", changing(0, colour=parse("lime"))) == text.replace("#f00", "#0f0")


@pytest.mark.parametrize(
    ("middle", "expected"),
    [
        ("@mixin m { $a: green !global; }", "#ff0000"),
        ("@mixin m { $a: green !global; } @include m;", "#008000"),
        ("$on: true; @if $on { $a: #000; }", "#000000"),
        ("$on: false; $on: true !default; @if $on { $a: #000; }", "#ff0000"),
        ("$on: null; @if not $on { $a: #000; } @else { $a: #111; }", "#000000"),
        ("$t: 'b'; @if $t == a { $a: #000; } @else if $t == b { $a: #111; } @else { $a: #222; }", "#111111"),
        ("$t: c; @if $t == a { $a: #000; } @else if ($t != c) { $a: #111; } @else { $a: #222; }", "#222222"),
    ],
)
def test_plain_conditions_and_unused_mixins(middle, expected):
    assert colours(f"$a: #f00; {middle} $b: $a;", "a.scss") == {"a": expected, "b": expected}


def test_a_condition_that_cannot_be_settled_is_reported():
    assert "colours made from them" in warnings("$a: #f00; @if f($x) > 2 { $a: #000; } $b: $a;", "a.scss")


LESS = {
    '~"#00ff00"': "#00ff00",
    'e("#00ff00")': "#00ff00",
    "contrast(#bbbbbb)": "#000000",
    "contrast(#222222, #101010)": "#ffffff",
    "multiply(#ff6600, #333333)": "#331400",
    "screen(#ff6600, #333333)": "#ff8533",
    "difference(#ff6600, #333333)": "#cc3333",
    "hsv(90, 100%, 50%)": "#408000",
    "darken(#80e619, 20%, relative)": "#66b814",
}


@pytest.mark.parametrize(("value", "expected"), LESS.items())
def test_less_functions(value, expected):
    assert colours(f"@a: {value};", "a.less") == {"a": expected}


def test_a_wide_colour_that_could_break_a_build_needs_agreement():
    wide = changing(0, colour=parse("color(display-p3 0 1 0)"))
    assert "build may fail" in planned("@b: #428bca; @a: lighten(@b, 10%);", "a.less", wide).in_place.losses[0]
    assert planned("@b: #428bca;", "a.less", wide).in_place.losses == []


def test_an_alias_follows_the_sets_of_its_own_theme():
    values = {
        "a": ("accent", "#00f"),
        "b": ("accent", "#f00"),
        "light": ("btn", "{accent}"),
        "dark": ("btn", "{accent}"),
    }
    document = {name: {key: {"value": value, "type": "color"}} for name, (key, value) in values.items()}
    document["$themes"] = [
        {"name": " ".join(sets), "selectedTokenSets": dict.fromkeys(sets, "enabled")}
        for sets in (("a", "light"), ("b", "dark"))
    ]
    found = colours(json.dumps(document), "a.json")
    assert (found["light.btn light"], found["dark.btn dark"]) == ("#0000ff", "#ff0000")


@pytest.mark.parametrize(
    ("old", "colour", "new"),
    [
        ("Color(hex: 0x3A7BD5, alpha: 0.5)", "#3a7bd580", "Color(hex: 0xFF0000, alpha: 0.25)"),
        ('Color(hex: "#3A7BD5").opacity(0.3)', "#3a7bd54d", 'Color(hex: "#FF0000").opacity(0.25)'),
        (
            "Color(red: 0, green: 1, blue: 0).opacity(0.5)",
            "#00ff0080",
            "Color(red: 1, green: 0, blue: 0).opacity(0.25)",
        ),
        ("Color(0xFF000000).withOpacity(0.5)", "#00000080", "Color(0xFFFF0000).withOpacity(0.25)"),
        ("Color(0xFF3A7BD5).copy(alpha = 0.2f)", "#3a7bd533", "Color(0xFFFF0000).copy(alpha = 0.25f)"),
        ("Color(\n  58,\n  123,\n  213,\n  128\n)", "#3a7bd580", "Color(\n  255,\n  0,\n  0,\n  64\n)"),
        ("UIColor(white: 0.2, alpha: 1)", "#333333", None),
        ("Color(hue: 0.5, saturation: 1, brightness: 1)", "#00ffff", None),
        ("Color.hsl(120f, 1f, 0.5f)", "#00ff00", None),
        ("QColor::fromHsv(240, 255, 255)", "#0000ff", None),
        ("vec3(0.2)", "#333333", None),
    ],
)
def test_a_call_in_a_program_stays_a_call_or_is_left_alone(old, colour, new):
    text = f"let tint = {old}\n"
    red = changing(0, colour=parse("rgb(255 0 0 / 0.25)"))
    assert colours(text, "a.swift") == {"tint": colour}
    saving = planned(text, "a.swift", red).in_place
    assert saving.data.decode() == text.replace(old, new or old)
    assert saving.is_complete == (new is not None)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.swift", 'let b = Color(hex: "663399")'),
        ("a.kt", "val b = Color(red = 102, green = 51, blue = 153)"),
        ("a.cpp", "QColor b(102, 51, 153);"),
        ("a.json", '{"text": "#111111", "name": "red", "b": "rebeccapurple"}'),
        ("a.js", "export default { text: '#111111', label: 'red', b: 'rebeccapurple' }"),
    ],
)
def test_other_spellings_are_not_skipped(name, text):
    found = colours(text, name)
    assert found["b"] == "#663399"
    assert "#ff0000" not in found.values()


def test_a_vector_that_may_be_a_colour_is_mentioned():
    assert "line 2" in warnings("vec3 col = vec3(1.0, 0.5, 0.0);\nvec3 sky = vec3(0.2, 0.4, 0.6);", "a.glsl")


def test_a_javascript_theme_keeps_its_keys_and_modes():
    config = """module.exports = { theme: { extend: { colors: { // {
        danger: { 100: '#fee2e2', 500: '#ef4444' }, primary: { DEFAULT: '#0b5fff', 'on': '#fff' } } } } }"""
    assert list(colours(config, "a.js")) == ["danger.100", "danger.500", "primary", "primary.on"]
    css = exported("export const theme = { light: { bg: '#fff' }, dark: { bg: '#000' } }", "a.ts")
    assert ":root {\n  --bg: #ffffff;" in css
    assert '[data-theme="dark"] {\n  --bg: #000000;' in css


def test_an_svg_edit_leaves_masks_alone_and_mentions_the_p3_version():
    mask = '<svg><mask id="m"><rect fill="white"/></mask><rect fill="%s" mask="url(#m)"/></svg>'
    navy = changing(0, colour=parse("navy"))
    assert saved(mask % "white", "a.svg", navy) == mask % "#000080"
    styled = '<svg><style>.a{fill:#fff}</style><mask><rect class="a"/></mask></svg>'
    assert "mask" in planned(styled, "a.svg", navy).in_place.losses[0]
    figma = '<svg><rect style="fill:#FF3B30;fill:color(display-p3 1 0.23 0.19)"/></svg>'
    assert "P3 version" in planned(figma, "a.svg", navy).in_place.cautions[0]


def test_illustrators_entities_are_read():
    text = '<!DOCTYPE svg [<!ENTITY st0 "fill:#00AA55;">]><svg><rect style="&st0;"/></svg>'
    assert colours(text, "a.svg") == {"fill": "#00aa55"}


def test_exact_output_keeps_hsl_and_closes_no_group_by_comment():
    css = exported(".card{--a:hsl(222.2 47.4% 11.2%)} :root{--b:red}", "a.css", "")
    assert "--a: hsl(222.2, 47.4%, 11.2%);\n\n  --b:" in css
    assert [swatch.group for swatch in read_palette(css.encode(), "a.css")[0].swatches] == [".card", ""]


def test_unnamed_twins_get_free_names():
    text = saved(":root { --a: red; }", "a.css", lambda old: [*old, Swatch(parse("navy")), Swatch(parse("navy"))])
    assert text == ":root { --a: red; --navy: #000080; --navy-2: #000080; }"


def test_only_colours_that_both_changed_are_conflicts():
    ours = ":root{--a:#111;--b:#222}"
    edit = changing(0, colour=parse("red"))
    assert planned(ours, "a.css", edit, ours.replace("#222", "#333").encode()).conflicts == ()
    assert planned(ours, "a.css", edit, ours.replace("#111", "#333").encode()).conflicts == (
        "'a', which is now #333333 there",
    )
