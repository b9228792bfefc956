"""Exports as a developer receives them."""

import io
import json
import re
from xml.etree import ElementTree

import pytest
import sass
from swatch.parser import parse_chunk

from colourmodels.formats.read_write import only_mode, read_palette, write_palette
from colourmodels.formats.syntax.archive import unpack
from colourmodels.notation.writing.notations import write
from tests.colourmodels.formats.palette_samples import AWKWARD, palette_of

SYSTEM = read_palette(
    b""":root {
  --primary-100: #dbeafe; --primary-500: rgb(11.4 95 255); --grey-100: #eee; --grey-900: #111;
  --link: var(--primary-500); --bg: var(--grey-100);
  /* group: "Chart colours" */
  --sales: #ff634780;
}
.dark { --bg: var(--grey-900); }""",
    "Acme.css",
)[0]


def text(palette, key, notation=""):
    return write_palette(palette, key, notation)[0].decode()


def structure(palette):
    return sorted(
        (
            re.sub(r"[._]", "-", swatch.name),
            swatch.group.lower().replace("-", " "),
            swatch.step,
            swatch.mode,
            re.sub(r"[._]", "-", swatch.alias),
            write(swatch.colour),
        )
        for swatch in palette.swatches
    )


def test_css_in_hex():
    assert (
        text(SYSTEM, "css", "hex")
        == """/* palette: "Acme" */
:root {
  --primary-100: #dbeafe;
  --primary-500: #0b5fff;

  --grey-100: #eeeeee;
  --grey-900: #111111;

  --link: var(--primary-500);
  --bg: var(--grey-100);

  /* group: "Chart colours" */
  --sales: #ff634780;
}

@media (prefers-color-scheme: dark) {
  :root:not(.light, [data-theme="light"]) {
    --bg: var(--grey-900);
  }
}

.dark, [data-theme="dark"] {
  --bg: var(--grey-900);
}
"""
    )


@pytest.mark.parametrize(
    ("key", "notation"), [("css", ""), ("css", "oklch"), ("scss", ""), ("scss", "hex"), ("json", ""), ("android", "")]
)
def test_groups_modes_and_aliases_come_back(key, notation):
    back, warnings = read_palette(write_palette(SYSTEM, key, notation)[0])
    assert (structure(back), back.name, warnings) == (structure(SYSTEM), "Acme", [])


def test_xcode_keeps_groups_and_modes_and_says_that_aliases_go():
    data, warnings = write_palette(SYSTEM, "xcode")
    assert structure(read_palette(data)[0]) == [(*row[:4], "", row[5]) for row in structure(SYSTEM)]
    assert "no aliases" in warnings[0]
    light, dark = json.loads(unpack(data)["bg.colorset/Contents.json"])["colors"]
    assert dark["appearances"] == [{"appearance": "luminosity", "value": "dark"}]
    assert light["color"] == {
        "color-space": "srgb",
        "components": dict.fromkeys(("red", "green", "blue"), "0xEE") | {"alpha": "1.000"},
    }


def test_android_has_a_file_for_the_night_and_alpha_first():
    files = {
        path: {element.get("name"): element.text for element in ElementTree.fromstring(data)}
        for path, data in unpack(write_palette(SYSTEM, "android")[0]).items()
    }
    assert files["values-night/colors.xml"] == {"bg": "@color/grey_900"}
    assert files["values/colors.xml"].items() >= {"primary_500": "#0B5FFF", "sales": "#80FF6347"}.items()


def test_tokens_with_a_notation_nest_by_group():
    root = json.loads(text(SYSTEM, "json", "hex"))
    assert root["primary"]["500"]["$value"] == {
        "colorSpace": "srgb",
        "components": [0.0431, 0.3725, 1],
        "hex": "#0b5fff",
    }
    assert (root["bg"]["$value"], root["bg"]["$extensions"]) == ("{grey.100}", {"mode": {"dark": "{grey.900}"}})


def test_tailwind_is_a_theme_of_color_variables():
    theme = text(SYSTEM, "tailwind", "hex")
    assert "@theme {\n  --color-primary-100: #dbeafe;" in theme
    assert "--color-bg: var(--color-grey-900);" in theme
    assert "color-color" not in text(read_palette(theme.encode())[0], "tailwind", "hex")


def test_p3_comes_after_its_fallback():
    sheet = text(palette_of([("neon", "color(display-p3 0 1 0)")]), "css", "display-p3")
    assert re.search(
        r"--neon: #00f[0-9a-f]{3};.*@media \(color-gamut: p3\).*--neon: color\(display-p3 0 1 0\);", sheet, re.DOTALL
    )


def test_hex_says_what_it_cannot_hold():
    assert "outside sRGB" in write_palette(palette_of([("neon", "color(display-p3 0 1 0)")]), "css", "hex")[1][0]


def test_sass_compiles_an_alias_that_stood_before_its_target():
    scss = text(read_palette(b":root{--a:var(--b);--b:#123456}.dark{--b:#000}")[0], "scss", "hex")
    assert "$a: $b;" in scss
    assert sass.compile(string=scss + "p{x:$a;y:$a-dark}", output_style="compressed") == "p{x:#123456;y:#000}\n"


def test_adobe_and_krita_keep_groups():
    found = list(parse_chunk(io.BytesIO(write_palette(SYSTEM, "ase")[0][12:])))
    assert [item["name"] for item in found] == ["primary", "grey", "link", "bg", "Chart colours", "bg-dark"]
    krita = read_palette(write_palette(SYSTEM, "kpl")[0])[0]
    assert {swatch.name: swatch.group for swatch in krita.swatches}["sales"] == "Chart colours"


def test_a_plain_format_says_what_structure_it_loses():
    told = " ".join(write_palette(SYSTEM, "gpl")[1])
    assert all(
        words in told
        for words in ("no aliases", "their modes", "no groups, so these were run together: 'Chart colours'")
    )


def test_one_mode_can_be_exported_alone():
    assert "--bg: var(--grey-900);" in (sheet := text(only_mode(SYSTEM, "dark"), "css", "hex"))
    assert "dark" not in sheet
    with pytest.raises(ValueError, match="it has light, dark"):
        only_mode(SYSTEM, "sepia")


def declared(entries):
    return dict(re.findall(r"--([\w-]+): (#\w+);", text(palette_of(entries), "css", "hex")))


def test_unnamed_swatches_get_names_that_no_order_changes():
    entries = [("", "#ff6347"), ("", "#000081"), ("", "#000082")]
    assert (
        declared(entries)
        == declared(entries[::-1])
        == {"tomato": "#ff6347", "navy-000081": "#000081", "navy-000082": "#000082"}
    )


def test_scales_named_only_by_number_are_called_after_their_hues():
    entries = [("50", "#eff6ff"), ("500", "#0b5fff"), ("50", "#fef2f2"), ("500", "#ef4444")]
    assert list(declared(entries)) == ["blue-50", "blue-500", "red-50", "red-500"]


@pytest.mark.parametrize("key", ["css", "scss", "tailwind", "json", "android", "xcode"])
def test_awkward_names_make_distinct_identifiers(key):
    data, _ = write_palette(palette_of([(name, "#3a7bd5") for name in AWKWARD]), key, "hex")
    names = [swatch.name for swatch in read_palette(data)[0].swatches]
    assert len(set(names)) == len(AWKWARD)
    assert key != "android" or all(re.fullmatch(r"[a-z][a-z0-9_]*", name) for name in names)
