"""Colour morphology and edges in IHLS."""

import math

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.images.morphology import Edges, Morphology
from colourmodels.images.operations import Tile, run
from tests.colourmodels.images.results import colours
from tests.pictures import mosaic, noise, picture, stripes
from tests.samples import dense_codes


def naive(pixels, side, first, origin, pick):
    def key(colour):
        r, g, b = map(int, colour)
        s = max(r, g, b) - min(r, g, b)
        y = 2126 * r + 7152 * g + 722 * b
        hue = math.degrees(math.atan2(math.sqrt(3) * (g - b), 2 * r - g - b))
        return *((s, y) if first == "saturation" else (y, s)), -abs((hue - origin + 180) % 360 - 180)

    reach = side // 2
    return np.array(
        [
            [
                pick(
                    pixels[max(0, y - reach) : y + reach + 1, max(0, x - reach) : x + reach + 1].reshape(-1, 3), key=key
                )
                for x in range(pixels.shape[1])
            ]
            for y in range(len(pixels))
        ]
    )


@pytest.mark.parametrize("first", ["saturation", "luminance"])
@pytest.mark.parametrize("side", [1, 3, 7, 25])
def test_morphology_against_a_naive_version(first, side):
    pixels = noise(9, 11) // 64 * 80
    for kind, picks in {"erode": [min], "dilate": [max], "open": [min, max], "close": [max, min]}.items():
        expected = pixels
        for pick in picks:
            expected = naive(expected, side, first, 40, pick)
        assert np.array_equal(colours(pixels, Morphology(kind, side, first, 40)), expected)


def test_the_hue_origin_settles_a_tie():
    codes = dense_codes()[-20000:]
    keys = np.ptp(codes, axis=1) * 10**7 + codes @ [2126, 7152, 722]
    values, counts = np.unique(keys, return_counts=True)
    pair = max((codes[keys == key][:2] for key in values[counts > 1]), key=lambda two: np.ptp(two, axis=0).max())
    assert pair[0].tolist() != pair[1].tolist()
    for colour, hue in zip(pair, cm.model("ihls").from_rgb(pair / 255)[:, 2], strict=True):
        assert (colours([pair], Morphology("dilate", 3, origin=hue)) == colour).all()


@pytest.mark.parametrize("kind", ["open", "close"])
def test_opening_and_closing_are_idempotent_and_invent_no_colour(kind):
    pixels = noise(50, 50, 4)
    pixels[..., 3] &= 0xC0
    once = run(picture(pixels), Morphology(kind, 5)).pixels
    assert np.array_equal(run(picture(once), Morphology(kind, 5)).pixels, once)
    assert np.array_equal(once[..., 3], pixels[..., 3])
    visible = pixels[..., 3] > 0
    assert set(map(bytes, once[visible][:, :3])) < set(map(bytes, pixels[visible][:, :3]))


@pytest.mark.parametrize("operation", [Morphology("tophat", 9), Morphology("open", 41), Edges()], ids=str)
def test_tiles_leave_no_seams(operation):
    subject = picture(noise(560, 540))
    in_one_piece = operation.apply(Tile(subject.pixels, subject.whole.slices, 1)).pixels
    assert np.array_equal(run(subject, operation).pixels, in_one_piece)


def test_the_top_hat_finds_the_joints_that_no_luminance_threshold_can():
    pixels, joints = mosaic()
    assert np.array_equal(colours(pixels, Morphology("tophat", 5))[..., 0] > 50, joints)
    luminance = pixels @ [0.2126, 0.7152, 0.0722]
    agreement = np.array([np.mean((luminance > level) == joints) for level in range(256)])
    assert max(agreement.max(), 1 - agreement.min()) < 0.8


def test_the_top_hat_is_the_distance_in_the_cylinder():
    # Grey at 0.4 closes to red at L = 0.2126 * 0.8 and S = 0.8.
    distance = colours([[(204, 0, 0), (102, 102, 102), (204, 0, 0)]], Morphology("tophat", 3))
    assert distance[0, :, 0].tolist() == [0, round(255 * math.hypot(0.4 - 0.2126 * 0.8, 0.8)), 0]


@pytest.mark.parametrize(
    ("left", "right", "gradient"),
    [
        ((255, 47, 0), (255, 0, 47), 20 / 180),
        ((255, 0, 0), (0, 255, 255), 1),
        ((51, 51, 51), (204, 204, 204), 0.6),
        ((153, 51, 51), (102, 204, 102), 0.4 * 2 / 3 + 0.6 * 0.2),
    ],
)
def test_edges(left, right, gradient):
    assert colours(stripes([left, right], 2, 3), Edges())[1, :, 0] == pytest.approx(
        np.array([0, 1, 1, 0]) * gradient * 255, abs=0.6
    )
