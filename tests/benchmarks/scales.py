"""Scales generated from one key, against the published scales that the keys come from."""

import json
import os
from pathlib import Path

import numpy as np
from coloraide.everything import ColorAll

from colourmodels import parse
from colourmodels.design.scales import Recipe, generate
from colourmodels.systems.building import make_rising
from tests.benchmarks.measuring import table, with_progress

MODELS = ("ysch", "hsl", "okhsl", "oklch", "oklch-sc", "cieluv-sc")


def ours(model, natural=False):
    def make(key, real):
        # Some published scales are not in order of luminance.
        ratios = [step.contrast("white") for step in real]
        order = np.argsort(ratios)
        steps = tuple(map(str, range(len(real))))
        made = generate(Recipe("a", (parse(key),), model, "srgb", make_rising(sorted(ratios)), steps, natural=natural))
        return [ColorAll("srgb", made[place].srgb) for place in np.argsort(order)]

    return make


def tonal_palette(key, real):
    """Material's: the key's HCT hue and chroma, at each tone."""
    base = ColorAll(key).convert("hct")
    return [
        base.clone().set("t", step.convert("hct")["t"]).fit("srgb", method="raytrace", pspace="hct") for step in real
    ]


def through_the_key(space):
    """Leonardo's method: white to the key to black in a space, sampled at each contrast."""

    def make(key, real):
        path = [
            sample.convert("srgb").clip() for sample in ColorAll.steps(["white", key, "black"], steps=301, space=space)
        ]
        ratios = np.log([sample.contrast("white") for sample in path])
        return [path[np.abs(ratios - np.log(step.contrast("white"))).argmin()] for step in real]

    return make


def mean_difference(make, scales):
    means = []
    for scale in scales.values():
        real = [ColorAll(step) for step in scale["steps"]]
        key = scale["key"]
        if real[key].convert("oklch")["c"] >= 0.05:
            differences = [
                a.delta_e(b, method="2000") for a, b in zip(make(scale["steps"][key], real), real, strict=True)
            ]
            means.append(np.mean(np.delete(differences, key)))
    return np.mean(means)


def main():
    path = Path(os.environ.get("HUEWRIGHT_TEST_DATA", "")) / "scales.json"
    if not path.is_file():
        print("\nThe scales benchmark needs scales.json, in the folder that HUEWRIGHT_TEST_DATA names.")
        return
    systems = json.loads(path.read_text())
    generators = {f"Huewright, {model}": ours(model) for model in MODELS} | {
        "Huewright, natural": ours("ysch", natural=True),
        "Leonardo's method, in RGB": through_the_key("srgb"),
        "Leonardo's method, in Oklch": through_the_key("oklch"),
        "Material's tonal palette": tonal_palette,
    }
    rows = []
    for name in with_progress("Scales", generators):
        means = [mean_difference(generators[name], system["scales"]) for system in systems.values()]
        rows.append([name, *(f"{mean:.2f}" for mean in (*means, np.mean(means)))])
    table("Mean CIEDE2000 to the published steps", ["generator", *systems, "mean"], rows)
