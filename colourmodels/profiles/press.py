"""The gamut of a press, or of any device whose profile is made of tables.

A colour is inside if the profile gives it back nearly unchanged. That is tabulated once, as the greatest CIELAB
chroma at each lightness and hue.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations, product
from typing import TYPE_CHECKING

import numpy as np

from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Planes, clamp, highest, ratio, triple
from colourmodels.core.colour import Colour, InkColour
from colourmodels.core.gamuts import Gamut
from colourmodels.core.grids import Grid
from colourmodels.profiles.connection import from_lab, to_lab

if TYPE_CHECKING:
    from colourmodels.profiles.device import Device

# In CIELAB. A profile's own tables move colours that it can print by about the first, and at its edge the second.
_TOLERANCE = 2.5
_INK_TOLERANCE = 6.0
_NOISE = 1.5
# As `excess`: how far rounding to 8 bits can move a colour, and how much of a corner the table can lose.
_ROUNDING = 0.008
_CORNER = 0.035
_LIGHTNESSES = 200
_HUES = 360
_STEP = 12
_MOST_CHROMA = 132
_HALVINGS = 4


def _nodes() -> tuple[Array, Array]:
    """Return the lightness and hue of every node of the table, as flat arrays."""
    rows, columns = np.indices((_LIGHTNESSES + 1, _HUES), np.float32).reshape(2, -1)
    return rows * (100 / _LIGHTNESSES), columns * (360 / _HUES)


def _neighbours(values: Array, axis: int) -> Planes:
    """Return the table's previous, own and next values along an axis. Hues wrap round, and lightnesses do not."""
    if axis:
        return np.roll(values, 1, axis=1), values, np.roll(values, -1, axis=1)
    return np.vstack([values[:1], values[:-1]]), values, np.vstack([values[1:], values[-1:]])


def _smooth(values: Array, times: int = 1) -> Array:
    for axis in (0, 1) * times:
        before, own, after = _neighbours(values, axis)
        values = (before + 2 * own + after) / 4
    return values


def _widen(values: Array) -> Array:
    return highest(*_neighbours(highest(*_neighbours(values, 0)), 1))


