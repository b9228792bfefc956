"""Colours and models that several tests share."""

import numpy as np

import colourmodels as cm
from colourmodels.core.gamuts import SRGB

FORMS = list(dict.fromkeys(form for model in cm.models() for form in (model, model.relative())))
BOUNDED = [(model, gamut) for model in cm.models() if model is model.absolute for gamut in model.gamuts]


def name_of(value):
    return getattr(value, "key", None)


def dense_codes():
    """The cube's edges, the greys and their neighbours, a lattice on each face and a seeded scatter inside."""
    ramp = np.arange(256)
    ends = (0, 255)
    edges = [np.stack(np.broadcast_arrays(ramp, a, b), -1) for a in ends for b in ends]
    near_grey = [np.stack([ramp, ramp, np.clip(ramp + step, 0, 255)], -1) for step in (-1, 0, 1)]
    u, v = (axis.ravel() for axis in np.meshgrid(ramp[::5], ramp[::5]))
    faces = [np.stack(np.broadcast_arrays(u, v, end), -1) for end in ends]
    # Where rays graze a face: yellows in CIELAB, blues in Oklch.
    faces += [np.array([(255, 233, 3), (255, 233, 7), (0, 31, 255), (0, 37, 255)])]
    turned = [np.roll(part, turn, axis=1) for part in edges + near_grey + faces for turn in range(3)]
    return np.concatenate([*turned, np.random.default_rng(1).integers(0, 256, (20000, 3))])


def random_rgb(count, seed=0):
    return np.random.default_rng(seed).random((count, 3))


def hue_gap(first, second):
    return np.abs((np.asarray(first) - second + 180) % 360 - 180)


def is_searched(model):
    return model.absolute.bound(SRGB).searched
