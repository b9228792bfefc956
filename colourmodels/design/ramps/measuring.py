"""How even a scale's steps are, whether its lightness runs one way, and whether its two arms can be told apart."""

import numpy as np

from colourmodels.core import cie, transfer
from colourmodels.core.arrays import Array
from colourmodels.core.gamuts import LUMINANCE_WEIGHTS
from colourmodels.design.separation import CHART_VISIONS, differences, seen
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.measures.vision import DEFICIENCIES

MOST_UNEVEN = 1.15
"""The largest CIEDE2000 between neighbours may be this many times the smallest."""
MOST_EVEN_STEPS = 12
"""With more steps than this, rounding to hex codes is too large a part of each for that promise."""
# Other libraries' constants for CIELAB differ a little from ours.
_MARGIN = 0.004
# In L*, between the steps of two arms.
_MOST_MISMATCH = 2
# Arms whose outer halves are closer than this in CIEDE2000 are easily taken for each other.
_CONFUSABLE = 12
_SIMULATIONS = np.array([np.eye(3), *DEFICIENCIES.values()])


def step_sizes(srgb: Array) -> Array:
    """Return the CIEDE2000 between neighbours, for sRGB of shape (..., steps, 3)."""
    l, a, b = lab_of(srgb)
    return ciede2000((l[..., :-1], a[..., :-1], b[..., :-1]), (l[..., 1:], a[..., 1:], b[..., 1:]))


def unevenness(srgb: Array) -> float:
    """Return the largest step as a multiple of the smallest, which is infinite if two neighbours are the same."""
    sizes = step_sizes(srgb)
    return float(sizes.max() / sizes.min()) if sizes.min() > 0 else np.inf


def is_even(srgb: Array) -> bool:
    return unevenness(srgb) < MOST_UNEVEN - _MARGIN


def lightnesses(srgb: Array) -> Array:
    """Return the L* of sRGB in each of `CHART_VISIONS`, along the last axis. The first is also its L* in grey."""
    linear = np.einsum("vij,...j->...vi", _SIMULATIONS, transfer.decode(srgb))
    return cie.lightness(linear.clip(0, 1) @ np.array(LUMINANCE_WEIGHTS))


def runs_one_way(srgb: Array) -> bool:
    changes = np.diff(lightnesses(srgb), axis=0)
    return bool((changes <= 0).all() or (changes >= 0).all())


def arms_of(srgb: Array) -> tuple[Array, Array]:
    """Return the halves of a diverging scale, each from the middle outwards. Both have the middle step, if any."""
    length = (len(srgb) + 1) // 2
    return srgb[:length][::-1], srgb[-length:]


def arms_match(srgb: Array) -> bool:
    first, second = (lightnesses(arm)[:, 0] for arm in arms_of(srgb))
    return bool(np.abs(first - second).max() <= _MOST_MISMATCH)


def confusing_visions(srgb: Array) -> list[str]:
    """Return the kinds of vision in which the two arms of a diverging scale look alike."""
    first, second = (arm[len(arm) // 2 :] for arm in arms_of(srgb))
    apart = differences(seen(first), seen(second)).mean(axis=1)
    return [vision for vision, difference in zip(CHART_VISIONS, apart, strict=True) if difference < _CONFUSABLE]
