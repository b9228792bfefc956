"""Lists of colours: one past the limit is refused before any is read, and numbered ones make rows."""

import pytest

from colourmodels.formats.common.errors import LimitError
from colourmodels.formats.read_write import read_palette
from colourmodels.formats.reading.input_file import InputFile

LISTS = {
    "a.gpl": ("GIMP Palette\n", "1 2 3 a\n"),
    "a.pal": ("JASC-PAL\n0100\n2\n", "1 2 3\n"),
    "a.txt": ("; paint.net\n", "FF010203\n"),
    "lines.hex": ("", "010203\n"),
    "row.hex": ("", "#010203 "),
    "a.kt": ("", "val a = Color(0xFF010203)\n"),
}


@pytest.mark.parametrize("name", LISTS)
def test_no_colour_is_read(name, monkeypatch):
    header, entry = LISTS[name]
    monkeypatch.setattr(InputFile, "add", lambda *_, **__: pytest.fail("a colour was read"))
    with pytest.raises(LimitError, match="65,535"):
        read_palette((header + entry * 70_000).encode(), name)


def test_steps_that_end_in_their_notation_are_one_row(data):
    palette, _ = read_palette((data / "hard/suffixed-steps.css").read_bytes(), "a.css")
    assert [(swatch.group, swatch.step) for swatch in palette.swatches] == [("sea", "1"), ("sea", "2"), ("sea", "3")]
