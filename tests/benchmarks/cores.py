"""Recolouring and statistics of a large picture on two cores, against the same on one."""

import os
from functools import partial

import numpy as np

from colourmodels import model
from colourmodels.images.operations import run
from colourmodels.images.picture import Picture
from colourmodels.images.recolouring import Adjustment
from colourmodels.images.statistics import measure
from tests.benchmarks.measuring import QUICK, side_by_side, table, with_progress
from tests.benchmarks.pictures import grainy_photograph
from tests.pictures import picture


def on(cores, work):
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, cores)
    try:
        work()
    finally:
        os.sched_setaffinity(0, allowed)


def twice_over(cores, work):
    """In two processes that share nothing, which shows the most that this machine's second core can give."""
    if not (child := os.fork()):
        try:
            on(cores[1:], work)
        finally:
            os._exit(0)
    on(cores[:1], work)
    os.waitpid(child, 0)


def main():
    cores = sorted(os.sched_getaffinity(0))[:2] if hasattr(os, "sched_getaffinity") else []
    if len(cores) < 2:
        print("\nComparing one core with two needs Linux and two cores.")
        return
    shallow = Picture(picture(grainy_photograph((3000, 2000) if QUICK else (6000, 4000))).pixels, True)
    deep = Picture(shallow.pixels.astype(np.uint16) * 257, True)
    works = {
        "statistics": partial(measure, shallow),
        "recolouring in YScH": partial(run, shallow, Adjustment(model("ysch"), 30)),
        "recolouring in Oklch": partial(run, shallow, Adjustment(model("oklch"), 30)),
        "recolouring in HCT": partial(run, shallow, Adjustment(model("hct"), 30)),
        "recolouring in YScH, 16 bits": partial(run, deep, Adjustment(model("ysch"), 30)),
    }
    rows = []
    for name, work in with_progress("Cores", works.items(), lambda pair: pair[0]):
        ways = partial(on, cores[:1], work), partial(on, cores, work), partial(twice_over, cores, work)
        one, two, apart = side_by_side(*ways, repeats=3)
        rows.append([name, round(one), round(two), f"{one / two:.2f}", f"{2 * one / apart:.2f}"])
    headings = ["work", "one core, ms", "two, ms", "times as fast", "two separate processes"]
    table(f"A picture of {shallow.pixels[..., 0].size / 1e6:g} megapixels", headings, rows)
