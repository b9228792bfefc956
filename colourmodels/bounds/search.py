"""General searches for the valid chroma, for models with no closed form.

A ray can leave the gamut and come back, sometimes at a single point: pure yellow in CIELAB touches sRGB only
at the cube's corner, so no amount of sampling finds it. But the outermost valid point always lies on one of
the cube's six faces, so `outermost` follows each face separately and then checks the other five.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from colourmodels.core.arrays import Array, Planes, highest, lowest, tiles

Ray: TypeAlias = Callable[[Array], Planes]
"""Chroma to the gamut's own channels, at a fixed lightness and hue."""
Rays: TypeAlias = Callable[[Array, Array], Ray]

_CELLS = 8
# One ray costs no more at many chromas than at one, and a narrower cell takes fewer steps to solve.
_CELLS_OF_ONE_RAY = 120
_FACE_BITS = (1 << np.arange(6, dtype=np.uint8))[:, None]
# Tolerances are fractions of the colour's largest channel, so that they mean the same near black.
_SOLVED = 2e-15
_LEAVING = 1e-12
# Wide enough that a corner colour whose coordinates were rounded to float32 is still found.
_RETURNING = 1e-5
_GRAZING = 0.03


def outermost(rays: Rays, lightness: Array, hue: Array, ceiling: Array) -> Array:
    """Return the largest chroma up to `ceiling` that is inside the unit cube, for flat float64 arrays."""
    result = np.empty_like(ceiling)
    for tile in tiles(len(result), 4096):
        result[tile] = _walk_inwards(rays, lightness[tile], hue[tile], ceiling[tile])
    return result


def polish(ray: Ray, guess: Array) -> Array:
    """Find the edge near a good guess by the secant method. Give NaN where that fails, or the ray only grazes."""

    def excess(chroma: Array) -> tuple[Array, Array]:
        channels = ray(chroma)
        top = highest(*channels)
        return np.maximum(top - 1, -lowest(*channels)), top

    single = guess.dtype == np.float32
    first, top = excess(guess)
    slope = (excess(guess * 1.002)[0] - first) / (guess * 0.002)
    step = first / slope
    chroma = guess - step
    before = first
    for _ in range(2 if single else 5):
        value = excess(chroma)[0]
        # Once the steps are tiny, their quotient is only noise.
        slope = np.where(np.abs(step) > guess * (3e-4 if single else 1e-8), (before - value) / step, slope)
        step = value / slope
        before = value
        chroma = chroma - step
    settled = np.abs(value) < top * (3e-6 if single else 1e-13)
    return np.where(settled & (slope * guess > _GRAZING * top) & (np.abs(chroma - guess) < 0.1 * guess), chroma, np.nan)


def bisect(inside: Callable[[Array], Array], ceiling: Array, steps: int) -> Array:
    """Find the valid chroma below `ceiling` by halving the interval `steps` times.

    This is Table 1 of Kotsarenko and Ramos, "An Alternative Color Space for Color Selection and Image Manipulation
    with Improved Brightness Component", made to end always. It is right only for rays that cross the gamut's edge
    once, and is the benchmark's baseline.
    """
    low = np.zeros_like(ceiling)
    width = ceiling
    for _ in range(steps):
        width = width / 2
        low = low + width * inside(low + width)
    return low


def _overshoots(channels: Planes) -> Array:
    """Return how far past each of the cube's faces a colour is: below 0 in R, G and B, then above 1."""
    stacked = np.stack(np.broadcast_arrays(*channels))
    return np.concatenate([-stacked, stacked - 1])


def _faults(channels: Planes) -> Array:
    """Return a byte for each colour, with a bit set for each face that it is beyond."""
    beyond = [channel < 0 for channel in channels] + [channel > 1 for channel in channels]
    faults: Array = beyond[0].view(np.uint8)
    for face in range(1, 6):
        faults = faults + beyond[face].view(np.uint8) * _FACE_BITS[face]
    return faults


