"""What is written on a swatch: its value, or its contrast."""

import random
import re

import pytest
from coloraide import Color
from PySide6.QtGui import QFontMetricsF

from colourmodels import parse
from colourmodels.core.colour import Colour, from_bytes
from colourmodels.palettes.palette import Swatch
from widgets.palette.figures import value_figures
from widgets.palette.table import SwatchTable


def test_no_hex_code_stands_for_another_colour():
    chance = random.Random(0)
    codes = 0
    for _ in range(500):
        colour = Colour(tuple(chance.uniform(-0.2, 1.2) for _ in "rgb"), chance.choice([1, chance.random()]))
        for text in value_figures(colour):
            if match := re.fullmatch("#?([0-9a-f]{6,8})", text):
                codes += 1
                assert Color(f"#{match[1]}")[:] == pytest.approx([*colour.srgb, colour.alpha], abs=1 / 255)
    assert codes > 100


@pytest.mark.parametrize(
    ("text", "shortest"),
    [("color(display-p3 1 0 0)", "P3"), ("color(rec2020 0 1 0)", "Wide"), ("#0b5fff80", "50%"), ("teal", "008080")],
)
def test_the_shortest_figure(text, shortest):
    assert value_figures(parse(text))[-1] == shortest


def test_a_code_gives_way_before_it_overflows_its_cell(qtbot):
    qtbot.addWidget(table := SwatchTable())
    chance = random.Random(0)
    lengths = set()
    for room in range(20, 70):
        figure, font = table.figure_on(Swatch(from_bytes(*chance.randbytes(3))), room)
        lengths.add(len(figure))
        assert QFontMetricsF(font).horizontalAdvance(figure) <= room + 1
    assert lengths == {0, 6, 7}
