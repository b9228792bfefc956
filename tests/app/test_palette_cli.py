"""huewright palette, and the opening and saving behind it."""

import ctypes
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image

from app.files.palettes import WRITABLE, load, save
from tests.colourmodels.formats.palette_samples import PLAIN, listing, palette_of

NOT_FOUND = ctypes.FormatError(2).rstrip(". ") if os.name == "nt" else "No such file"


@pytest.fixture
def brand(tmp_path):
    path = tmp_path / "brand.csv"
    path.write_text('name,hex\n"<b>x\ny\u202e",#3A7BD580\nRed,#f00\n', encoding="utf-8")
    return path


def test_show_gives_a_line_to_each_colour(huewright, brand):
    lines = "brand: 2 colours\n#3a7bd5  <b>x\\ny\\u202e  (alpha 0.5)\n#ff0000  Red\n"
    assert huewright("palette", "show", brand) == (0, lines, "")


def test_show_as_json(huewright, brand):
    status, out, _ = huewright("palette", "show", brand, "--json")
    record = json.loads(out)
    assert (status, record["name"], record["warnings"]) == (0, "brand", [])
    assert [(each["name"], each["hex"], each["alpha"]) for each in record["colours"]] == [
        ("<b>x\ny\u202e", "#3a7bd5", 128 / 255),
        ("Red", "#ff0000", 1),
    ]


def test_convert_reports_what_is_lost(huewright, brand, tmp_path):
    status, out, errors = huewright("palette", "convert", brand, tmp_path / "out.PAL")
    assert (status, out, len(errors.splitlines())) == (0, "", 2)
    assert "no alpha" in errors
    assert "no colour names" in errors
    assert listing(load(tmp_path / "out.PAL")[0]) == [("", "#3a7bd5"), ("", "#ff0000")]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda path: None, NOT_FOUND),
        (os.mkdir, "a folder"),
        (lambda path: os.mkfifo(path) if os.name == "posix" else pytest.skip("no FIFOs"), "not an ordinary file"),
        (lambda path: path.write_bytes(b"ASEF\0\1\0\0\0\0\0\1\0"), "byte 12: the file is cut short"),
        (lambda path: path.write_bytes(b"\0\0\0\0\xe0\xa5"), "Aseprite"),
    ],
)
def test_bad_input_is_one_line_and_changes_nothing(huewright, tmp_path, make, cause):
    source = tmp_path / "in.ase"
    target = tmp_path / "out.gpl"
    make(source)
    target.write_text("old")
    status, out, errors = huewright("palette", "convert", source, target)
    assert (status, out, errors.count("\n"), target.read_text()) == (1, "", 1, "old")
    assert cause in errors
    assert str(source) in errors


@pytest.mark.parametrize(("name", "cause"), [("out.doc", ".gpl"), ("missing/out.gpl", "does not exist")])
def test_a_bad_target_is_refused(huewright, brand, tmp_path, name, cause):
    status, _, errors = huewright("palette", "convert", brand, tmp_path / name)
    assert (status, list(tmp_path.iterdir())) == (1, [brand])
    assert cause in errors


@pytest.mark.parametrize("words", [(), ("show",), ("convert", "a"), ("polish", "a")])
def test_bad_usage(huewright, words):
    assert huewright("palette", *words)[0] == 2


def test_every_format_saves_from_a_worker_thread(qapp, tmp_path):
    with ThreadPoolExecutor(1) as pool:
        for suffix in WRITABLE:
            pool.submit(save, palette_of(PLAIN), tmp_path / f"out.{suffix}").result()
            made = tmp_path / f"out.{suffix}"
            assert any(each.is_file() and each.stat().st_size for each in (made, *made.rglob("*")))


def test_the_png_sheet_needs_no_display(brand, tmp_path):
    environment = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, "-m", "app", "palette", "convert", brand, tmp_path / "sheet.png"]
    subprocess.run(command, env=environment, check=True, capture_output=True)
    counts = {code: count for count, code in Image.open(tmp_path / "sheet.png").convert("RGB").getcolors(1 << 16)}
    assert counts[255, 0, 0] > 10000
    assert counts[26, 26, 26] > 100, "the labels are missing"


def test_a_very_long_png_sheet_says_that_it_has_no_labels(qapp, tmp_path):
    (warning,) = save(palette_of(PLAIN * 501), tmp_path / "long.png")
    assert "no labels" in warning
