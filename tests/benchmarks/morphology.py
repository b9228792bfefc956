"""The cost of a closing as its square grows."""

from functools import partial

from colourmodels.images.morphology import Morphology
from colourmodels.images.operations import run
from tests.benchmarks.measuring import median_ms, table, with_progress
from tests.pictures import photograph, picture


def main():
    subject = picture(photograph("retina.jpg"))
    sides = with_progress("Closing", (3, 11, 33, 101))
    times = {side: median_ms(partial(run, subject, Morphology("close", side)), 3) for side in sides}
    rows = [[side, time, time / times[3]] for side, time in times.items()]
    table("Closing 2 megapixels", ["side", "ms", "times the cost of side 3"], rows)
