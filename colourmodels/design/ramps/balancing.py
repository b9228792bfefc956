"""Adjusting the two arms of a diverging scale until all its steps are even.

The arms share their lightnesses, so the one whose colour changes faster would otherwise take the larger steps. This is
a least-squares fit, in which each demand costs nothing until it is broken, and each adjustment costs a little.
"""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.design.ramps.measuring import lightnesses, step_sizes
from colourmodels.design.ramps.tones import to_linear

_ROUNDS = 12
_NUDGE = 1e-3
# The fit ends when a round saves less than this share of the cost.
_LEAST_SAVING = 0.04
_STRIDES = np.array([1, 0.6, 0.3, 0.1])[:, None]
# One unit of adjustment is this much L*, this natural logarithm of chroma, and this many degrees of hue.
_UNITS = np.array([6, 0.3, 14])[:, None, None]
# In L*, how far apart the arms may be at one step.
_MOST_MISMATCH = 0.9
# In each kind of vision, lightness falls by at least this share of its fall in grey.
_LEAST_FALL = 0.3
_END_COST = 2.5
_ROUGHNESS_COST = 1.5
_UNEVENNESS_COST = 70
_MISMATCH_COST = 6
_RISE_COST = 3
_EXCESS_COST = 120


def adjust(arms: Array, changes: Array) -> Array:
    """Apply changes to arms. Both have the shape (..., 3, 2, steps), for lightness, chroma and hue in each arm."""
    lighter, stronger, turned = np.moveaxis(changes * _UNITS, -3, 0)
    lightness, chroma, hue = arms
    return np.stack([lightness + lighter, chroma * np.exp(stronger), hue + turned], axis=-3)


def _measure_faults(arms: Array, changes: Array, leeway: float, gamut: Gamut) -> Array:
    """Return a row of faults for each set of changes. The sum of their squares is its cost."""
    lightness, chroma, hue = np.moveaxis(adjust(arms, changes), -3, 0)
    linear = to_linear(lightness, chroma, hue)
    excess = SRGB.excess(*linear)
    if gamut is not SRGB:
        excess = np.maximum(excess, gamut.excess(*(plane.ravel() for plane in linear)).reshape(excess.shape))
    srgb = transfer.encode(np.stack(linear, axis=-1).clip(0, 1))
    sizes = np.log(step_sizes(srgb) + _NUDGE)
    falls = -np.diff(lightnesses(srgb), axis=-2)
    faults = (
        changes,
        _END_COST * changes[..., -1],
        _ROUGHNESS_COST * np.diff(changes[..., 1:]),
        _UNEVENNESS_COST * (np.abs(sizes - sizes.mean(axis=(1, 2), keepdims=True)) - leeway).clip(min=0),
        _MISMATCH_COST * (np.abs(lightness[:, 0] - lightness[:, 1]) - _MOST_MISMATCH).clip(min=0),
        _RISE_COST * (_LEAST_FALL * falls[..., :1] - falls).clip(min=0),
        _EXCESS_COST * excess.clip(min=0),
    )
    return np.concatenate([fault.reshape(len(changes), -1) for fault in faults], axis=1)


def balance(arms: Array, free: Array, leeway: float, gamut: Gamut) -> Array:
    """Return the changes for `adjust`, which are zero but where the mask `free` is true.

    A step's size may differ from the mean by `leeway`, as a natural logarithm.
    """

    def measure(trials: Array) -> Array:
        changes = np.zeros((len(trials), *arms.shape))
        changes[:, free] = trials
        return _measure_faults(arms, changes, leeway, gamut)

    best = np.zeros(free.sum())
    nudges = np.vstack([best, _NUDGE * np.eye(len(best))])
    for _ in range(_ROUNDS):
        faults = measure(best + nudges)
        slopes = (faults[1:] - faults[0]) / _NUDGE
        trials = best - _STRIDES * np.linalg.solve(slopes @ slopes.T, slopes @ faults[0])
        costs = (measure(trials) ** 2).sum(axis=1)
        best = trials[costs.argmin()]
        if abs(costs.min() - faults[0] @ faults[0]) <= _LEAST_SAVING * costs.min():
            break
    changes = np.zeros(arms.shape)
    changes[free] = best
    return changes
