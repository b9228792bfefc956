"""The YCH paper's Table 3: 640x480 float32 pixels to a model and back, directly and through Sc."""

from operator import itemgetter

import colour
import cv2
import numpy as np
import skimage.color

import colourmodels as cm
from colourmodels.bounds.search import bisect
from tests.benchmarks.measuring import side_by_side, table, with_progress
from tests.pictures import photograph

RGB = cv2.resize(photograph("motorcycle_left.png"), (640, 480)).astype(np.float32) / 255


def polar_and_back(opponent):
    return colour.models.JCh_to_Jab(colour.models.Jab_to_JCh(opponent))


def through_xyz(there, back):
    return lambda: colour.XYZ_to_sRGB(back(polar_and_back(there(colour.sRGB_to_XYZ(RGB)))))


def by_opencv(there, back):
    return lambda: cv2.cvtColor(cv2.cvtColor(RGB, there), back)


COLOUR_SCIENCE = {
    "hsl": lambda: colour.HSL_to_RGB(colour.RGB_to_HSL(RGB)),
    "hcl": lambda: colour.HCL_to_RGB(colour.RGB_to_HCL(RGB)),
    "ihls": lambda: colour.IHLS_to_RGB(colour.RGB_to_IHLS(RGB)),
    "cieluv": through_xyz(colour.XYZ_to_Luv, colour.Luv_to_XYZ),
    "din99": through_xyz(colour.XYZ_to_DIN99, colour.DIN99_to_XYZ),
    "oklch": through_xyz(colour.XYZ_to_Oklab, colour.Oklab_to_XYZ),
}
OPENCV = {
    "hsl": by_opencv(cv2.COLOR_RGB2HLS, cv2.COLOR_HLS2RGB),
    "cieluv": by_opencv(cv2.COLOR_RGB2Luv, cv2.COLOR_Luv2RGB),
}
PAPERS_BEST = {"ych": 0.80, "cieluv": 0.18, "din99": 0.09}


def round_trip(model):
    return lambda: model.to_rgb(model.from_rgb(RGB))


def by_scikit_image():
    return skimage.color.luv2rgb(skimage.color.lch2lab(skimage.color.lab2lch(skimage.color.rgb2luv(RGB))))


def by_bisection(model, tests_per_step):
    """The paper tests the left, middle and right of each interval; only the middle is needed."""

    def bound(coordinates):
        trial = coordinates.copy()

        def inside(chroma):
            trial[..., 1] = chroma
            for _ in range(tests_per_step):
                rgb = model.to_rgb(trial)
                valid = (rgb >= 0) & (rgb <= 1)
            return valid[..., 0] & valid[..., 1] & valid[..., 2]

        return np.maximum(bisect(inside, np.full(RGB.shape[:2], model.channels[1].maximum, np.float32), 7), 1e-6)

    def work():
        coordinates = model.from_rgb(RGB)
        coordinates[..., 1] /= bound(coordinates)
        coordinates[..., 1] *= bound(coordinates)
        return model.to_rgb(coordinates)

    return work


def main():
    cv2.setNumThreads(1)
    rows = []
    for key, peer in with_progress("Direct", COLOUR_SCIENCE.items(), itemgetter(0)):
        model = cm.model(key)
        ours, theirs, *opencv = side_by_side(round_trip(model), peer, *filter(None, [OPENCV.get(key)]))
        rows.append([model.name, ours, theirs, theirs / ours, *(opencv or [""])])
    table("To a model and back", ["model", "ours, ms", "colour-science, ms", "times as fast", "OpenCV, ms"], rows)
    ours, theirs = side_by_side(round_trip(cm.model("cieluv")), by_scikit_image)
    table(
        "Against scikit-image",
        ["model", "ours, ms", "scikit-image, ms", "times as fast"],
        [["CIELUV", ours, theirs, theirs / ours]],
    )

    rows = []
    for key, best in with_progress("Through Sc", PAPERS_BEST.items(), itemgetter(0)):
        model = cm.model(key)
        ours, paper, lean = side_by_side(round_trip(model.relative()), by_bisection(model, 3), by_bisection(model, 1))
        rows.append([model.relative().name, ours, paper / ours, lean / ours, round(1000 / ours), f"{best:.2f}"])
    headings = [
        "model",
        "ours, ms",
        "times the paper's bisection",
        "times a leaner one",
        "frames a second",
        "the paper's best",
    ]
    table("The same through Sc", headings, rows)
