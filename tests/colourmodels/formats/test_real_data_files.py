"""A new colour in other people's themes changes what their maintainers would have changed."""

import pytest

from tests.colourmodels.formats.documents.reading_and_saving import recoloured, text_of


@pytest.mark.parametrize(
    ("file", "name", "lines"),
    [
        ("kde.colors", "WM.activeBlend", ["activeBlend=51, 102, 204"]),
        ("windows-terminal.json", "blue", ['"blue": "#3366cc",']),
        ("office-theme.xml", "dk1", ['<a:srgbClr val="3366CC"/>']),
        ("Dracula.itermcolors", "Ansi 1 Color", ["<real>0.8</real>", "<real>0.4</real>", "<real>0.2</real>"]),
        ("firefox.svg", "stop-color-9", ['<stop offset="0.129" stop-color="#3366cc"/>']),
    ],
)
def test_only_the_colour_changes(data, file, name, lines):
    old = (data / "themes" / file).read_bytes()
    new = text_of(recoloured(old, file, name, "#3366cc"))
    pairs = zip(old.decode().splitlines(), new.splitlines(), strict=True)
    assert [after.strip() for before, after in pairs if before != after] == lines
