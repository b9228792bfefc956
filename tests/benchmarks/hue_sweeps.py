"""Lightness spread and hue evenness of every model, as the Compare workspace measures them."""

import numpy as np

import colourmodels as cm
from colourmodels.core.gamuts import SRGB
from colourmodels.measures.hue_sweeps import measure_hue_sweeps
from tests.benchmarks.measuring import table


def blue_share(model):
    """The part of the hue circle between HSL's hues 195 and 255."""
    first, last = model.from_rgb(cm.model("hsl").to_rgb([(0.5, 1, 195), (0.5, 1, 255)]))[:, 2]
    return abs((last - first + 180) % 360 - 180) / 360


def main():
    rows = []
    for model in dict.fromkeys(model.relative() for model in cm.models()):
        lightness = model.from_rgb(np.full(3, 0.5))[0]
        sweeps = measure_hue_sweeps([(model, (lightness, saturation, 0)) for saturation in (0.5, 1)], SRGB)
        spreads = [sweep.spread for sweep in sweeps]
        steps = [f"{sweep.unevenness:.0%}" for sweep in sweeps]
        rows.append([model.name, *spreads, *steps, f"{blue_share(model):.0%}"])
    headings = ["model", "L* spread, Sc 0.5", "L* spread, Sc 1", "hue steps ±, Sc 0.5", "hue steps ±, Sc 1", "blue"]
    table("Hue sweeps at the lightness of mid grey", headings, rows)
