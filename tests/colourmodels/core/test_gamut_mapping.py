"""CSS gamut mapping, of one colour and of many, against coloraide's."""

import subprocess
import sys
from itertools import product

import numpy as np
import pytest
from coloraide import Color

from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import css_fit, css_fit_all, to_hex, to_hex_all
from colourmodels.core.gamuts import GAMUTS


def spread_of_colours(count, seed=0):
    """Just outside, far outside and absurdly far; the wide gamuts' corners; and either side of black and white."""
    random = np.random.default_rng(seed)
    rows = [*random.uniform(-0.1, 1.1, (count, 3)), *random.uniform(-1, 2, (count, 3))]
    rows += [*random.choice([-1, 1], (count, 3)) * 10 ** random.uniform(-4, 9, (count, 3))]
    given = [Color("oklch", coordinates) for coordinates in random.uniform(0, [1, 0.5, 360], (count, 3)).tolist()]
    given += [Color(space, corner) for space in (*GAMUTS, "prophoto-rgb") for corner in product((0, 0.5, 1), repeat=3)]
    ends = product((-0.1, 1e-9, 1e-3, 0.999, 0.99999, 0.9999999, 1, 1.1), (0, 0.05, 0.4, 3), range(0, 360, 45))
    given += [Color("oklch", coordinates) for coordinates in ends]
    return [Colour(tuple(row)) for row in (*rows, *(colour.convert("srgb").coords() for colour in given))]


@pytest.mark.parametrize("key", GAMUTS)
def test_the_answers_are_coloraide_s(key):
    outside = [colour for colour in spread_of_colours(150) if not in_gamut(colour, GAMUTS[key])]
    assert len(outside) > 500
    for colour in outside:
        expected = Color("srgb", colour.srgb).fit(key, method="oklch-chroma").coords()
        assert css_fit(colour, GAMUTS[key]).srgb == pytest.approx(expected, abs=1e-9), colour


@pytest.mark.parametrize("count", [0, 1, 7, 5000])
def test_many_at_once_are_the_same_to_the_last_bit(count):
    colours = [InkColour((-0.3, 0.68, 0.94), 1, (1, 0, 0, 0), "fogra39"), *spread_of_colours(1200, seed=1)][:count]
    rows = Colours.of(colours)
    assert css_fit_all(rows).tolist() == [list(css_fit(colour).srgb) for colour in colours]
    assert to_hex_all(rows) == [to_hex(colour) for colour in colours]
    for gamut in GAMUTS.values():
        assert rows.in_gamut(gamut).tolist() == [in_gamut(colour, gamut) for colour in colours]


def test_the_largest_floats_are_white_and_black():
    assert [to_hex(Colour((huge, huge, 0))) for huge in (1e308, -1e308)] == ["#ffffff", "#000000"]


def test_a_drag_outside_the_gamut_does_not_wait_for_coloraide():
    script = (
        "import sys; from colourmodels import Colour; from colourmodels.notation.writing.notations import write; "
        "write(Colour((1.1, -0.2, 0.1))); sys.exit('coloraide' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], timeout=60).returncode == 0
