"""Scales of hue and of difference that are no model in the registry, so that no model marks its own work."""

from itertools import pairwise

import colour
import numpy as np
from coloraide.everything import ColorAll as Color
from colour.notation.datasets.munsell import MUNSELL_COLOURS_REAL

from colourmodels.design.ranking import sample_colours
from colourmodels.measures import judges

FAMILIES = "R", "YR", "Y", "GY", "G", "BG", "B", "PB", "P", "RP"
MUNSELL_HUES = [f"{step:g}{family}" for family in FAMILIES for step in (2.5, 5, 7.5, 10)]


def apart(first, second):
    return np.abs((np.subtract(first, second) + 180) % 360 - 180)


def test_munsell_hue_names_the_renotations_colours():
    white = colour.CCS_ILLUMINANTS["CIE 1931 2 Degree Standard Observer"]["C"]
    xyz = colour.xyY_to_XYZ(np.array([xyy for _, xyy in MUNSELL_COLOURS_REAL]) * (1, 1, 0.00975))
    srgb = colour.XYZ_to_sRGB(xyz, white, "Bradford")
    hues = np.array([9 * MUNSELL_HUES.index(name[0]) for name, _ in MUNSELL_COLOURS_REAL])
    inside = ((srgb >= 0) & (srgb <= 1)).all(axis=1)
    errors = apart(judges.munsell_hue(srgb[inside]), hues[inside])
    assert len(errors) > 1000
    assert errors.mean() < 0.5
    # Half the way to the next hue.
    assert errors.max() < 4.5


def test_ipt_and_itp_against_coloraide():
    srgb = sample_colours()[:40]
    colours = [Color("srgb", rgb) for rgb in srgb.tolist()]
    hues = [np.degrees(np.arctan2(colour.get("ipt.t"), colour.get("ipt.p"))) for colour in colours]
    assert apart(judges.ipt_hue(srgb), hues).max() < 0.2
    steps = [a.delta_e(b, method="itp") for a, b in pairwise(colours)]
    np.testing.assert_allclose(judges.itp_steps(srgb), steps, rtol=2e-3)
