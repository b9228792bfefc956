"""The files in which projects keep their colours, with their groups, modes and aliases."""

import csv
import json
from collections import Counter

import pytest
from coloraide import Color

from colourmodels.formats.read_write import read_palette
from colourmodels.notation.writing.notations import write
from tests.colourmodels.formats.palette_samples import read_text
from tests.colourmodels.formats.project_files import PROJECT_FILES, SKY


def rows(contents, name="a"):
    """Each swatch as its name, hex, and whichever of group, mode and alias it has."""
    contents = json.dumps(contents) if isinstance(contents, dict | list) else contents
    palette, _ = read_palette(contents if isinstance(contents, bytes) else contents.encode(), name)
    marks = {"group": "in ", "mode": "@", "alias": "="}
    return [
        " ".join(
            [
                swatch.name,
                write(swatch.colour),
                *(mark + getattr(swatch, key) for key, mark in marks.items() if getattr(swatch, key)),
            ]
        ).strip()
        for swatch in palette.swatches
    ]


P3_RED = Color("display-p3", [1, 0, 0]).convert("srgb").fit(method="oklch-chroma").to_string(hex=True)
PLUM = Color("lab", [50, 20, -30]).convert("srgb").to_string(hex=True)
EXPECTED = {
    "theme.less": ["sky #3a7bd5", "hover #3a7bd580", "link #3a7bd5 =sky"],
    "theme.sass": ["sky #3a7bd5", "link #3a7bd5 =sky"],
    "tokens.json": ["color.sky #3a7bd5", "color.link #3a7bd5 =color.sky", "color.mint #37b880"],
    "theme.json5": ["sky #3a7bd5", "sun #fac800"],
    "theme.yaml": ["sky #3a7bd5", "link #3a7bd5", "sand #e9d8a6"],
    "figma.json": [
        "brand/sky #3a7bd5 in brand @light",
        "brand/sky #ff7bd5 in brand @dark",
        "link #3a7bd5 @light =brand/sky",
    ],
    "Contents.json": ["Contents #3a7bd5 @light", f"Contents {P3_RED} @dark"],
    "sea.sketchpalette": ["Sky #3a7bd5", "#ff6347"],
    "sea.sketch": ["Brand/Sky #3a7bd5 in Brand"],
    "colors.xml": ["sky #3a7bd5", "link #3a7bd5 =sky", "veil #00000088"],
    "sea.soc": ["Sky #3a7bd5"],
    "scribus.xml": ["Sky #3a7bd5", "Cyan #00ffff", f"Plum {PLUM}", "Magenta #ff00ff"],
    "sea.act": ["#3a7bd5", "#ff000000"],
    "logo.svg": ["fill #3a7bd5", "stroke #ff6347", "stop-color #008080"],
    "Theme.kt": ["Sky #3a7bd5", "Veil #00000080"],
    "Theme.swift": ["sky #3a7bd5"],
    "theme.js": ["sky #3a7bd5", "sun #fac800"],
}


@pytest.mark.parametrize("name", EXPECTED)
def test_each_kind_of_file(name):
    assert rows(PROJECT_FILES[name], name) == EXPECTED[name]


@pytest.mark.parametrize("name", sorted(EXPECTED.keys() - {"Contents.json", "theme.sass"}))
def test_it_is_known_by_its_content(name):
    assert rows(PROJECT_FILES[name], "unknown") == EXPECTED[name]


