"""Cached tables of the valid chroma. Drawing interpolates them; bulk work starts from them and is exact."""

import numpy as np
import pytest

from colourmodels.bounds import tables
from colourmodels.profiles.catalogue import find_gamut
from tests.colourmodels.bounds.rays import rays
from tests.samples import BOUNDED, is_searched, name_of


@pytest.mark.parametrize(("model", "gamut"), [pair for pair in BOUNDED if is_searched(pair[0])], ids=name_of)
def test_tables_follow_the_exact_bound(model, gamut):
    lightness, hue = rays(model, 20000)
    drawn = model.bound(find_gamut(gamut)).for_drawing(np.float32(lightness), np.float32(hue))
    error = np.abs(drawn - model.max_chroma(lightness, hue, gamut)) / model.channels[1].maximum
    assert np.percentile(error, 99) < 0.005
    assert tables.table.cache_info().maxsize * tables.table(model.bound(find_gamut(gamut))).values.nbytes * 2 < 9e6


@pytest.mark.parametrize(("model", "gamut"), [pair for pair in BOUNDED if is_searched(pair[0])], ids=name_of)
def test_lines_follow_the_exact_bound(model, gamut):
    lightness, hue = (np.float32(plane) for plane in rays(model, 500))
    for l, h in ((lightness, hue[:1]), (lightness[:1], hue)):
        error = np.abs(model.bound(find_gamut(gamut)).for_drawing(l, h) - model.max_chroma(l, h, gamut))
        assert np.percentile(error, 99) < 0.002 * model.channels[1].maximum
