"""The command `huewright suggest`."""

import json

import pytest
from PIL import Image


def test_it_prints_a_list_of_palettes_which_the_seed_decides(huewright):
    words = "suggest", "warm earthy", "-n", 4, "--keep", "#0b5fff", "--count", 3, "--json"
    status, out, _ = huewright(*words)
    palettes = [[colour["hex"] for colour in palette["colours"]] for palette in json.loads(out)]
    assert status == 0
    assert [(len(codes), codes[0]) for codes in palettes] == [(4, "#0b5fff")] * 3
    assert len(set(map(tuple, palettes))) == 3
    assert huewright(*words)[1] == out != huewright(*words, "--seed", 1)[1]


@pytest.mark.parametrize("count", [1, 3])
def test_the_file_holds_every_colour_that_was_printed(huewright, tmp_path, count):
    _, out, _ = huewright("suggest", "greys", "-n", 8, "--count", count, "-o", tmp_path / "ideas.css")
    written = json.loads(huewright("palette", "show", tmp_path / "ideas.css", "--json")[1])["colours"]
    assert [colour["hex"] for colour in written] == [line.split()[0] for line in out.splitlines() if line]


def test_a_picture_gives_its_colours_and_is_never_overwritten(huewright, tmp_path):
    Image.new("RGB", (8, 8), "#1659a8").save(path := tmp_path / "blue.png")
    colours = json.loads(huewright("suggest", "--picture", path, "--json")[1])[0]["colours"]
    assert all(colour["srgb"][2] >= colour["srgb"][0] for colour in colours)
    assert huewright("suggest", "--picture", path, "-o", path)[0] == 1


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["warm", "bakry"], "did you mean bakery?"),
        (["-n", "9"], "2 to 8"),
        (["--count", "0"], "--count is from 1"),
        (["--seed", "-1"], "from 0 up"),
        (["--keep", "nonsense"], "nonsense"),
    ],
)
def test_bad_input_names_its_cause(huewright, words, cause):
    status, out, error = huewright("suggest", *words)
    assert (status, out) == (1, "")
    assert cause in error
