"""The forms of each format that our own writers never produce."""

import json
import struct

import pytest
from coloraide.everything import ColorAll as Color

from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.palette_samples import listing, read_text, zipped

SKY = [("Sky", "#3a7bd5")]


@pytest.mark.parametrize(
    "text",
    [
        "Name;Hex\nSky;#3A7BD5\n",
        "sep=;\nBrand colours;;\n;;\nColour;HEX code;Notes\nSky;3a7bd5;nice, this\n",
        "Hex\tName\n#3a7bd5\tSky\n",
        "Color,R,G,B\nSky, 58, 123, 213",
        "Name;Red;Green;Blue\nSky;0,2275;0,4824;0,8353\n",
        "Name;R (0-255);G (0-255);B (0-255)\nSky;58,0;123,0;213,0\n",
        "name,b,g,r\nSky,83.5%,48.2%,22.7%\n",
        'name,color\nSky,"rgb(58, 123, 213)"\n',
        "name,hex,L,a,b\nSky,#3a7bd5,51,4,-53\n",
        "name,hex,red,green,blue\nSky,#3a7bd5,1,2,3\n",
        "name,r,g,b,a\nSky,５８,123,213,1\nTotal,58,123,213,2.5\n",
        '{"Sky": {"$type": " Color", "$value": "#3a7bd5"}}',
        "Sky,#3a7bd5\n",
        "58,123,213,Sky\n",
        "Bezeichnung;Farbe\nSky;#3a7bd5\n",
        "#3a7bd5 Sky\n",
        "GIMP Palette\nChannels: RGBA\n58 123 213 128 Sky\n",
        "/* --no: #000; */ a { background: url(//x/y;z); --Sky: #3A7BD5 !important }",
        "a{margin:0;color:#000;--Sky:#3a7bd5;--shadow:0,0,0,0,0}",
        '{"Sky": {"$type": "color", "$value": "#3a7bd5"}}',
        "// $no: #000; it's off\n$Sky: rgb(58 123 213) !default;\n$gap: 4px;",
        ':root { --\\53 ky: var(--missing, #3a7bd5); --text: "a;}" }',
        '{"Sky": {"value": "#3a7bd5"}, "gap": {"value": "100"}}',
    ],
)
def test_one_colour_in_many_spellings(text):
    assert read_text(text)[0] == SKY


@pytest.mark.parametrize(("cell", "alpha"), [("0,5", 0.5), ("50%", 0.5), ("50", 0.5), ("204", 0.8)])
def test_alpha_columns(cell, alpha):
    assert read_palette(f"hex;alpha\n#3a7bd5;{cell}\n".encode())[0].swatches[0].colour.alpha == alpha


def test_a_stray_byte_leaves_the_other_names_whole():
    palette, warnings = read_palette("name,hex\nCafé,#000\n".encode() + b"Cr\xe8me\0,#fff\n")
    assert [swatch.name for swatch in palette.swatches] == ["Café", "Crème "]
    assert len(warnings) == 2


def test_a_table_reports_what_it_leaves_out():
    palette, warnings = read_palette(b"Brand\nname,hex,price\nSky,#3a7bd5,3\nTo do,,\n")
    assert palette.name == "Brand"
    assert warnings == ["Other columns were skipped: 'price'", "Rows without a colour were skipped: line 4"]


@pytest.mark.parametrize(
    ("text", "name", "code"),
    [
        ("80ff0000\n", "a.txt", "#ff0000"),
        ("80ff0000\n", "a.hex", "#80ff00"),
        ("#80ff0000\n", "a.txt", "#80ff00"),
        ("; paint.net Palette File\n80ff0000\n", "a.hex", "#ff0000"),
    ],
)
def test_the_suffix_only_breaks_a_tie(text, name, code):
    assert read_text(text, name)[0] == [("", code)]


def test_style_sheet_aliases_and_maps():
    colours, warnings = read_text(
        "$a_b: red;\n$a-b: $a_b;\n$m: (1: #111, 'two': ('x': $a-b), 3: darken($a-b, 5%));\n"
        ":root { --early: var(--late); --late: #{$a-b}; }"
    )
    red = "#ff0000"
    # Sass takes `$a_b` and `$a-b` for one variable. darken() by libsass: #e60000.
    assert colours == [
        ("a-b", red),
        ("m-1", "#111111"),
        ("m-two-x", red),
        ("m-3", "#e60000"),
        ("early", red),
        ("late", red),
    ]
    assert warnings == ["Where a variable is set twice, only the value that wins was read: 'a_b' (line 1)"]


