"""The colour at each position along a gradient."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.core.oklab import oklab
from colourmodels.design.gradients.design import Design
from colourmodels.design.gradients.stretches import SAMPLES, fit_stop, fitted_stretch, unfitted_coordinates

# An easing is a cubic from 0 to 1, and these are its slopes at the two ends.
_SLOPES = {"none": (1, 1), "in": (0, 2), "out": (2, 0), "in-out": (0, 0)}
_ROUND_TRIP_NOISE = 1e-7


def _shift_midpoint(fractions: Array, midpoint: float) -> Array:
    """Bend fractions as a CSS hint does, so that `midpoint` becomes a half."""
    if midpoint in (0, 1):
        return np.full_like(fractions, 1 - midpoint)
    shifted: Array = fractions ** (math.log(0.5) / math.log(midpoint))
    return shifted


def _ease(t: Array, leaving: float, arriving: float) -> Array:
    eased: Array = t + t * (1 - t) * ((leaving - 1) * (1 - t) - (arriving - 1) * t)
    return eased


def _meeting_slopes(before: Array, after: Array) -> tuple[float, float]:
    """Return the slopes at which two stretches, with these velocities, should reach and leave their shared stop.

    They pass it at one speed, which is lower the more sharply the path turns there, and 0 if it turns back.
    """
    first, second = float(np.linalg.norm(before)), float(np.linalg.norm(after))
    if first * second == 0:
        return 0, 0
    straightness = max(0.0, float(before @ after) / (first * second))
    speed = straightness * 2 * first * second / (first + second)
    return speed / first, speed / second


class Curve:
    """A gradient's colours, fitted into a gamut. Stretch `n` runs from stop `n` to the next."""

    def __init__(self, design: Design, gamut: Gamut = SRGB) -> None:
        if len(design.colours) == 1:
            design = replace(design, colours=design.colours * 2, places=design.places * 2)
        self.design = design
        self._gamut = gamut
        self._blending = replace(design.blending, easing="none")
        self._positions = np.array(design.positions)

    @cached_property
    def _soft_slopes(self) -> Array:
        """Each stretch's two slopes, such that no stop shows as a line."""
        colours = self.design.colours
        alphas = np.array([colour.alpha for colour in colours])
        lab = np.array(oklab(*transfer.decode(np.array([colour.srgb for colour in colours]).T)))
        steps = np.diff(np.vstack([lab * alphas, alphas]).T, axis=0)
        widths = np.diff(self._positions)[:, None]
        velocities = np.divide(steps, widths, out=np.zeros_like(steps), where=widths > 0)
        slopes = np.ones((len(steps), 2))
        for index in range(1, len(steps)):
            slopes[index - 1, 1], slopes[index, 0] = _meeting_slopes(velocities[index - 1], velocities[index])
        # An end that is in sight meets a plain colour.
        if self._positions[0] > 0:
            slopes[0, 0] = 0
        if self._positions[-1] < 1:
            slopes[-1, 1] = 0
        return slopes

    def _pace(self, index: int, fractions: Array) -> Array:
        """Turn fractions of a stretch's length into fractions of its blend."""
        easing = self.design.blending.easing
        leaving, arriving = self._soft_slopes[index] if easing == "soft" else _SLOPES[easing]
        return _ease(_shift_midpoint(fractions, self.design.places[index].midpoint), leaving, arriving)

    def _blend(self, index: int, along: Array) -> Array:
        start, end = self.design.colours[index : index + 2]
        table = fitted_stretch(start, end, self._blending, self._gamut)
        channels = (np.interp(along, SAMPLES, channel) for channel in table.T)
        return np.column_stack([*channels, (start.alpha + along * (end.alpha - start.alpha)).clip(0, 1)])

    def along_stretch(self, index: int, fractions: Array) -> Array:
        """Return a row of sRGB and alpha for each fraction of one stretch's length.

        Stretch -1 is the plain colour before the first stop, and the last stop's is the plain colour after it.
        """
        if index < 0:
            return self._blend(0, np.zeros_like(fractions))
        if index == len(self._positions) - 1:
            return self._blend(index - 1, np.ones_like(fractions))
        return self._blend(index, self._pace(index, fractions))

    def _sort_out(self, positions: Array) -> Iterator[tuple[int, Array, Array]]:
        """Yield each stretch that has any of the positions, a mask of those, and how far along its blend they are."""
        known = self._positions
        stretches = (np.searchsorted(known, positions, side="right") - 1).clip(0, len(known) - 2)
        for index in np.flatnonzero(np.bincount(stretches)).tolist():
            here = stretches == index
            start, end = known[index : index + 2]
            found = positions[here]
            along = np.where(found < end, 0.0, 1.0)
            inside = (start < found) & (found < end)
            along[inside] = self._pace(index, (found[inside] - start) / (end - start))
            yield index, here, along

    def rgba(self, positions: Array) -> Array:
        """Return a row of sRGB and alpha for each position. Beyond the outer stops, their colours go on."""
        rows = np.empty((len(positions), 4))
        for index, here, along in self._sort_out(positions):
            rows[here] = self._blend(index, along)
        return rows

    def unfitted(self, positions: Array) -> Array:
        """Return the blend's own coordinates at each position, which may lie outside the gamut."""
        rows = np.empty((len(positions), 3))
        for index, here, along in self._sort_out(positions):
            start, end = self.design.colours[index : index + 2]
            rows[here] = unfitted_coordinates(start, end, self._blending, self._gamut, along)
        return rows

    def colours_at(self, positions: Array) -> list[Colour]:
        rgba = self.rgba(positions)
        # Without the noise of the round trip, so that a colour that has a hex code is exactly that.
        codes = np.rint(rgba * 255) / 255 + 0.0
        rgba = np.where(np.abs(rgba - codes) < _ROUND_TRIP_NOISE, codes, rgba)
        return [Colour(triple(row[:3]), row[3]) for row in rgba]

    def steps(self, count: int) -> list[Colour]:
        """Return `count` evenly spaced colours, including both ends."""
        colours = self.colours_at(np.linspace(0, 1, count))
        # Between two samples that a press can print may lie a colour that it just cannot.
        return [fit_stop(colour, self._gamut) for colour in colours]
