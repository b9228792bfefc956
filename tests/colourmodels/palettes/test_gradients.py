"""A palette whose swatches are the stops of a gradient, and the edits that keep each stop with its place."""

import re
from dataclasses import replace

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.design.gradients.curve import Curve
from colourmodels.formats.read_write import write_palette
from colourmodels.palettes.gradients import design_of, reverse_stops, with_design, with_place
from colourmodels.palettes.palette import Palette, Swatch
from tests.gradients import design


def palette_of(*arguments, **blending):
    return with_design(Palette("Sky"), design(*arguments, **blending))


@pytest.mark.parametrize(
    ("positions", "index", "expected"),
    [
        ((0, 0.5, 1), 3, [0, 1 / 3, 2 / 3, 1]),
        ((0, 0.5, 1), 0, [0, 1 / 3, 2 / 3, 1]),
        ((0, 0.2, 1), 2, [0, 0.2, 0.6, 1]),
        ((0.1, 0.2, 0.7), 3, [0.1, 0.2, 0.7, 1]),
    ],
)
def test_a_swatch_that_is_added_from_elsewhere_gets_a_place_in_sight(positions, index, expected):
    palette = palette_of("red gold blue", positions)
    swatches = list(palette.swatches)
    swatches.insert(index, Swatch(cm.parse("teal")))
    assert design_of(replace(palette, swatches=tuple(swatches))).positions == pytest.approx(expected)


def test_swatches_that_are_reordered_change_places_and_a_deleted_one_takes_its_own():
    palette = palette_of("red gold blue", (0, 0.2, 1))
    red, gold, blue = palette.swatches
    assert design_of(replace(palette, swatches=(gold, red, blue))) == design("gold red blue", (0, 0.2, 1))
    assert design_of(replace(palette, swatches=(gold, blue))) == design("gold blue", (0.2, 1))


def test_a_stop_that_passes_another_keeps_its_colour():
    palette = palette_of("red gold blue")
    moved = with_place(palette, palette.swatches[0].id, position=0.7)
    assert design_of(moved) == design("gold red blue", (0.5, 0.7, 1))


def test_reversing_mirrors_the_colours_the_easing_and_the_way_round():
    palette = palette_of("red gold blue", (0, 0.3, 0.9), space="hsl", route="increasing", easing="in")
    places = np.linspace(0, 1, 41)
    mirrored = Curve(design_of(reverse_stops(palette))).rgba(1 - places)
    assert mirrored == pytest.approx(Curve(design_of(palette)).rgba(places), abs=1e-6)
    hinted = reverse_stops(palette_of("red gold blue", ((0, 0.25), 0.5, 1)))
    assert [place.midpoint for place in design_of(hinted).places] == [0.5, 0.75, 0.5]


def test_an_export_says_that_it_has_only_the_colours():
    assert "not their positions" in " ".join(write_palette(palette_of("red blue"), "gpl")[1])


def test_an_export_numbers_the_stops_that_have_no_names():
    palette = palette_of("royalblue hotpink transparent")
    first, second, third = palette.swatches
    text = write_palette(replace(palette, swatches=(first, replace(second, name="glow"), third)), "css")[0].decode()
    assert re.findall(r"--([\w-]+):", text) == ["sky-stop-1", "glow", "sky-stop-3"]