def test_token_references_inheritance_and_types():
    document = {
        "base": {
            "$type": "color",
            "$root": {"$value": {"colorSpace": "hsl", "components": [120, 100, 25.1]}},
            "a/b": {"$value": {"colorSpace": "srgb", "components": [1, "none", 0.2]}},
        },
        "dark": {"$extends": "{base}", "a/b": {"$value": "#000"}},
        "alias": {"$value": "{dark.$root}"},
        "pointer": {"$ref": "#/base/a~1b/$value"},
        "part": {
            "$type": "color",
            "$value": {"colorSpace": "srgb", "components": [{"$ref": "#/base/a~1b/$value/components/2"}, 0, 0]},
        },
        "untyped": {"$value": "#fff"},
        "elsewhere": {"$type": "color", "$value": "{other.file}"},
    }
    colours, warnings = read_text(json.dumps(document))
    assert dict(colours) == {
        **dict.fromkeys(("base.$root", "dark.$root", "alias"), "#008000"),
        **dict.fromkeys(("base.a/b", "pointer"), "#ff0033"),
        "dark.a/b": "#000000",
        "part": "#330000",
        "untyped": "#ffffff",
    }
    assert [warning.rpartition(": ")[2] for warning in warnings] == ["token 'elsewhere'", "'untyped'"]


def test_a_long_chain_of_aliases_is_followed():
    text = "".join(f"$v{index}: $v{index + 1};" for index in range(5000)) + "$v5000: red;"
    assert [code for _, code in read_text(text)[0]] == ["#ff0000"] * 5001


@pytest.mark.parametrize(
    ("element", "space", "components"),
    [
        ('RGB space="sRGB-elle-V2-g10.icc" r="0,2" g="0.4" b="1.5"', "srgb-linear", [0.2, 0.4, 1.5]),
        ('RGB space="Display P3" r="1" g="0.5" b="0"', "display-p3", [1, 0.5, 0]),
        ('RGB space="Adobe RGB (1998)" r="0.2" g="0.9" b="0"', "a98-rgb", [0.2, 0.9, 0]),
        ('RGB space="Rec2020-elle-V4-g10.icc" r="0.2" g="0.9" b="0"', "rec2020-linear", [0.2, 0.9, 0]),
        ('RGB space="ACEScg-elle-V4-g10.icc" r="0.5" g="0.4" b="0.3"', "acescg", [0.5, 0.4, 0.3]),
        ('Gray space="Gray-D50-elle-V2-srgbtrc.icc" g="0.3"', "srgb", [0.3, 0.3, 0.3]),
        ('Lab L="50" a="20" b="-30"', "lab", [50, 20, -30]),
        ('XYZ x="0.2" y="0.3" z="0.1"', "xyz-d50", [0.2, 0.3, 0.1]),
        ('RGB space="My monitor" r="1" g="0.5" b="0"', "srgb", [1, 0.5, 0]),
    ],
)
def test_krita_models_and_profiles(element, space, components):
    xml = f'<Colorset version="2.0"><ColorSetEntry><{element}/></ColorSetEntry></Colorset>'
    palette, warnings = read_palette(zipped("colorset.xml", xml))
    assert palette.swatches[0].colour.srgb == pytest.approx(Color(space, components).convert("srgb").coords(), abs=1e-6)
    assert bool(warnings) == ("monitor" in element)


def test_procreate_in_display_p3():
    swatch = {"hue": 0, "saturation": 1, "brightness": 1, "colorSpace": 1, "colorProfile": "x"}
    document = {"swatches": [swatch], "colorProfiles": [{"hash": "x", "iccName": "Display P3"}]}
    palette, _ = read_palette(zipped("Swatches.json", json.dumps(document)))
    assert palette.swatches[0].colour.srgb == pytest.approx(Color("display-p3", [1, 0, 0]).convert("srgb").coords())


def test_aco_hsb_and_ink_books():
    palette, warnings = read_palette(struct.pack(">12H", 1, 2, 3, 1, 2, 3, 4, 1, 65535 // 3, 65535, 65535, 0))
    assert listing(palette) == [("", "#00ff00")]
    assert warnings == [
        "1 colour was left out, because it is from an ink book, or in a space that is not known: colour 1"
    ]