@pytest.mark.parametrize(
    ("contents", "expected"),
    [
        ('```json\n{"a": {"type": "other", "value": "#3a7bd5"}}\n```\n', ["a #3a7bd5"]),
        ({"a": {"$type": "color", "$value": "red"}, "b": {"$type": "fontFamily", "$value": "Coral"}}, ["a #ff0000"]),
        (["#3a7bd5", "ff6347"], ["#3a7bd5", "#ff6347"]),
        (
            [{"name": "Red", "hex": "#f00", "rgb": [255, 0, 0]}, {"name": "Sky", "value": "#3a7bd5"}],
            ["Red #ff0000", "Sky #3a7bd5"],
        ),
        ({"sky": {"name": "Sky", "hex": "#3a7bd5", "rgb": {"r": 58, "g": 123, "b": 213}}}, ["sky #3a7bd5"]),
        (
            {"id": "123abc", "issue": "#12", "size": [1, 2, 3], "label": "red", "color": "teal", "x": "#3a7bd5"},
            ["color #008080", "x #3a7bd5"],
        ),
        ({"blue": ["#eef", "#00f"]}, ["blue.0 #eeeeff in blue", "blue.1 #0000ff in blue"]),
        ({"light": {"bg": "#fff"}, "dark": {"bg": "#000"}}, ["light.bg #ffffff @light", "dark.bg #000000 @dark"]),
        (
            {"p": {"light": "#eee", "main": "#888", "dark": "#111"}},
            ["p.light #eeeeee in p", "p.main #888888 in p", "p.dark #111111 in p"],
        ),
        (
            {"a": {"$type": "color", "$value": "0074C833"}, "b": {"$type": "color", "$value": "rgba({a}, 0.4)"}},
            ["a #0074c833", "b #0074c866"],
        ),
        (
            {"g": {"a": {"$type": "color", "$value": "red"}}, "h": {"$ref": "#/g"}},
            ["g.a #ff0000 in g", "h.a #ff0000 in h =g.a"],
        ),
        (
            {"a": {"$type": "color", "$value": "#fff", "$extensions": {"mode": {"light": "#fff", "dark": "#000"}}}},
            ["a #ffffff @light", "a #000000 @dark"],
        ),
        ("a:\n  $type: color\n  $value: '#3a7bd5'\nb:\n  $value: '{a}'\n", ["a #3a7bd5", "b #3a7bd5 =a"]),
        ("sky: #3a7bd5\nrun: !!python/object/apply:os.getcwd []\n", ["sky #3a7bd5"]),
        (
            "Our brand is sky blue #3a7bd5, see #123.\n\n| Sun | `#fac800` |\n",
            ["brand is sky blue #3a7bd5", "Sun #fac800"],
        ),
    ],
)
def test_any_data(contents, expected):
    assert rows(contents) == expected


def test_figmas_rest_api_and_a_plug_ins_collections():
    modes = [{"modeId": "a", "name": "Day"}, {"modeId": "b", "name": "Dark mode"}]
    variable = {"id": "v", "name": "bg", "resolvedType": "COLOR", "valuesByMode": {"a": SKY, "b": SKY | {"a": 0.2}}}
    rest = {"meta": {"variables": {"v": variable}, "variableCollections": {"c": {"modes": modes}}}}
    assert rows(rest) == ["bg #3a7bd5 @light", "bg #3a7bd533 @dark"]
    listed = [
        {"name": "a", "type": "color", "value": "#3A7BD5"},
        {"name": "b", "type": "color", "value": {"name": "a"}},
    ]
    assert rows({"collections": [{"modes": [{"name": "Mode 1", "variables": listed}]}]}) == [
        "a #3a7bd5",
        "b #3a7bd5 =a",
    ]


def test_aliases_cross_token_sets_and_follow_each_theme():
    def token(value):
        return {"type": "color", "value": value}

    themes = [
        {"name": name, "selectedTokenSets": {"core": "source", key: "enabled"}}
        for name, key in (("Light", "one"), ("Dark", "two"))
    ]
    document = {
        "core": {"white": token("#fff"), "black": token("#000"), "card": token("{bg}")},
        "one": {"bg": token("{white}")},
        "two": {"bg": token("{black}")},
        "$themes": themes,
    }
    assert [row for row in rows(document) if "card" in row] == [
        "core.card #ffffff in core @light =one.bg",
        "core.card #000000 in core @dark =two.bg",
    ]


