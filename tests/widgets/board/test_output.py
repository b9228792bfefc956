"""Boards, read back as their receiver would: by Poppler, and as pixels."""

import shutil
import subprocess

import numpy as np
import pytest
from coloraide import Color
from PIL import Image

from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from colourmodels.profiles.catalogue import find_gamut
from widgets.board.contents import Board, Colourway
from widgets.board.output import board_pdf, board_picture

BAKERY = ["#f4e9d8", "#c8643c", "#d9a441", "#87986a", "#4a2f25"]
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler's tools are not installed")


def colourway(name, codes):
    return Colourway(name, [Swatch(parse(code)) for code in codes])


def pages_of_text(board, folder):
    (folder / "board.pdf").write_bytes(board_pdf(board))
    text = subprocess.run(
        ["pdftotext", "-layout", folder / "board.pdf", "-"], capture_output=True, text=True, check=True
    )
    return [" ".join(page.split()) for page in text.stdout.split("\f")[:-1]]


@needs_poppler
def test_a_pdf_has_an_overview_and_then_each_colourways_values_and_exact_colours(qapp, tmp_path):
    named = Colourway("<b>Second</b>", [Swatch(parse("#0b5fff"), "Brand & co"), Swatch(parse("white"))])
    overview, first, second = pages_of_text(Board("Bakery", [colourway("First", BAKERY), named]), tmp_path)
    assert all(words in overview for words in ("Bakery", "First", "<b>Second</b>"))
    assert "#C8643C RGB 200 100 60" in first
    assert f"{Color(BAKERY[0]).contrast(BAKERY[4]):.3f}"[:4] + ":1" in first
    assert "Brand & co" in second
    assert "CMYK" not in first
    subprocess.run(
        ["pdftoppm", "-r", "30", "-f", "2", "-singlefile", tmp_path / "board.pdf", tmp_path / "page"], check=True
    )
    pixels = np.asarray(Image.open(tmp_path / "page.ppm")).reshape(-1, 3).astype(int)
    for code in BAKERY:
        assert (np.abs(pixels - list(bytes.fromhex(code[1:]))).max(axis=1) <= 1).sum() > 2000


@needs_poppler
def test_what_the_page_cannot_show_is_said(qapp, tmp_path):
    codes = ["white", "#0000ff", "oklch(0.7 0.3 30)", "#ff000080"]
    (page,) = pages_of_text(Board("Inks", [colourway("Inks", codes)], find_gamut("fogra39")), tmp_path)
    for words in ("CMYK 0 0 0 0", "in print: very different", "for oklch(0.7 0.3 30)", "50% opaque", "FOGRA39"):
        assert words in page


@needs_poppler
def test_a_long_palette_loses_no_colour(qapp, tmp_path):
    codes = [f"#{number * 7:02X}4080" for number in range(31)]
    pages = pages_of_text(Board("Long", [colourway("Long", codes)]), tmp_path)
    assert len(pages) == 4
    assert all(code in " ".join(pages) for code in codes)


def test_a_board_past_its_limits_is_refused(qapp):
    with pytest.raises(ValueError, match="at least one colour"):
        board_pdf(Board("None", []))
    with pytest.raises(ValueError, match="up to 240 colours, and these palettes have 241"):
        board_pdf(Board("Many", [colourway("Many", ["red"] * 241)]))
    with pytest.raises(ValueError, match="save a PDF"):
        board_picture(Board("Many", [colourway("Many", ["red"] * 200)]))


@needs_poppler
def test_a_shade_that_only_the_artwork_has_is_listed(qapp, tmp_path):
    shaded = colourway("Bakery", BAKERY)._replace(in_artwork=[parse(BAKERY[0]), parse("#21130d")])
    (page,) = pages_of_text(Board("Bakery", [shaded]), tmp_path)
    assert "Also in the artwork #21130D" in page
    assert page.count("#F4E9D8") == 1
