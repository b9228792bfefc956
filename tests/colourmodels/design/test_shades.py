"""Shades that keep a colour's character."""

import json
import random

import numpy as np
import pytest

from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.scales import USUAL_CONTRASTS, Recipe, generate
from tests.colourmodels.systems.themes.measuring import contrast, difference, oklch


def scale(*keys, **fields):
    recipe = Recipe("row", tuple(map(parse, keys)), natural=True, **fields)
    return dict(zip(recipe.steps, map(to_hex, generate(recipe)), strict=True))


@pytest.mark.parametrize("navy", ["#000080", "#001f3f", "#0a1f66", "#14213d"])
def test_a_navys_middle_steps_are_far_duller_than_royal_blue(navy):
    assert max(oklch(scale(navy)[step])[1] for step in ("400", "500", "600")) < 0.7 * oklch("royalblue")[1]


@pytest.mark.parametrize("yellow", ["#ffd400", "#ffff00", "#ffe629", "#f7df1e"])
def test_a_yellows_dark_steps_are_nearer_to_brown_than_to_olive(yellow):
    for step in ("600", "700", "800", "900"):
        hue = oklch(scale(yellow)[step])[2]
        assert abs(hue - oklch("saddlebrown")[2]) < abs(hue - oklch("olive")[2]), step


@pytest.mark.parametrize("violet", ["#635bff", "#7c3aed", "#5b5bd6"])
def test_a_violet_is_never_more_vivid_than_its_key_and_calms_as_it_darkens(violet):
    chromas = {step: oklch(code)[1] for step, code in scale(violet).items()}
    assert max(chromas.values()) == oklch(violet)[1]
    assert chromas["900"] < 0.65 * oklch(violet)[1]


@pytest.mark.parametrize("seed", range(30))
def test_every_step_has_its_contrast_and_the_keys_are_exact(seed):
    chance = random.Random(seed)
    keys = [f"#{chance.randrange(1 << 24):06x}" for _ in range(1 + seed % 2)]
    steps = scale(*keys, hue_drift=chance.choice([0, 30]), vividness=chance.choice([1, 0.5, 1.5]))
    assert set(keys) <= set(steps.values())
    for code, wanted in zip(steps.values(), USUAL_CONTRASTS, strict=True):
        assert code in keys or wanted * 0.999 <= contrast(code, "#fff") <= wanted * 1.03


def test_natural_scales_are_nearer_to_published_ones_than_materials_are(data):
    gaps = []
    for published in json.loads((data / "scales.json").read_text())["tailwind"]["scales"].values():
        steps = published["steps"]
        key = steps[published["key"]]
        if oklch(key)[1] >= 0.05:
            contrasts = tuple(contrast(code, "#fff") for code in steps)
            made = scale(key, contrasts=contrasts, steps=tuple(map(str, range(len(steps))))).values()
            gaps += [difference(ours, theirs) for ours, theirs in zip(made, steps, strict=True) if theirs != key]
    # Material's tonal palette has 4.19, by the data's own notes.
    assert np.mean(gaps) < 4.19
