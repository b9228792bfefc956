"""Harmonies, built in a model's own coordinates and kept inside a gamut."""

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.core.gamuts import SRGB
from colourmodels.design.harmonies import harmony
from tests.samples import FORMS, name_of, random_rgb


def test_hsls_triad_of_red():
    hsl = cm.model("hsl")
    np.testing.assert_allclose(hsl.to_rgb(harmony(hsl, (0.5, 1, 0), (120, 240), SRGB)), np.eye(3)[1:])


@pytest.mark.parametrize("model", FORMS, ids=name_of)
def test_harmonies_stay_in_gamut(model):
    for start in model.from_rgb([*random_rgb(4), (0, 0, 1)]).tolist():
        others = harmony(model, start, (90, 180, 270), SRGB)
        assert (others[:, 0] == start[0]).all()
        assert np.abs(model.to_rgb(others) - 0.5).max() < 0.5 + 1e-3