def _walk_inwards(rays: Rays, lightness: Array, hue: Array, ceiling: Array) -> Array:
    cells = _CELLS_OF_ONE_RAY if len(ceiling) == 1 else _CELLS
    samples = (np.arange(cells + 1) / cells)[:, None] * ceiling
    faults = _faults(rays(lightness, hue)(samples))
    # A cell can hold a valid colour only if no one face excludes both its ends.
    possible = (faults[:-1] & faults[1:]) == 0
    numbers = np.arange(1, cells + 1, dtype=np.int8)[:, None]
    cell = (possible * numbers).max(axis=0) - 1
    result = np.where(faults[-1] == 0, ceiling, 0)
    rest = np.flatnonzero((cell >= 0) & (faults[-1] != 0) & (faults[0] == 0) & (ceiling > 0))
    outer = samples[cell + 1, np.arange(len(cell))]

    # Each round settles a face or rules out a cell; nearly every ray needs just one.
    for _ in range(6 * cells):
        if not rest.size:
            break
        inner = samples[cell[rest], rest]
        root, leaving, returning = _leave_cell(rays, lightness[rest], hue[rest], inner, outer[rest])
        done = ~(leaving | returning)
        result[rest[done]] = root[done]
        outer[rest] = root
        barren = rest[returning]
        if barren.size:
            cell[barren] = (possible[:, barren] * numbers * (numbers <= cell[barren])).max(axis=0) - 1
            outer[barren] = samples[cell[barren] + 1, barren]
        rest = rest[~done & (cell[rest] >= 0)]
    return result


def _leave_cell(rays: Rays, lightness: Array, hue: Array, inner: Array, outer: Array) -> Planes:
    """Return the chroma at which the ray leaves by the likeliest face of a cell, and two masks.

    They say whether it had left by another face already, and whether it had yet to come back through one.
    """
    ray = rays(lightness, hue)
    before, after = _overshoots(ray(np.stack([inner, outer]))).swapaxes(0, 1)
    exits = (after > 0) & (before <= 0)
    face = np.where(exits, before / (before - after), 2).argmin(axis=0)
    columns = np.arange(len(face))
    # A ray that grazes a face can end a rounding error short of it.
    crossing = exits[face, columns]
    start = np.where(crossing, before[face, columns], -1), np.where(crossing, after[face, columns], 0)
    root = _solve(rays, lightness, hue, face, (inner, outer), start)
    channels = ray(root)
    past = _overshoots(channels)
    past[face, columns] = 0
    size = np.maximum(highest(*channels), -lowest(*channels))
    beyond = past > _LEAVING * size
    if beyond.any():
        coming_back = _overshoots(ray(root * (1 - 1e-6))) > past
        beyond &= (past > _RETURNING * size) | ~coming_back
    leaving, returning = np.any([beyond & (before <= 0), beyond & (before > 0)], axis=1)
    return root, leaving, returning


def _solve(
    rays: Rays,
    lightness: Array,
    hue: Array,
    face: Array,
    ends: tuple[Array, Array],
    values: tuple[Array, Array],
    budget: int = 100,
) -> Array:
    """Find the chroma between `ends` at which each ray crosses its face.

    The method is from Anderson and Björck, "A New High Order Method of Regula Falsi Type for Computing a Root of
    an Equation".
    """
    ray = rays(lightness, hue)
    upper = face >= 3
    weights = [np.where(face % 3 == channel, 2.0 * upper - 1, 0) for channel in range(3)]
    (a, b) = ends
    (fa, fb) = values
    for used in range(1, budget + 1):
        middle = b - fb * (b - a) / (fb - fa)
        middle = np.where(fb == 0, b, middle)
        red, green, blue = ray(middle)
        value = weights[0] * red + weights[1] * green + weights[2] * blue - upper
        same_side = (value > 0) == (fb > 0)
        shrink = 1 - value / fb
        fa = np.where(same_side, fa * np.where(shrink > 0, shrink, 0.5), fb)
        a = np.where(same_side, a, b)
        unsolved = (np.abs(value) > _SOLVED * highest(red, green, blue)) & (middle != b)
        b = middle
        fb = value * unsolved
        left = np.count_nonzero(unsolved)
        if left * 4 <= len(b):
            if left:
                rest = np.flatnonzero(unsolved)
                bracket = (a[rest], b[rest]), (fa[rest], fb[rest])
                b[rest] = _solve(rays, lightness[rest], hue[rest], face[rest], *bracket, budget - used)
            break
    return b
