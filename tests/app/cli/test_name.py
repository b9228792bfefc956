"""huewright name, and everyday names and templates in the other commands."""

import json

import pytest
from coloraide import Color

from app.cli.window import _colour_or_file
from tests.colourmodels.formats.colour_books import CMYK, RGB, colour_book
from tests.little_cms import needs_little_cms


def test_a_line_of_json_for_each_colour(huewright):
    status, output, errors = huewright("name", "Dusty Rose", "nonsense", "#2f4a33", "--json")
    rose, bad, green = map(json.loads, output.splitlines())
    assert (status, list(bad), "nonsense" in errors) == (1, ["input", "error"], True)
    assert list(rose) == ["input", "hex", "description", "nearest"]
    assert rose["nearest"][0] == {"name": "dusty rose", "hex": "#c0737a", "difference": pytest.approx(0, abs=1e-9)}
    assert green["description"] in ("dark green", "dark greyish green")
    differences = [Color("#2f4a33").delta_e(near["hex"], method="2000") for near in green["nearest"]]
    assert [near["difference"] for near in green["nearest"]] == pytest.approx(sorted(differences), abs=0.01)


def test_the_nearest_chips_of_a_book(huewright, tmp_path):
    (book := tmp_path / "mill.acb").write_bytes(colour_book(RGB, [("1", (255, 0, 0)), ("22", (58, 123, 213))]))
    status, output, _ = huewright("name", "#3a7bd6", "--in", str(book))
    assert status == 0
    assert output.splitlines()[1] == "  #3a7bd5  MILL 22 C  ΔE  0.1  looks the same"
    assert output.splitlines()[2].endswith("different")


@needs_little_cms
def test_inks_are_matched_as_they_print_or_with_a_warning(huewright, tmp_path):
    (book := tmp_path / "inks.acb").write_bytes(colour_book(CMYK, [("Magenta", (255, 0, 255, 255))]))
    assert "approximate" in huewright("name", "#e6007e", "--in", str(book))[2]
    output = huewright("name", "#e6007e", "--in", str(book), "--profile", "fogra39", "--json")[1]
    assert json.loads(output)["nearest"][0]["difference"] < 5


def test_a_palette_with_nothing_to_compare(huewright, tmp_path):
    (sheet := tmp_path / "a.css").write_text(":root { --shadow: #0001; }")
    status, output, errors = huewright("name", "black", "--in", str(sheet))
    assert (status, output, "no opaque colour" in errors) == (1, "", True)


def test_other_commands_take_names_where_they_took_nothing_before(huewright):
    output = huewright("convert", "sage", "olive green", "olive-green")[1]
    assert output.split() == ["#87ae73", "#808000", "#008000", "#677a04"]
    assert huewright("contrast", "sage", "white")[1] == huewright("contrast", "#87ae73", "white")[1]


def test_a_folder_wins_over_an_everyday_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("ocean", "red"):
        (tmp_path / name).mkdir()
    assert [_colour_or_file(word) for word in ("ocean", "red", "sage")] == [tmp_path / "ocean", "red", "sage"]


def test_a_template_is_a_notation(huewright):
    assert huewright("convert", "red", "#3a7bd5", "--to", "RGB({r}; {GG})")[1] == "RGB(255; 00)\nRGB(58; 7B)\n"
