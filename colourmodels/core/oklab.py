"""Oklab: Ottosson, "A perceptual color space for image processing", with CSS Color 4's D65 matrices."""

import numpy as np

from colourmodels.core.arrays import Array, Planes, matrix, mix, opponents
from colourmodels.core.gamuts import SRGB_TO_XYZ

_XYZ_TO_LMS = np.array(
    [
        [0.8190224379967030, 0.3619062600528904, -0.1288737815209879],
        [0.0329836539323885, 0.9292868615863434, 0.0361446663506424],
        [0.0481771893596242, 0.2642395317527308, 0.6335478284694309],
    ]
)
TO_LMS = matrix(_XYZ_TO_LMS @ SRGB_TO_XYZ)
FROM_LMS = matrix(np.linalg.inv(TO_LMS))
TO_LAB = (
    (0.2104542683093140, 0.7936177747023054, -0.0040720430116193),
    (1.9779985324311684, -2.4285922420485799, 0.4505937096174110),
    (0.0259040424655478, 0.7827717124575296, -0.8086757549230774),
)
FROM_LAB = matrix(np.linalg.inv(TO_LAB))


def oklab(r: Array, g: Array, b: Array) -> Planes:
    """Convert linear sRGB to Oklab."""
    long, medium, short = mix(TO_LMS, r, g, b)
    return opponents(TO_LAB, np.cbrt(long), np.cbrt(medium), np.cbrt(short))


def from_oklab(l: Array, a: Array, b: Array) -> Planes:
    """Convert Oklab to linear sRGB."""
    long, medium, short = (l + row[1] * a + row[2] * b for row in FROM_LAB)
    return mix(FROM_LMS, long * long * long, medium * medium * medium, short * short * short)
