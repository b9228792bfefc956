"""Spot colours stay spot colours in the formats that have them."""

import io
import zipfile
from xml.etree import ElementTree

from swatch.parser import parse_chunk

from colourmodels.formats.read_write import read_palette, write_palette

HEADER_SIZE = 12
SCRIBUS = b"""<SCRIBUSCOLORS>
<COLOR NAME="Ink" SPACE="RGB" R="1" G="2" B="3" Spot="1"/><COLOR NAME="Plain" SPACE="RGB" R="4" G="5" B="6" Spot="0"/>
</SCRIBUSCOLORS>"""


def kinds_in(path):
    blocks = parse_chunk(io.BytesIO(path.read_bytes()[HEADER_SIZE:]))
    return {colour["name"]: colour["type"] for block in blocks for colour in block.get("swatches", [block])}


def test_swatch_exchange_keeps_its_spots(data, tmp_path):
    original = data / "hard/spot.ase"
    (tmp_path / "a.ase").write_bytes(write_palette(read_palette(original.read_bytes())[0], "ase")[0])
    spots = [
        {name for name, kind in kinds_in(path).items() if kind == "Spot"} for path in (original, tmp_path / "a.ase")
    ]
    assert spots == [{"Spot red", "Spot lab"}, {"Spot red", "Spot lab"}]


def test_a_spot_goes_from_scribus_through_krita_to_adobe(tmp_path):
    krita = write_palette(read_palette(SCRIBUS, "a.xml")[0], "kpl")[0]
    entries = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(krita)).read("colorset.xml")).iter("ColorSetEntry")
    assert {entry.get("name"): entry.get("spot") for entry in entries} == {"Ink": "true", "Plain": "false"}
    (tmp_path / "a.ase").write_bytes(write_palette(read_palette(krita, "a.kpl")[0], "ase")[0])
    assert kinds_in(tmp_path / "a.ase") == {"Ink": "Spot", "Plain": "Process"}


def test_a_format_without_spots_says_so():
    assert "no spot colours" in write_palette(read_palette(SCRIBUS, "a.xml")[0], "gpl")[1][0]
