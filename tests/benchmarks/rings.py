"""Lightness spread and hue evenness of every model, as the Compare workspace measures them."""

import numpy as np

import colourmodels as cm
from colourmodels.gamuts import SRGB
from colourmodels.rings import measure_rings
from tests.benchmarks.measuring import table


def blue_share(model):
    """The part of the hue circle between HSL's hues 195 and 255."""
    first, last = model.from_rgb(cm.model("hsl").to_rgb([(0.5, 1, 195), (0.5, 1, 255)]))[:, 2]
    return abs((last - first + 180) % 360 - 180) / 360


def main():
    rows = []
    for model in dict.fromkeys(each.relative() for each in cm.models()):
        lightness = model.from_rgb(np.full(3, 0.5))[0]
        rings = measure_rings([(model, (lightness, saturation, 0)) for saturation in (0.5, 1)], SRGB)
        spreads, steps = [ring.spread for ring in rings], [f"{ring.unevenness:.0%}" for ring in rings]
        rows.append([model.name, *spreads, *steps, f"{blue_share(model):.0%}"])
    headings = ["model", "L* spread, Sc 0.5", "L* spread, Sc 1", "hue steps ±, Sc 0.5", "hue steps ±, Sc 1", "blue"]
    table("Rings at the lightness of mid grey", headings, rows)