@dataclass(frozen=True, eq=False)
class Press(Gamut):
    device: "Device"
    data: bytes
    """The profile itself."""

    def _round_trip_errors(self, lightness: Array, chroma: Array, hue: Array) -> Array:
        """Return how far colours move in CIELAB when they are converted to the device and back."""
        from colourmodels.profiles.device import lab_codes, lab_of_codes

        x, y = unit(hue)
        codes = np.rint(lab_codes(np.stack([lightness, chroma * x, chroma * y], axis=-1)))
        moves: Array = np.linalg.norm(lab_of_codes(self.device.round_trip(codes)) - lab_of_codes(codes), axis=1)
        return moves

    def _reach_of_round_trips(self) -> Array:
        """Return the greatest chroma at each node that the profile gives back nearly unchanged."""
        l, h = _nodes()
        reach = np.zeros_like(l)
        going = np.arange(len(l))
        for chroma in range(_STEP, _MOST_CHROMA, _STEP):
            moves = self._round_trip_errors(l[going], np.full_like(l[going], chroma), h[going])
            reach[going[moves <= _TOLERANCE]] = chroma
            # A ray that has missed by a little may only have crossed a rough patch of the tables.
            if not (going := going[moves <= 2 * _TOLERANCE]).size:
                break
        for halving in range(1, _HALVINGS + 1):
            further = reach + _STEP / 2**halving
            reach = np.where(self._round_trip_errors(l, further, h) <= _TOLERANCE, further, reach)
        return reach.reshape(-1, _HUES)

    def _reach_of_inks(self) -> Array:
        """Return the chroma that mixtures of inks reach at each node.

        A profile's tables round off the gamut's corners, but a solid cyan does print.
        """
        ramp = np.linspace(0, 255, 52)
        first, second = (axis.ravel() for axis in np.meshgrid(ramp, ramp))
        none = 0 * first
        solid = 0 * first + 255
        faces = [(first, second, none, none), (first, second, solid, none), (first, none, solid, second)]
        channels = 4 if self.device.has_inks else 3
        codes = [np.stack([*order, face[3]][:channels], axis=-1) for face in faces for order in permutations(face[:3])]
        lightness, a, b = self.device.lab_of(np.concatenate(codes)).T
        chroma, hue = polar(a, b)
        chroma *= self._round_trip_errors(lightness, chroma, hue) <= _INK_TOLERANCE
        reach = np.zeros((_LIGHTNESSES + 1, _HUES), np.float32)
        for up, across in product((np.floor, np.ceil), repeat=2):
            row = up(lightness * (_LIGHTNESSES / 100)).clip(0, _LIGHTNESSES)
            column = across(hue * (_HUES / 360)) % _HUES
            np.maximum.at(reach, (row.astype(np.intp), column.astype(np.intp)), chroma)
        return reach

    def _overreach(self, values: Array) -> Array:
        """Return how much chroma each node must lose before the profile reproduces it well."""
        (l, h) = _nodes()
        back = np.zeros(values.size, np.float32)
        going = np.arange(values.size)
        while going.size:
            chroma = values.ravel()[going] - back[going]
            going = going[(self._round_trip_errors(l[going], chroma + 1, h[going]) > _INK_TOLERANCE) & (chroma > 0)]
            back[going] += 1
        return back.reshape(values.shape)

    @cached_property
    def table(self) -> Grid:
        inks = self._reach_of_inks()
        # Smoothed, since 8-bit codes leave the edge ragged, but not so as to blunt the corners.
        rough = _smooth(np.maximum(self._reach_of_round_trips(), inks))
        smooth = _smooth(rough, 24)
        values = smooth + _smooth(np.sign(rough - smooth) * np.maximum(np.abs(rough - smooth) - _NOISE, 0), 2)
        values += _smooth(_widen(_widen(np.maximum(inks - values - 1, 0))), 4)
        values -= _smooth(_widen(self._overreach(values)), 3)
        # Greys always print: black-point compensation sees to that.
        return Grid(np.maximum(np.column_stack([values, values[:, 0]]), 0.5), 100)

    def _limit(self, lightness: Array, a: Array, b: Array) -> tuple[Array, Array]:
        chroma, hue = polar(a, b)
        return chroma, self.table.interpolate(np.nan_to_num(lightness), np.nan_to_num(hue))

    def excess(self, r: Array, g: Array, b: Array) -> Array:
        """Return how far linear sRGB lies outside the gamut, in hundreds of CIELAB units."""
        lightness, x, y = to_lab(*np.broadcast_arrays(r, g, b))
        chroma, limit = self._limit(lightness, x, y)
        excess: Array = np.maximum(chroma - limit, np.abs(lightness - 50) - 50.01) / 100
        return excess

    def holds(self, r: Array, g: Array, b: Array) -> Array:
        """Return which colours print. Just beyond the table, which rounds off corners, the profile is asked."""
        excess = self.excess(r, g, b)
        inside: Array = excess < _ROUNDING
        if (near := np.flatnonzero(~inside & (excess < _CORNER))).size:
            lightness, x, y = to_lab(r[near], g[near], b[near])
            inside[near] = self._round_trip_errors(lightness, *polar(x, y)) <= _INK_TOLERANCE - 1
        return inside

    def clipped(self, r: Array, g: Array, b: Array) -> Planes:
        lightness, x, y = to_lab(r, g, b)
        chroma, limit = self._limit(lightness, x, y)
        share = np.minimum(ratio(limit, chroma), 1)
        return from_lab(clamp(lightness, 0, 100), x * share, y * share)

    def printed(self, colour: Colour) -> Colour:
        """Return a colour as it comes out, which on a CMYK press is an `InkColour`. Inks that it has are kept."""
        return self.print_all([colour])[0]

    def print_all(self, colours: Sequence[Colour]) -> list[Colour]:
        values = self.device.values_for(np.array([colour.srgb for colour in colours]).reshape(-1, 3))
        if not self.device.has_inks:
            pairs = zip(self.device.colours_of(values), colours, strict=True)
            return [Colour(triple(srgb), colour.alpha) for srgb, colour in pairs]
        for row, colour in zip(values, colours, strict=True):
            if isinstance(colour, InkColour):
                row[:] = colour.inks
        rows = zip(self.device.colours_of(values), colours, values.tolist(), strict=True)
        return [InkColour(triple(srgb), colour.alpha, tuple(inks), self.key) for srgb, colour, inks in rows]


def inking(gamut: Gamut) -> Press | None:
    """Return the gamut if it is that of a press with CMYK inks, and otherwise None."""
    return gamut if isinstance(gamut, Press) and gamut.device.has_inks else None


def on_press(colour: Colour, press: Press | None) -> Colour:
    """Return a colour that was given as inks as they look on this press, and any other colour unchanged."""
    return press.printed(colour) if press and isinstance(colour, InkColour) and colour.press != press.key else colour
