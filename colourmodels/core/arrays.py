"""Array plumbing: checking what callers pass, and running planar kernels over it in cache-sized tiles."""

from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]
Planes: TypeAlias = tuple[Array, Array, Array]
Conversion: TypeAlias = Callable[[Array, Array, Array], Planes]
Triple: TypeAlias = tuple[float, float, float]
Matrix: TypeAlias = tuple[Triple, Triple, Triple]

# A kernel's temporaries then stay in the processor's second-level cache.
TILE = 24576
# Inputs are held to this size so that no kernel overflows in float32.
LARGEST = 1e5
# A safe divisor where the numerator vanishes too.
TINY = 1e-20
# Under this many values, the cost of a call matters more than that of the arithmetic.
_FEW = 512

# glibc hands freed tiles back to the system, and faults them in again, until it has once seen a large block
# freed. That doubles the time of every kernel. The block is never touched, so it costs no memory.
np.empty(8 << 20, np.uint8)


def as_floats(values: ArrayLike, what: str) -> Array:
    """Return `values` as float32 if they already are, and as float64 otherwise.

    Raises ValueError, naming them as `what`, unless they are an even array of real numbers.
    """
    try:
        array = np.asarray(values)
    except ValueError as error:
        raise ValueError(f"{what} has an uneven shape") from error
    if array.dtype.kind not in "fiub":
        raise ValueError(f"{what} must hold real numbers, not {array.dtype}")
    return array if array.dtype == np.float32 else array.astype(np.float64, copy=False)


def as_triples(values: ArrayLike, what: str) -> Array:
    """Convert as `as_floats` does, and also raise ValueError unless the shape is (..., 3)."""
    array = as_floats(values, what)
    if array.shape[-1:] != (3,):
        raise ValueError(f"{what} must have shape (..., 3), not {array.shape}")
    return array


def tiles(count: int, size: int = TILE) -> Iterator[slice]:
    """Split `count` items into consecutive slices of at most `size`."""
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def map_triples(kernel: Conversion, triples: Array, size: int = TILE) -> Array:
    """Apply a kernel of three planes to an interleaved (..., 3) array."""
    flat = triples.reshape(-1, 3)
    result = np.empty(flat.shape, flat.dtype)
    buffer = np.empty((3, min(len(flat), size)), flat.dtype)
    with np.errstate(all="ignore"):
        for tile in tiles(len(flat), size):
            planes = buffer[:, : tile.stop - tile.start]
            planes[...] = flat[tile].T
            clamp(planes, -LARGEST, LARGEST, out=planes)
            result[tile, 0], result[tile, 1], result[tile, 2] = kernel(*planes)
    return result.reshape(triples.shape)


def map_pairs(kernel: Callable[[Array, Array], Array], first: Array, second: Array, size: int = TILE) -> Array:
    """Apply a kernel of two flat arrays to two arrays that broadcast."""
    first, second = np.broadcast_arrays(first, second)
    result = np.empty(first.size, np.result_type(first, second))
    flat = [np.ravel(array).astype(result.dtype, copy=False) for array in (first, second)]
    with np.errstate(all="ignore"):
        for tile in tiles(result.size, size):
            result[tile] = kernel(flat[0][tile], flat[1][tile])
    return result.reshape(first.shape)


def clamp(values: Array, low: float, high: float, out: Array | None = None) -> Array:
    """Clip as `np.clip` does, but without its dispatch cost, which dominates on tiles."""
    return values.clip(low, high, out=out)


def at_least(values: Array, low: float) -> Array:
    """Raise values to `low`, by whichever of two ways is quicker for so many."""
    return np.maximum(values, low) if values.size < _FEW else values.clip(low, np.inf)


def ratio(numerator: Array, denominator: Array) -> Array:
    """Divide planes of one shape, giving 0 where the denominator vanishes."""
    quotient: Array = numerator / denominator
    if not denominator.min(initial=1) > TINY:
        quotient[np.abs(denominator) <= TINY] = 0
    return quotient


def highest(a: Array, b: Array, c: Array) -> Array:
    result: Array = np.maximum(np.maximum(a, b), c)
    return result


def lowest(a: Array, b: Array, c: Array) -> Array:
    result: Array = np.minimum(np.minimum(a, b), c)
    return result


def triple(values: ArrayLike) -> Triple:
    a, b, c = np.asarray(values, dtype=np.float64).tolist()
    return a, b, c


def matrix(values: ArrayLike) -> Matrix:
    """Return a matrix as rows of Python floats, which unlike numpy's do not promote float32 planes to float64."""
    a, b, c = np.asarray(values, dtype=np.float64)
    return triple(a), triple(b), triple(c)


def mix(rows: Matrix, a: Array, b: Array, c: Array) -> Planes:
    """Multiply by a matrix whose rows each sum to 1. Working on differences keeps greys exactly grey."""
    first, last = a - b, c - b
    x, y, z = rows
    return x[0] * first + x[2] * last + b, y[0] * first + y[2] * last + b, z[0] * first + z[2] * last + b


def opponents(rows: Matrix, a: Array, b: Array, c: Array) -> Planes:
    """Multiply by a matrix whose rows sum to 1, 0 and 0, so that a grey's last two planes are exactly 0."""
    first, last = a - b, c - b
    x, y, z = rows
    return x[0] * first + x[2] * last + b, y[0] * first + y[2] * last, z[0] * first + z[2] * last
