"""Seeded rays, and an independent measure of how far a colour lies outside a gamut."""

import numpy as np
from coloraide import Color

from tests.samples import random_rgb


def linear_matrix(source, target):
    return np.array([Color(f"{source}-linear", list(row)).convert(f"{target}-linear").coords() for row in np.eye(3)])


def decode(values):
    size = np.abs(values)
    return np.where(size <= 0.04045, values / 12.92, np.sign(values) * ((size + 0.055) / 1.055) ** 2.4)


def encode(values):
    size = np.abs(values)
    return np.where(size <= 0.0031308, values * 12.92, np.sign(values) * (1.055 * size ** (1 / 2.4) - 0.055))


def excess(rgb, gamut):
    own = decode(rgb) @ linear_matrix("srgb", gamut)
    return np.maximum(own - 1, -own).max(axis=-1)


def rays(model, count):
    lightness, _, hue = random_rgb(count, 3).T
    return (0.002 + 0.996 * lightness) * model.channels[0].maximum, hue * 360
