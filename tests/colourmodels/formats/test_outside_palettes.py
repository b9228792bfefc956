"""Other programs' files read as their publishers say, and other readers open ours."""

import csv
import io
import json
import zipfile
from xml.etree import ElementTree

import pytest
import sass
import tinycss2
from coloraide import Color
from coloraide.everything import ColorAll
from PIL import ImageColor
from PIL.GimpPaletteFile import GimpPaletteFile

# Two distributions share the package name `swatch`; these modules of theirs do not clash.
from swatch.parser import parse_chunk
from swatch.swatch import load_aco_file
from tinycss2.color4 import parse_color

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.palette_samples import AWKWARD, P3_GREEN, PLAIN, listing, written

CODES = [ImageColor.getrgb(code) for _, code in PLAIN]
NAMED = [(name, "#3a7bd5") for name in AWKWARD]

# The record of expected values counts only an alpha that is inside its value.
_ALPHAS_BESIDE_VALUES = {"primer-light.tokens.json": 1}


def _agrees(swatch, wanted, tolerance):
    if swatch.name != wanted["name"]:
        return False
    return not wanted["hex"] or to_bytes(swatch.colour) == pytest.approx(
        ImageColor.getrgb(wanted["hex"]), abs=tolerance
    )


def test_every_outside_file_reads_as_expected_whatever_it_is_called(data):
    cases = json.loads((data / "palettes/expected.json").read_text())
    assert cases
    for case in cases:
        file = case["file"]
        tolerance = case["tolerance"]
        contents = (data / "palettes" / file).read_bytes()
        palette, warnings = read_palette(contents, file)
        swatches = palette.swatches
        assert read_palette(contents, "misnamed.gpl")[0].swatches == swatches, file
        assert len(swatches) == case["count"], file
        for swatch, wanted in zip(swatches, case.get("first_in_grid_order", case["first"]), strict=False):
            assert _agrees(swatch, wanted, tolerance), file
        if "first_in_grid_order" in case:
            assert all(any(_agrees(s, wanted, 0) for s in swatches) for wanted in (*case["first"], case["last"])), file
        elif case["last"]:
            assert _agrees(swatches[-1], case["last"], tolerance), file
        for entry in case.get("non_rgb", ()):
            got = Color("srgb", swatches[entry["index"]].colour.srgb)
            if "lab_d50" in entry:
                assert got.convert("lab").coords() == pytest.approx(entry["lab_d50"], abs=1e-3), file
            else:
                assert got.coords() == pytest.approx(ColorAll("cmyk", entry["cmyk"]).convert("srgb").coords(), abs=1e-3)
        assert any("CMYK was" in warning for warning in warnings) == ("CMYK" in case["models"]), file
        translucent = [(index, s.colour.alpha) for index, s in enumerate(swatches) if s.colour.alpha < 1]
        assert len(translucent) == case.get("translucent", _ALPHAS_BESIDE_VALUES.get(file, 0)), file
        if first := case.get("first_translucent"):
            assert translucent[0] == pytest.approx((first["index"], first["alpha"]), abs=1e-6)


@pytest.mark.parametrize(
    "twins",
    [
        ("solarized-mixed.ase", "solarized.gpl"),
        ("nord.aco", "nord.css"),
        ("nord.ase", "nord.css"),
        ("catppuccin-v2.kpl", "catppuccin.gpl"),
    ],
)
def test_twin_files_agree_in_every_colour(data, twins):
    first, second = (sorted(listing(read_palette((data / "palettes" / name).read_bytes())[0])) for name in twins)
    assert first == second


def test_pillow_opens_our_gimp_palette():
    table, _ = GimpPaletteFile(io.BytesIO(written(PLAIN, "gpl"))).getpalette()
    assert bytes(table[:12]) == b"".join(map(bytes, CODES))


def test_swatch_opens_our_ase():
    (group,) = parse_chunk(io.BytesIO(written([*NAMED, ("wide", P3_GREEN)], "ase")[12:]))
    *plain, wide = group["swatches"]
    assert (group["name"], [item["name"] for item in plain]) == ("Sample", AWKWARD)
    assert plain[0]["data"]["values"] == pytest.approx([58 / 255, 123 / 255, 213 / 255])
    l, a, b = Color("display-p3", [0.1, 0.9, 0.2]).convert("lab").coords()
    assert (wide["data"]["mode"], wide["data"]["values"]) == ("LAB", pytest.approx([l / 100, a, b]))


