"""Colour difference."""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes
from colourmodels.spaces.cielab import lab


def lab_of(srgb: Array) -> Planes:
    """Convert encoded sRGB of shape (..., 3) to planes of L*, a* and b* under D65."""
    return lab(*transfer.decode(np.moveaxis(srgb, -1, 0)))


def _vividness(chroma: Array) -> Array:
    seventh = chroma**7
    vividness: Array = np.sqrt(seventh / (seventh + 25.0**7))
    return vividness


def ciede2000(first: Planes, second: Planes) -> Array:
    """Return the CIEDE2000 between planes of L*, a* and b* that broadcast.

    It follows Sharma, Wu and Dalal, "The CIEDE2000 Color-Difference Formula: Implementation Notes, Supplementary
    Test Data, and Mathematical Observations".
    """
    (l1, a1, b1) = first
    (l2, a2, b2) = second
    stretch = 1.5 - 0.5 * _vividness((np.sqrt(a1 * a1 + b1 * b1) + np.sqrt(a2 * a2 + b2 * b2)) / 2)
    (c1, h1) = polar(a1 * stretch, b1)
    (c2, h2) = polar(a2 * stretch, b2)
    # Exactly opposite hues count as not wrapping, whichever way they were rounded.
    wraps = np.abs(h2 - h1) > 180 + 1e-10
    turn = h2 - h1 - 360 * np.sign(h2 - h1) * wraps
    hue = (h1 + h2) / 2 + 180 * wraps
    hue = hue - 360 * (hue >= 360)
    chroma = (c1 + c2) / 2
    from_middle = ((l1 + l2) / 2 - 50) ** 2

    t = 1 + sum(
        weight * np.cos(np.radians(times * hue + phase))
        for weight, times, phase in ((-0.17, 1, -30), (0.24, 2, 0), (0.32, 3, 6), (-0.20, 4, -63))
    )
    lighter = (l2 - l1) / (1 + 0.015 * from_middle / np.sqrt(20 + from_middle))
    stronger = (c2 - c1) / (1 + 0.045 * chroma)
    turned = 2 * np.sqrt(c1 * c2) * unit(turn / 2)[1] / (1 + 0.015 * chroma * t)
    rotation = -2 * _vividness(chroma) * unit(60 * np.exp(-(((hue - 275) / 25) ** 2)))[1]
    difference: Array = np.sqrt(lighter**2 + stronger**2 + turned**2 + rotation * stronger * turned)
    return difference
