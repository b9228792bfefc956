"""Where a model's hues start, and which way they run."""

import colourmodels as cm
from colourmodels.measures.hue_order import red_and_sense


def test_only_ych_runs_backwards():
    assert {model.key for model in cm.models() if red_and_sense(model)[1] < 0} == {"ych", "ysch"}