def test_adobe_color_swatch_opens_our_aco():
    colours = load_aco_file(io.BytesIO(written(PLAIN, "aco")))
    wanted = [
        (name, "#" + "".join(f"{c * 257:04X}" for c in code)) for (name, _), code in zip(PLAIN, CODES, strict=True)
    ]
    assert [(colour.name, colour.color_hex) for colour in colours] == wanted


def _declared(css):
    (rule,) = tinycss2.parse_stylesheet(css, skip_comments=True, skip_whitespace=True)
    return tinycss2.parse_blocks_contents(rule.content, skip_comments=True, skip_whitespace=True)


def test_tinycss2_finds_one_variable_for_each_colour():
    colours = [Colour((0.123456789, 0.5, 0.25), 0.3), P3_GREEN]
    declared = _declared(written([*NAMED, *(("x", colour) for colour in colours)], "css").decode())
    assert len({declaration.name for declaration in declared}) == len(declared) == len(NAMED) + 2
    for declaration, colour in zip(declared[-2:], colours, strict=True):
        parsed = parse_color(tinycss2.serialize(declaration.value).strip())
        srgb = Color(parsed.space, parsed.coordinates).convert("srgb").coords()
        assert (*srgb, parsed.alpha) == pytest.approx((*colour.srgb, colour.alpha), abs=1e-9)


def test_sass_compiles_our_scss_and_keeps_every_variable_apart():
    entries = [(name, f"#1234{index:02x}") for index, name in enumerate(AWKWARD)]
    text = written(entries, "scss").decode()
    uses = "".join(f"color: {line.partition(':')[0]};" for line in text.split("\n") if line.startswith("$"))
    compiled = sass.compile(string=f"{text}a {{{uses}}}", output_style="compressed").lstrip("\ufeff")
    assert [tinycss2.serialize(declaration.value) for declaration in _declared(compiled)] == [
        code for _, code in entries
    ]


def test_our_csv_holds_no_formula():
    rows = list(csv.DictReader(io.StringIO(written(NAMED, "csv").decode("utf-8-sig"), newline="")))
    assert [row["hex"] for row in rows] == ["#3a7bd5"] * len(NAMED)
    assert not any(row["name"].startswith(tuple("=+-@\t\r")) for row in rows)


def test_our_tokens_keep_to_the_standard():
    def tokens(group):
        for key, child in group.items():
            if key != "$extensions":
                assert key[0] != "$"
                assert not set(key) & set("{}.")
                yield from [child] if "$value" in child else tokens(child)

    *plain, wide = tokens(json.loads(written([*NAMED, ("wide", P3_GREEN)], "json")))
    value = {"colorSpace": "srgb", "components": [58 / 255, 123 / 255, 213 / 255], "hex": "#3a7bd5"}
    assert [(token["$type"], token["$value"]) for token in plain] == [("color", value)] * len(NAMED)
    assert wide["$value"]["colorSpace"] == "display-p3"
    assert wide["$value"]["components"] == pytest.approx([0.1, 0.9, 0.2])


def test_our_krita_palette_is_laid_out_as_krita_needs():
    data = written(NAMED, "kpl")
    assert b"application/x-krita-palette" in data
    root = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("colorset.xml"))
    assert [(entry.get("name"), entry[0].tag) for entry in root] == [(name, "RGB") for name in AWKWARD]
    cells = {(int(entry[1].get("row")), int(entry[1].get("column"))) for entry in root}
    assert len(cells) == len(AWKWARD)
    assert all(row < int(root.get("rows")) and column < int(root.get("columns")) for row, column in cells)


def test_line_formats_are_written_as_their_programs_expect():
    entries = [("", "#3a7bd580"), ("", "#ff0001")]
    assert written(entries, "pal") == b"JASC-PAL\r\n0100\r\n2\r\n58 123 213\r\n255 0 1\r\n"
    assert written(entries, "hex") == b"3a7bd5\r\nff0001\r\n"
    assert written(entries, "txt").endswith(b"\r\n803A7BD5\r\nFFFF0001\r\n")


def test_names_stay_text_in_the_svg_sheet():
    root = ElementTree.fromstring(written(NAMED, "svg"))
    assert {element.tag.partition("}")[2] for element in root.iter()} == {"svg", "title", "g", "rect", "text"}
    cells = root.findall("{*}g")
    assert [cell.findtext("{*}text") for cell in cells] == [" ".join(name.split()) or "#3a7bd5" for name in AWKWARD]
    assert {cell.find("{*}rect").get("fill") for cell in cells} == {"#3a7bd5"}
