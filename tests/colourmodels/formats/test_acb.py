"""Adobe's colour books."""

import pytest
from coloraide import Color

from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.colour_books import CMYK, LAB, RGB, colour_book
from tests.colourmodels.formats.palette_samples import listing

CHIPS = [("1", (58, 123, 213)), ("", (0, 0, 0)), (" ", (0, 0, 0)), ("Café\0", (255, 0, 0))]


def test_the_specifications_example():
    strings = ("title=ANPA Color", "prefix=ANPA ", "postfix= AdPro")
    book = colour_book(LAB, [("71-1", (0xF8, 0x7B, 0x7B))], *(f"$$$/colorbook/ANPA/{text}" for text in strings))
    palette, warnings = read_palette(book)
    (swatch,) = palette.swatches
    assert (palette.name, swatch.name, warnings) == ("ANPA Color", "ANPA 71-1 AdPro", [])
    assert Color("srgb", swatch.colour.srgb).convert("lab")[:3] == pytest.approx([97, -5, -5], abs=0.3)


def test_fillers_are_not_colours():
    palette, warnings = read_palette(colour_book(RGB, CHIPS, title="Mill^R"))
    assert listing(palette) == [("MILL 1 C", "#3a7bd5"), ("MILL Café C", "#ff0000")]
    assert (palette.name, warnings) == ("Mill®", [])


@pytest.mark.parametrize("percent", range(101))
def test_whole_inks_come_back_whole(percent):
    palette, warnings = read_palette(colour_book(CMYK, [("1", (255 - round(percent * 2.55), 255, 0, 255))]))
    assert palette.swatches[0].colour.inks == (percent / 100, 0, 1, 0)
    assert "approximate" in warnings[0]


@pytest.mark.parametrize(("ending", "spot"), [(b"spflspot", True), (b"spflproc", False), (b"", False)])
def test_the_spot_marker(ending, spot):
    palette, warnings = read_palette(colour_book(RGB, CHIPS, ending=ending))
    assert ([swatch.spot for swatch in palette.swatches], warnings) == ([spot, spot], [])


def test_what_is_not_counted_is_mentioned():
    assert "was skipped" in read_palette(colour_book(RGB, CHIPS, ending=b"\0\0\0\1\0x"))[1][0]


def test_a_cut_book_is_refused():
    book = colour_book(RGB, CHIPS)
    for length in range(4, len(book)):
        with pytest.raises(ValueError, match=r"byte \d+: the file is cut short"):
            read_palette(book[:length], "book.acb")


@pytest.mark.parametrize(
    ("book", "message"),
    [
        (colour_book(RGB, CHIPS, version=2), "the version is 2"),
        (colour_book(8, CHIPS), "only RGB, CMYK and Lab"),
        (b'<?xml version="1.0"?>\n<colorBook><colorName>Red</colorName></colorBook>', "an AutoCAD colour book"),
        (bytes(range(9)) * 9, "starts with '8BCB'"),
    ],
    ids=["version", "space", "autocad", "other"],
)
def test_refusals_name_their_cause(book, message):
    with pytest.raises(ValueError, match=message):
        read_palette(book, "book.acb")