# By Tokens Studio's sd-transforms.
@pytest.mark.parametrize(
    ("kind", "space", "code"),
    [
        ("lighten", "srgb", "#75a3e2"),
        ("lighten", "hsl", "#75a3e2"),
        ("lighten", "lch", "#81a0e2"),
        ("lighten", "p3", "#78a3e2"),
        ("darken", "srgb", "#295695"),
        ("darken", "hsl", "#21559c"),
        ("darken", "lch", "#2f5590"),
        ("darken", "p3", "#295695"),
        ("mix", "srgb", "#6e889f"),
        ("mix", "hsl", "#32dbaa"),
        ("mix", "lch", "#c169cc"),
        ("mix", "p3", "#7389a7"),
    ],
)
def test_tokens_studios_modifiers(kind, space, code):
    modify = {"type": kind, "space": space, "value": "0.1+{n}*2", "color": "#e9a820", "format": "hex"}
    token = {"type": "color", "value": "#3a7bd5", "$extensions": {"studio.tokens": {"modify": modify}}}
    (swatch,) = read_palette(json.dumps({"n": {"type": "number", "value": 0.1}, "a": token}).encode())[0].swatches
    assert swatch.colour.srgb == pytest.approx(Color(code).coords(), abs=0.501 / 255)


@pytest.mark.parametrize(
    ("names", "structure"),
    [
        (["color-red-50", "color-red-100", "color-white"], [("red", "50"), ("red", "100"), ("", "")]),
        (["Blue 1", "Blue 2", "twin-2", "gray_500"], [("Blue", "1"), ("Blue", "2"), ("", ""), ("gray", "500")]),
        (["Color 1", "Color 2", "ab1234", "ab1235"], [("", "")] * 4),
    ],
)
def test_names_spell_groups_and_steps(names, structure):
    palette, _ = read_palette(("GIMP Palette\n" + "".join(f"0 0 0 {name}\n" for name in names)).encode())
    assert [(swatch.group, swatch.step) for swatch in palette.swatches] == structure


@pytest.mark.parametrize(
    ("text", "name", "warning"),
    [
        ("x = '#3a7bd5'\n", "a.py", "no palette format, so the colours written in its text were read"),
        ('{"a": "#FF3A7BD5", "b": "#FF102030"}', "a.json", "may be AARRGGBB"),
        ("name,color\na,0.3 0.1 0.5\n", "a.csv", "could be Oklch"),
        (":root{--x:0.7 0.14 160}", "a.css", "taken for the arguments of oklch()"),
        ("$a: tint-color(red, 20%);", "a.scss", "Bootstrap's were assumed"),
    ],
)
def test_a_guess_is_always_told(text, name, warning):
    assert warning in " ".join(read_text(text, name)[1])


def real(data, name):
    return read_palette((data / "projects" / name).read_bytes(), name)


def test_real_projects_give_their_published_colours(data):
    cases = list(
        csv.reader((data / "projects/SOURCES.tsv").read_text().splitlines()[1:], delimiter="\t", quoting=csv.QUOTE_NONE)
    )
    assert len(cases) > 15
    for name, _, _, _, count, spots, _ in cases:
        swatches = real(data, name)[0].swatches
        assert len(swatches) >= int(count), name
        found = {
            (key, write(swatch.colour))
            for place, swatch in enumerate(swatches)
            for key in (swatch.name, f"#{place}", {"light": "any"}.get(swatch.mode, swatch.mode))
        }
        assert {tuple(spot.split("=")) for spot in spots.split("; ")} <= found, name


def test_tailwinds_theme_is_26_rows_of_11(data):
    palette, warnings = real(data, "tailwind4-theme.css")
    assert sorted(Counter(swatch.group for swatch in palette.swatches).values()) == [2] + [11] * 26
    in_shadows = (data / "projects/tailwind4-theme.css").read_text().count("rgb(0 0 0 /")
    assert [warning.partition(",")[0] for warning in warnings] == [f"{in_shadows} colours were left out"]


def test_bootstraps_card_is_white_and_dark_in_the_dark(data):
    cards = [swatch for swatch in real(data, "bootstrap.css")[0].swatches if swatch.name == "bs-card-bg"]
    assert [(swatch.mode, write(swatch.colour)) for swatch in cards] == [("light", "#ffffff"), ("dark", "#212529")]
