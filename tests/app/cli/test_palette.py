"""The command `huewright palette`."""

import ctypes
import json
import os
import struct
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from PIL import Image

from app.files.palettes import load, save
from tests.app.inks import ase
from tests.app.theme_files import THEME
from tests.colourmodels.formats.palette_samples import PLAIN, listing, palette_of
from tests.colourmodels.formats.project_files import PROJECT_FILES
from tests.little_cms import file_of, needs_little_cms, transicc

NOT_FOUND = ctypes.FormatError(2).rstrip(". ") if os.name == "nt" else "No such file"


@pytest.fixture
def brand(tmp_path):
    path = tmp_path / "brand.csv"
    path.write_text('name,hex\n"<b>x\ny\u202e",#3A7BD580\nRed,#f00\n', encoding="utf-8")
    return path


def inks_in(path):
    data = path.read_bytes()
    return [struct.unpack_from(">4f", data, at + 4) for at in range(len(data)) if data.startswith(b"CMYK", at)]


def colours(huewright, path):
    return {
        (colour["name"], colour["mode"]): colour["hex"]
        for colour in json.loads(huewright("palette", "show", path, "--json")[1])["colours"]
    }


def test_show_gives_a_line_to_each_colour(huewright, brand):
    lines = "brand: 2 colours\n#3a7bd5  <b>x\\ny\\u202e  (alpha 0.5)\n#ff0000  Red\n"
    assert huewright("palette", "show", brand) == (0, lines, "")


def test_show_as_json(huewright, brand):
    status, out, _ = huewright("palette", "show", brand, "--json")
    record = json.loads(out)
    assert (status, record["name"], record["warnings"]) == (0, "brand", [])
    assert [(colour["name"], colour["hex"], colour["alpha"]) for colour in record["colours"]] == [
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


@needs_little_cms
@pytest.mark.parametrize("profile", [[], ["--profile", "gracol"]])
def test_inks_survive_ase_aco_and_kpl(huewright, tmp_path, profile):
    inks = [(0, 0, 0, 1), (0.6, 0.4, 0.4, 1), (1, 0.25, 0, 0.125)]
    (path := tmp_path / "a.ase").write_bytes(ase(*inks))
    for name in ("b.aco", "c.kpl", "d.ase"):
        assert huewright("palette", "convert", path, path := tmp_path / name, *profile)[0] == 0
    assert np.array(inks_in(path)) == pytest.approx(np.array(inks), abs=1e-4)
    members = zipfile.ZipFile(tmp_path / "c.kpl")
    assert (file_of("gracol").read_bytes() in map(members.read, members.namelist())) == bool(profile)
    assert "holds no inks" in huewright("palette", "convert", path, tmp_path / "e.css")[2]


@needs_little_cms
def test_a_palette_is_marked_separated_and_edited_as_inks(huewright, tmp_path):
    (sheet := tmp_path / "a.css").write_text(":root{--clay:#b5654a;--blue:#00f}")
    press = ("--profile", "fogra39")
    out = tmp_path / "a.ase"
    assert [
        colour["prints"] for colour in json.loads(huewright("palette", "show", sheet, *press, "--json")[1])["colours"]
    ] == [True, False]
    assert "will not print on FOGRA39" in huewright("palette", "convert", sheet, out, "--to", "cmyk", *press)[2]
    assert np.array(inks_in(out)) * 100 == pytest.approx(
        transicc("*sRGB", "fogra39", [[181, 101, 74], [0, 0, 255]]), abs=0.3
    )
    assert huewright("palette", "set", out, "blue", "#557799", *press)[0] == 0
    assert np.array(inks_in(out)[1]) * 100 == pytest.approx(transicc("*sRGB", "fogra39", [[85, 119, 153]])[0], abs=0.3)
    assert "will not print" in huewright("palette", "set", out, "blue", "lime", *press)[2]


@needs_little_cms
def test_rough_inks_come_with_a_warning_and_a_system_reads_its_key_on_the_press(huewright, tmp_path):
    (path := tmp_path / "a.ase").write_bytes(ase((0, 0, 0, 1)))
    assert "No press is chosen" in huewright("palette", "set", path, "0", "#336699")[2]
    record = json.loads(huewright("system", "a=cmyk(60%,40%,10%,10%)", "--gamut", "fogra39", "--json")[1])
    codes = np.array([colour["srgb"] for colour in record["colours"]]) * 255
    assert np.abs(codes - transicc("fogra39", "*sRGB", [[60, 40, 10, 10]])).max(axis=1).min() < 1


@pytest.mark.parametrize(
    ("words", "old", "new"),
    [
        (["red-500"], "#ef4444", "#0b5fff"),
        (["#EF4444"], "#ef4444", "#0b5fff"),
        (["bg"], "#ffffff", "#0b5fff"),
        (["bg", "--mode", "light"], "#ffffff", "#0b5fff"),
        (["bg", "--mode", "dark"], "#000000", "#0b5fff"),
        (["danger"], "var(--red-500)", "#0b5fff"),
        (["red-100", "--mode", "dark"], "#000000;", "#000000;\n  --red-100: #0b5fff;"),
    ],
)
def test_set(huewright, theme, words, old, new):
    status, out, _ = huewright("palette", "set", theme, words[0], "rgb(11 95 255)", *words[1:])
    assert (status, "is now #0b5fff" in out, theme.read_text()) == (0, True, THEME.replace(old, new))


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["red-50", "red"], "did you mean"),
        (["bg", "red", "--mode", "sepia"], "no mode 'sepia'"),
        (["bg", "rde"], "rde"),
    ],
)
def test_set_refuses_and_changes_nothing(huewright, theme, words, cause):
    status, _, errors = huewright("palette", "set", theme, *words)
    assert (status, cause in errors, theme.read_text()) == (1, True, THEME)


