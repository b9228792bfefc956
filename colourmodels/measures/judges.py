"""Scales of hue and of difference that are no model in the registry, so that no model marks its own work.

Each takes encoded sRGB of shape (..., 3). Those that measure steps take the colours in order along the last axis but
one.

When steps of hue are judged, nothing but hue counts: CIEDE2000 is given the colours at one lightness and chroma, and
ITP gives only its hue angle. Munsell hue is held constant below Munsell value 1 and above value 9.
"""

from functools import cache

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import angle, polar, unit
from colourmodels.core.arrays import Array
from colourmodels.measures import munsell_table
from colourmodels.measures.difference import ciede2000, lab_of

# IEC 61966-2-1.
_TO_XYZ = np.array([(0.4124, 0.3576, 0.1805), (0.2126, 0.7152, 0.0722), (0.0193, 0.1192, 0.9505)])
# Ebner and Fairchild, "Development and Testing of a Color Space (IPT) with Improved Hue Uniformity".
_IPT_CONES = np.array([(0.4002, 0.7075, -0.0807), (-0.2280, 1.1500, 0.0612), (0, 0, 0.9184)]) @ _TO_XYZ
_PT = np.array([(4.4550, -4.8510, 0.3960), (0.8056, 0.3572, -1.1628)])
# ITU-R BT.2124, "Objective Metric for the Assessment of the Potential Visibility of Colour Differences in Television".
_TO_REC2020 = np.array([(0.6274, 0.3293, 0.0433), (0.0691, 0.9195, 0.0114), (0.0164, 0.0880, 0.8956)])
_ITP_CONES = np.array([(1688, 2146, 262), (683, 2951, 462), (99, 309, 3688)]) / 4096 @ _TO_REC2020
_ITP = np.array([(2048, 2048, 0), (3305, -6806.5, 3501.5), (17933, -17390, -543)]) / 4096
# In cd/m², after ITU-R BT.2408.
_WHITE = 203


@cache
def _munsell_rings() -> Array:
    """Return CIELAB hues by lightness, chroma and Munsell hue. Each ring rises from red to red a turn later."""
    shape = len(munsell_table.LIGHTNESSES), len(munsell_table.CHROMAS), -1
    hues = np.array(munsell_table.HUES.split(), np.float64).reshape(shape)
    hues[..., 0] = _wrap_signed(hues[..., 0])
    return np.unwrap(np.concatenate([hues, hues[..., :1]], axis=-1), period=360)


def _cell(values: Array, levels: tuple[float, ...]) -> tuple[Array, Array]:
    """Return the index of the level below each value, and a column of the fractions of the way to the next."""
    place = np.interp(values, levels, np.arange(len(levels)))
    below = np.minimum(place.astype(int), len(levels) - 2)
    return below, (place - below)[:, None]


def _wrap_signed(turns: Array) -> Array:
    signed: Array = (turns + 180) % 360 - 180
    return signed


def munsell_hue(srgb: Array) -> Array:
    """Return the Munsell hue in degrees from 2.5R, with 9 from each of the forty hues to the next."""
    l, a, b = lab_of(srgb.reshape(-1, 3))
    (c, h) = polar(a, b)
    table = _munsell_rings()
    (i, up) = _cell(l, munsell_table.LIGHTNESSES)
    (j, out) = _cell(c, munsell_table.CHROMAS)
    darker, lighter = (table[level, j] * (1 - out) + table[level, j + 1] * out for level in (i, i + 1))
    rings = darker * (1 - up) + lighter * up
    h = rings[:, 0] + (h - rings[:, 0]) % 360
    rows = np.arange(len(h))
    before = (rings[:, 1:-1] <= h[:, None]).sum(axis=1)
    low, high = rings[rows, before], rings[rows, before + 1]
    hue: Array = 9 * (before + (h - low) / (high - low))
    return hue.reshape(srgb.shape[:-1])


def ipt_hue(srgb: Array) -> Array:
    cones = np.maximum(transfer.decode(srgb) @ _IPT_CONES.T, 0) ** 0.43
    return angle(cones @ _PT[0], cones @ _PT[1])


def ciede2000_steps(srgb: Array) -> Array:
    return ciede2000(lab_of(srgb[..., :-1, :]), lab_of(srgb[..., 1:, :]))


def _itp(srgb: Array) -> Array:
    light = (np.maximum(transfer.decode(srgb) @ _ITP_CONES.T, 0) * _WHITE / 10000) ** (2610 / 16384)
    signal = ((3424 + 77216 * light) / (4096 + 76544 * light)) ** (2523 / 32)
    itp: Array = signal @ _ITP.T
    return itp


def itp_steps(srgb: Array) -> Array:
    steps: Array = 720 * np.linalg.norm(np.diff(_itp(srgb), axis=-2), axis=-1)
    return steps


def _itp_hue(srgb: Array) -> Array:
    _, t, p = np.moveaxis(_itp(srgb), -1, 0)
    return angle(p, t)


def _ciede2000_hue_steps(srgb: Array) -> Array:
    """Return the CIEDE2000 steps with all colours given one lightness and chroma, so that only hue counts."""
    _, a, b = lab_of(srgb)
    chroma, hue = polar(a, b)
    a, b = (component * chroma.mean(axis=-1, keepdims=True) for component in unit(hue))
    l = np.full_like(a[..., 1:], 50)
    return ciede2000((l, a[..., :-1], b[..., :-1]), (l, a[..., 1:], b[..., 1:]))


def _variation(steps: Array) -> Array:
    variation: Array = steps.std(axis=-1) / np.maximum(steps.mean(axis=-1), 1e-9)
    return variation


def hue_drift(colours: Array, starts: Array) -> Array:
    """Return each run's furthest stray from its start's hue, in degrees, as the mean of Munsell's and IPT's."""
    drifts = [
        np.abs(_wrap_signed(hue(colours) - hue(starts)[..., None])).max(axis=-1) for hue in (munsell_hue, ipt_hue)
    ]
    drift: Array = np.mean(drifts, axis=0)
    return drift


def hue_unevenness(ring: Array) -> Array:
    """Return the standard deviation of a ring's hue steps over their mean, averaged over Munsell, ITP and CIEDE2000."""
    closed = np.concatenate([ring, ring[..., :1, :]], axis=-2)
    turns = [np.abs(_wrap_signed(np.diff(hue(closed), axis=-1))) for hue in (munsell_hue, _itp_hue)]
    unevenness: Array = _variation(np.stack([*turns, _ciede2000_hue_steps(closed)])).mean(axis=0)
    return unevenness


def step_unevenness(colours: Array) -> Array:
    """Return the standard deviation of a run's steps over their mean, averaged over CIEDE2000 and ITP."""
    unevenness: Array = (_variation(ciede2000_steps(colours)) + _variation(itp_steps(colours))) / 2
    return unevenness
