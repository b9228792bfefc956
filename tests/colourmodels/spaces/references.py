"""Colours and comparisons for checking a model against a library or paper that knows nothing of our code."""

import numpy as np
from coloraide.everything import ColorAll

import colourmodels as cm
from tests.samples import hue_gap, random_rgb

CUBE = np.concatenate([random_rgb(300), random_rgb(50, 1) / 20, np.eye(3), 1 - np.eye(3)])
RGB = np.concatenate([random_rgb(400), np.eye(3), 1 - np.eye(3)])


def in_srgb(space, rgb):
    return np.array([ColorAll(space, list(row)).convert("srgb").coords() for row in rgb])


def plane(coordinates):
    hue = np.radians(coordinates[:, 2])
    return coordinates[:, 1] * (np.cos(hue) + 1j * np.sin(hue))


def agree(key, expected, tolerance=1e-9, rgb=RGB, hue_tolerance=None):
    model = cm.model(key)
    expected = np.array(expected)
    got = model.from_rgb(rgb)
    np.testing.assert_allclose(got[:, :2], expected[:, :2], rtol=0, atol=tolerance)
    assert hue_gap(got[:, 2], expected[:, 2]).max() < (hue_tolerance or max(1e-7, tolerance))
    np.testing.assert_allclose(model.to_rgb(expected), rgb, rtol=0, atol=max(1e-8, 20 * tolerance))


def by_coloraide(space, rgb=RGB):
    return np.array([ColorAll("srgb", list(row)).convert(space).coords() for row in rgb])


def polar(lightness, x, y):
    return np.stack([lightness, np.hypot(x, y), np.degrees(np.arctan2(y, x))], -1)


def trigonometric_hue():
    """Hanbury, "Constructing Cylindrical Coordinate Colour Spaces", equations 10, 12 and 13."""
    r, g, b = RGB.T
    chroma = np.sqrt(r * r + g * g + b * b - r * g - r * b - g * b)
    hue = np.degrees(np.arccos((r - g / 2 - b / 2) / chroma))
    return chroma, np.where(b > g, 360 - hue, hue)
