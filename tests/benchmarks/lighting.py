"""Woodland and Labrosse's finding, tried on generated exposures of flat surfaces."""

import numpy as np

from colourmodels import parse
from colourmodels.images.lighting import study
from colourmodels.images.picture import Region
from tests.benchmarks.measuring import table
from tests.pictures import exposures, picture, stripes

SURFACES = {
    "concrete": "#8c8a86",
    "slate": "#6b7686",
    "brick": "#9a6250",
    "grass": "#6f8c45",
    "red paint": "#a82020",
    "blue paint": "#2040b0",
}
STOPS = np.linspace(-1, 1, 9)


def measure():
    scene = stripes([np.rint(np.multiply(parse(text).srgb, 255)) for text in SURFACES.values()], 40)
    photographs = [
        (str(stop), lambda exposure=exposure: picture(exposure))
        for stop, exposure in zip(STOPS, exposures(scene, STOPS), strict=True)
    ]
    return study(photographs, [Region(40 * index, 0, 40, 40) for index in range(len(SURFACES))])


def main():
    rows = [
        [f"{name}, `{text}`", region.steadiness("YUV"), region.steadiness("CIELAB")]
        for (name, text), region in zip(SURFACES.items(), measure().regions, strict=True)
    ]
    table("Variance of lightness over that of the less steady colour channel", ["surface", "YUV", "CIELAB"], rows)
