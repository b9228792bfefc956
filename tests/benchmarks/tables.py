"""The first use of a model or gamut: how long its table takes to build, and how far drawing from it strays."""

import numpy as np

from colourmodels.bounds import tables
from colourmodels.core.arrays import mix
from colourmodels.profiles.catalogue import find_gamut
from tests.benchmarks.measuring import QUICK, milliseconds, table, with_progress
from tests.samples import BOUNDED, is_searched, random_rgb


def measure(model, gamut):
    tables.table.cache_clear()
    built = milliseconds(lambda: tables.table(model.bound(gamut)))
    scattered = random_rgb(100000) * [model.channels[0].maximum, 1, 360]
    corners = np.stack(model.forward(*mix(gamut.to_srgb, *np.concatenate([np.eye(3), 1 - np.eye(3)]).T)), -1)
    errors = [
        np.abs(tables.table(model.bound(gamut)).interpolate(l, h) - model.max_chroma(l, h, gamut.key))
        / model.channels[1].maximum
        * 100
        for l, _, h in (scattered.T, corners.T)
    ]
    return [
        model.name,
        gamut.name,
        built,
        f"{np.percentile(errors[0], 99):.2f}",
        np.median(errors[1]),
        errors[1].max(),
    ]


def main():
    searched = [(model, gamut) for model, gamut in BOUNDED if is_searched(model) and (gamut == "srgb" or not QUICK)]
    cases = with_progress("Tables", searched, lambda case: f"{case[0].name} in {case[1]}")
    table(
        "Tables of bounds; errors in per cent of the chroma axis",
        ["model", "gamut", "build, ms", "99th percentile", "median corner", "worst corner"],
        [measure(model, find_gamut(gamut)) for model, gamut in cases],
    )
