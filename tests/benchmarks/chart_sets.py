"""How far apart chart sets are, as coloraide measures them, and how long the search takes."""

import statistics
import time

from coloraide import Color

import colourmodels as cm
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.distinct import CHART_SIZES, chart_set
from tests.benchmarks.measuring import QUICK, median_ms, table, with_progress
from tests.chart_references import OKABE_ITO, least_difference

SEEDS = range(2 if QUICK else 20)


def _sets(count, background):
    for seed in SEEDS:
        start = time.perf_counter()
        colours = chart_set(count, background=background, seed=seed).colours
        yield [to_hex(colour) for colour in colours], (time.perf_counter() - start) * 1000


def _row(count):
    (plain, times), (on_white, _) = (
        zip(*_sets(count, background), strict=True) for background in (None, cm.parse("white"))
    )
    least = [least_difference(codes) for codes in plain]
    contrasting = statistics.mean(sum(Color(code).contrast("white") >= 3 for code in codes) for codes in on_white)
    search = statistics.median(times)
    peer = median_ms(lambda: least_difference(plain[0]))
    differences = min(least), statistics.median(least), min(map(least_difference, on_white))
    return [count, *differences, float(contrasting), round(search), round(search / peer)]


def main():
    rows = [_row(count) for count in with_progress("size", (7, 10) if QUICK else CHART_SIZES)]
    headings = ["colours", "worst", "median", "worst on white", "with 3:1 on white", "ms", "÷ coloraide"]
    table(f"Chart sets: the least CIEDE2000 in four visions, over {len(SEEDS)} seeds", headings, rows)
    print(f"\nOkabe and Ito's seven have {least_difference(OKABE_ITO):.1f}.")
    print("The last column is the whole search's time over the time that coloraide takes to measure one set.")
