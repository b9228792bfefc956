"""CSS Color 4's gamut mapping: the binary search of Oklch chroma, with local MINDE.

The search is written once, for planes and for plain floats, on which one colour takes a twentieth of numpy's time.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Matrix, clamp, matrix, mix, opponents, tiles
from colourmodels.core.gamuts import SRGB, RgbGamut
from colourmodels.core.oklab import FROM_LAB, FROM_LMS, TO_LAB, TO_LMS

# A just noticeable difference in Oklab, and how closely the search comes to it or to a chroma.
JUST_NOTICEABLE = 0.02
_CLOSE = 0.0001
# A lightness of 0 or 1 comes back from sRGB with noise.
_BLACK = 1e-12
_WHITE = 1 - 1e-6
# Short of where decoding would overflow.
_LARGEST = 1e100
_FEWEST_FOR_PLANES = 20
_TILE = 4096

_Number: TypeAlias = Any
"""A float, or a plane of them."""
_Three: TypeAlias = tuple[_Number, _Number, _Number]


class _Arithmetic(NamedTuple):
    """The operations that are written differently for floats and for planes."""

    sqrt: Callable[[_Number], _Number]
    cbrt: Callable[[_Number], _Number]
    clip: Callable[[_Number], _Number]
    where: Callable[[_Number, _Number, _Number], _Number]
    any: Callable[[_Number], Any]


def _clip_float(value: float) -> float:
    if value < 0:
        return 0.0
    return 1.0 if value > 1 else value


_FLOATS = _Arithmetic(
    sqrt=math.sqrt, cbrt=math.cbrt, clip=_clip_float, where=lambda test, a, b: a if test else b, any=bool
)
_PLANES = _Arithmetic(sqrt=np.sqrt, cbrt=np.cbrt, clip=lambda plane: clamp(plane, 0, 1), where=np.where, any=np.any)


@cache
def _cone_matrices(gamut: RgbGamut) -> tuple[Matrix, Matrix]:
    """Return the matrices from Oklab's cones to the gamut's own channels, and back."""
    return matrix(np.dot(gamut.from_srgb, FROM_LMS)), matrix(np.dot(TO_LMS, gamut.to_srgb))


def _search(linear: _Three, gamut: RgbGamut, arithmetic: _Arithmetic) -> _Three:
    """Map linear sRGB that lies outside the gamut to linear sRGB on its edge."""
    sqrt, cbrt, clip, where, some = arithmetic
    from_cones, to_cones = _cone_matrices(gamut)
    # Both kinds take numpy's root here, so that a colour's result does not depend on its company, to the last bit.
    roots = np.cbrt(mix(TO_LMS, *linear))
    l, a, b = opponents(TO_LAB, *(roots.tolist() if arithmetic is _FLOATS else roots))
    to_long, to_medium, to_short = (row[1] * a + row[2] * b for row in FROM_LAB)

    def clipped(share: _Number) -> tuple[_Three, _Number]:
        """Return the gamut's clipped channels at a share of the chroma, and whether clipping changed them."""
        long = l + share * to_long
        medium = l + share * to_medium
        short = l + share * to_short
        free = mix(from_cones, long * long * long, medium * medium * medium, short * short * short)
        own = clip(free[0]), clip(free[1]), clip(free[2])
        return own, (own[0] != free[0]) | (own[1] != free[1]) | (own[2] != free[2])

    def distance(share: _Number, own: _Three) -> _Number:
        long, medium, short = mix(to_cones, *own)
        x, y, z = opponents(TO_LAB, cbrt(long), cbrt(medium), cbrt(short))
        x, y, z = x - l, y - share * a, z - share * b
        return sqrt(x * x + y * y + z * z)

    chroma = sqrt(a * a + b * b)
    between = (l > _BLACK) & (l < _WHITE)
    going = between & (distance(1.0, clipped(1.0)[0]) > JUST_NOTICEABLE)
    low = 0.0
    high = 1.0
    last = 1.0
    low_is_outside = False
    while some(going := going & ((high - low) * chroma > _CLOSE)):
        share = (low + high) / 2
        own, outside = clipped(share)
        margin = JUST_NOTICEABLE - distance(share, own)
        last = where(going & (outside | low_is_outside), share, last)
        low_is_outside = low_is_outside | (outside & (margin > 0))
        low, high = where(margin > 0, share, low), where(margin > 0, high, share)
        going = going & ((margin <= 0) | (margin >= _CLOSE))
    end = where(l > _BLACK, 1.0, 0.0)
    red, green, blue = (where(between, channel, end) for channel in clipped(last)[0])
    return (red, green, blue) if gamut is SRGB else mix(gamut.to_srgb, red, green, blue)


def reduce_to_edge(srgb: Array, gamut: RgbGamut) -> Array:
    """Bring rows of sRGB that lie outside the gamut to its edge."""
    linear = transfer.decode(clamp(srgb, -_LARGEST, _LARGEST))
    if len(linear) < _FEWEST_FOR_PLANES:
        linear[:] = [_search(row, gamut, _FLOATS) for row in linear.tolist()]
    else:
        for tile in tiles(len(linear), _TILE):
            linear[tile].T[:] = _search(tuple(linear[tile].T), gamut, _PLANES)
    return transfer.encode(linear)
