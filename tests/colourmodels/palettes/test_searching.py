"""Finding palettes by what they are called or what they hold."""

import pytest

from colourmodels import parse
from colourmodels.palettes.palette import FileLink, Palette, Swatch
from colourmodels.palettes.searching import search_palettes

PALETTES = (
    Palette("Bakery", (Swatch(parse("#c8643c"), "sea salt"),)),
    Palette("Sea", (Swatch(parse("teal")),), link=FileLink("/projects/tokens.json", "", ())),
    Palette("Straße (old)"),
)


@pytest.mark.parametrize(
    ("query", "names"),
    [
        (" ", ["Bakery", "Sea", "Straße (old)"]),
        ("SEA", ["Sea", "Bakery"]),
        ("salt bak", ["Bakery"]),
        ("tokens", ["Sea"]),
        ("projects", []),
        ("#008080", ["Sea"]),
        ("C8643C", ["Bakery"]),
        ("strasse (", ["Straße (old)"]),
    ],
)
def test_a_search(query, names):
    assert [palette.name for palette in search_palettes(PALETTES, query)] == names