def test_set_loses_something_only_by_force(huewright, tmp_path):
    (path := tmp_path / "sea.gpl").write_text(PROJECT_FILES["sea.gpl"])
    status, _, errors = huewright("palette", "set", path, "Sky", "#0b5fff80")
    assert (status, "alpha" in errors, path.read_text()) == (1, True, PROJECT_FILES["sea.gpl"])
    assert huewright("palette", "set", path, "Sky", "#0b5fff80", "--force")[0] == 0
    assert " 11  95 255\tSky" in path.read_text()


def test_converting_a_file_onto_itself_harms_nothing_unasked(huewright, theme):
    assert huewright("palette", "convert", theme, theme)[0] == 0
    assert huewright("palette", "convert", theme, theme, "--to", "oklch")[0] == 1
    assert theme.read_text() == THEME


@pytest.mark.parametrize("out", ["values/colors.xml", "colors.xml", "Colours.xcassets"])
def test_a_palette_of_several_files_is_written_read_and_changed_as_one(huewright, theme, tmp_path, out):
    (tmp_path / "values").mkdir()
    assert huewright("palette", "convert", theme, tmp_path / out)[0] == 0
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    assert huewright("palette", "set", tmp_path / out, "bg", "#111", "--mode", "dark")[0] == 0
    assert colours(huewright, tmp_path / out).items() >= {("bg", "light"): "#ffffff", ("bg", "dark"): "#111111"}.items()
    assert sum(path.read_bytes() != data for path, data in before.items()) == 1


def test_someone_elses_night_colours_are_not_replaced(huewright, theme, tmp_path):
    for folder in ("values", "values-night"):
        (tmp_path / folder).mkdir()
    (night := tmp_path / "values-night/colors.xml").write_text(PROJECT_FILES["colors.xml"])
    assert huewright("palette", "convert", theme, tmp_path / "values/colors.xml")[0] == 1
    assert (night.read_text(), list((tmp_path / "values").iterdir())) == (PROJECT_FILES["colors.xml"], [])


def test_show_gives_structure(huewright, theme):
    record = json.loads(huewright("palette", "show", theme, "--json")[1])["colours"]
    assert [[colour[key] for key in ("group", "step", "mode", "alias")] for colour in record[1:]] == [
        ["red", "500", None, None],
        [None, None, "light", None],
        [None, None, None, "red-500"],
        [None, None, "dark", None],
    ]
