"""Moving a palette's colours together."""

import colorsys

import numpy as np
import pytest

from colourmodels import model, models, parse
from colourmodels.core.colour import in_gamut
from colourmodels.core.gamuts import SRGB
from colourmodels.design.harmonies import HARMONIES
from colourmodels.ideas.handles import Handles, Shift
from colourmodels.palettes.palette import Swatch

SWATCHES = [Swatch(parse(code)) for code in ("#f4e9d8", "#c8643c", "#d9a441", "#87986a", "#4a2f25")]


def hues_of(handles):
    return np.array([colorsys.rgb_to_hls(*swatch.colour.srgb)[0] * 360 for swatch in handles.swatches])


@pytest.mark.parametrize("space", models(), ids=lambda space: space.key)
def test_in_every_model_a_shift_stays_in_gamut_and_spares_what_is_locked(space):
    handles = Handles.of(SWATCHES, {SWATCHES[1].id}, space, SRGB)
    shifted = handles.shifted(Shift(turn=100, lighten=0.2, strengthen=0.8))
    assert shifted.swatches[1] is SWATCHES[1]
    assert shifted.swatches[2] != SWATCHES[2]
    assert all(in_gamut(swatch.colour) for swatch in shifted.swatches)
    assert handles.shifted(Shift()).swatches == tuple(SWATCHES)


@pytest.mark.parametrize("turns", HARMONIES.values(), ids=HARMONIES)
def test_a_scheme_fills_each_of_its_hues_and_no_other(turns):
    hues = hues_of(Handles.of(SWATCHES, (), model("hsl"), SRGB).in_scheme(1, turns))
    assert {round(hue - hues[1]) % 360 for hue in hues} == {turn % 360 for turn in (0, *turns)}


def test_only_linked_handles_follow_a_drag():
    handles = Handles.of(SWATCHES, (), model("hsl"), SRGB)
    to = tuple(handles.coordinates[1] + (0, 0, 40))
    assert hues_of(handles.dragged(1, to, linked=True)) - hues_of(handles) == pytest.approx([40] * 5)
    assert hues_of(handles.dragged(1, to, linked=False)) - hues_of(handles) == pytest.approx([0, 40, 0, 0, 0])
