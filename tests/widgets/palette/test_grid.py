"""Reordering the grid of swatches from the keyboard."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from tests.app.panels.palette_column import fill, names
from widgets.palette.grid import SwatchGrid

LEFT = Qt.Key.Key_Left
RIGHT = Qt.Key.Key_Right
ALT = Qt.KeyboardModifier.AltModifier
COLOURS = ["red", "lime", "blue", "gold"]


def moves_asked_for(qtbot, rows, key, modifier=ALT, editable=True):
    grid = SwatchGrid("Palette", editable=editable)
    qtbot.addWidget(grid)
    grid.show_swatches([Swatch(parse(name), name) for name in COLOURS])
    grid.select(rows)
    moves = []
    grid.moved.connect(lambda moved, before: moves.append((moved, before)))
    QTest.keyClick(grid, key, modifier)
    return moves


@pytest.mark.parametrize(
    ("rows", "key", "before"), [([1], RIGHT, 3), ([0, 1], RIGHT, 3), ([2], RIGHT, 4), ([1], LEFT, 0), ([2, 3], LEFT, 1)]
)
def test_alt_and_an_arrow_move_the_selection_past_one_neighbour(qtbot, rows, key, before):
    assert moves_asked_for(qtbot, rows, key) == [(rows, before)]


@pytest.mark.parametrize("key", [LEFT, RIGHT])
def test_a_move_needs_alt_a_selection_and_an_editable_grid(qtbot, key):
    assert not moves_asked_for(qtbot, [1], key, modifier=Qt.KeyboardModifier.NoModifier)
    assert not moves_asked_for(qtbot, [], key)
    assert not moves_asked_for(qtbot, [1], key, editable=False)


def test_a_swatch_walks_to_either_end_of_the_palette_and_stops_there(window):
    grid = fill(window, *COLOURS).grid
    grid.select([0])
    for key, places in ((RIGHT, [1, 2, 3, 3]), (LEFT, [2, 1, 0, 0])):
        for place in places:
            QTest.keyClick(grid, key, ALT)
            expected = COLOURS[1:]
            expected.insert(place, "red")
            assert names(window) == expected
            assert grid.selected_rows() == [place]
