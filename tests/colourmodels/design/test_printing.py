"""How a colour will print, and the nearest one that prints well."""

import numpy as np
import pytest
from coloraide import Color

import colourmodels as cm
from colourmodels.core.angles import hue_distance
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.design.distinct import chart_set
from colourmodels.design.harmonies import harmony
from colourmodels.design.printing import _edge, nearest_printable
from colourmodels.design.scales import Recipe, generate
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.profiles.catalogue import find_gamut
from tests.little_cms import needs_little_cms, round_trip_moves

pytestmark = needs_little_cms


def test_scales_harmonies_and_chart_sets_are_held_to_a_press():
    press = find_gamut("fogra39")
    hsl = cm.model("hsl")
    scale = generate(Recipe("a", (cm.parse("#2f62ad"),), "ysch", "fogra39"))
    others = hsl.to_rgb(harmony(hsl, (0.5, 1, 0), (60, 120, 180, 240), press)) * 255
    codes = [*(to_bytes(colour) for colour in (*scale, *chart_set(8, gamut=press).colours)), *others]
    assert round_trip_moves("fogra39", codes).max() < 6


@pytest.mark.parametrize("text", ["blue", "lime", "magenta", "#0b5fff", "cyan", "#ff8000"])
def test_the_nearest_printable_prints_keeps_its_hue_and_is_nearer_than_less_chroma_is(text):
    nearest = nearest_printable(cm.parse(text), find_gamut("fogra39"))
    assert round_trip_moves("fogra39", [to_bytes(nearest)])[0] < 6
    wanted = Color(text)
    found = Color("srgb", nearest.srgb)
    oklch = cm.model("oklch")
    lightness, _, hue = wanted.convert("oklch").coords()
    assert found.convert("oklch")["h"] == pytest.approx(hue, abs=4)
    duller = Color("oklch", [lightness, oklch.max_chroma(lightness, hue, "fogra39"), hue])
    assert wanted.delta_e(found, method="2000") < wanted.delta_e(duller, method="2000") + 0.5


def test_no_candidate_that_the_search_passes_over_is_nearer():
    press = find_gamut("fogra39")
    oklch = cm.model("oklch")
    colours = [cm.Colour(row) for row in np.random.default_rng(3).uniform(-0.1, 1.2, (40, 3)).tolist()]
    for colour in (colour for colour in colours if not in_gamut(colour, press)):
        rows = np.vstack([nearest_printable(colour, press).srgb, _edge(press, in_gamut(colour)).srgb])
        turns = hue_distance(oklch.from_rgb(rows)[:, 2], oklch.from_rgb(colour.srgb)[2])
        costs = ciede2000(lab_of(np.array([colour.srgb])), lab_of(rows)) + np.maximum(turns - 2, 0)
        assert costs[0] <= costs.min() + 1e-9
