"""Numbers with as few digits as will still name the same 8-bit colour."""

from functools import lru_cache

import numpy as np

from colourmodels.core.arrays import Array, Conversion, tiles
from colourmodels.core.colour import to_byte

_MOST_PLACES = 12
_USUAL_PLACES = 5
_PLACES = np.arange(_MOST_PLACES + 1)
_POWERS = np.array([float(10**places) for places in range(_MOST_PLACES + 1)])[:, None, None]
_CHANNELS = np.arange(3)[:, None]
_NEXT_TURNS = np.array([[1, 2, 0], [2, 0, 1], [0, 1, 2]])
# Each colour has about ten trials at a time.
_TILE = 2048
# Values this close are the same but for rounding error.
_NOISE = 1e-12
_NEARLY_HALF = 0.5 - 1e-8
_NEARLY_ZERO = 1e-6
# How far from a code a channel may come back, and still be sure to be read as that code.
_WITHIN_CODE = 0.4999


def number(value: float, places: int) -> str:
    """Write a number to at most `places` decimals, with a point in any locale and no trailing zeros or minus zero."""
    text = f"{round(value, places) + 0.0:.{places}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


@lru_cache(maxsize=256)
def alpha_text(alpha: float) -> str:
    return next(
        (text for places in range(4) if to_byte(float(text := number(alpha, places))) == to_byte(alpha)),
        number(alpha, 6),
    )


def on_a_tie(values: Array) -> Array:
    """For each row, whether the noise in its last bits could decide how `write_shortest` rounds it."""
    planes = np.ascontiguousarray(values.T)
    scaled = planes * _POWERS[:6]
    halves = (np.abs(scaled - np.rint(scaled)) > _NEARLY_HALF).any(axis=0)
    sizes = np.abs(planes)
    alike = (np.abs(sizes - sizes[[1, 2, 0]]) < _NOISE * sizes) & (sizes > _NEARLY_ZERO)
    tied: Array = np.any(halves | alike, axis=0)
    return tied


def _roundings(planes: Array) -> Array:
    """Round the planes to every number of places, just as Python's `round` would."""
    scaled = planes * _POWERS
    whole = np.rint(scaled)
    table: Array = whole / _POWERS
    # Scaling rounds too, and so can make a half of what was not one.
    unsure = np.flatnonzero((np.abs(scaled - whole) == 0.5) | (np.abs(scaled) > 2**52))
    places, where = np.divmod(unsure, planes.size)
    table.flat[unsure] = list(map(round, planes.take(where).tolist(), places.tolist()))
    return table


class _Rounding:
    """Trials of shorter numbers for many colours. `places` has a row for each channel, and a column for each colour."""

    def __init__(self, values: Array, srgb: Array, to_srgb: Conversion) -> None:
        self._values = values
        self._to_srgb = to_srgb
        self._count = len(values)
        self._table = _roundings(np.ascontiguousarray(values.T))
        self._srgb = np.ascontiguousarray(srgb.T)

    def rounded(self, colours: Array, places: Array) -> Array:
        rounded: Array = self._table.take((places * 3 + _CHANNELS) * self._count + colours)
        return rounded

    def _holds(self, colours: Array, places: Array) -> Array:
        """Whether each of these colours comes back as the same 8-bit code when it is rounded to these places.

        Codes are continued past 0 and 255, so that a wide-gamut colour is held as closely as any other.
        """
        got = np.array(self._to_srgb(*self.rounded(colours, places)))
        wanted = self._srgb.take(colours, axis=1)
        # A value on the line between two codes could be read either way.
        same = (np.abs(got * 255 - np.floor(wanted * 255 + 0.5 + 1e-9)) < _WITHIN_CODE) | (
            np.abs(got - wanted) < _NOISE
        )
        holds: Array = same[0] & same[1] & same[2]
        return holds

    def same_places(self) -> Array:
        """Return the fewest places that hold for each colour when all three channels have as many."""
        places = np.full((3, self._count), _MOST_PLACES)
        colours = np.arange(self._count)
        for tried in (_PLACES[:_USUAL_PLACES], _PLACES[_USUAL_PLACES:-1]):
            if colours.size:
                holds = self._holds(colours.repeat(len(tried)), np.tile(tried, len(colours))).reshape(-1, len(tried))
                found = holds.any(axis=1)
                places[:, colours[found]] = tried[holds.argmax(axis=1)[found]]
                colours = colours[~found]
        return places

    def shorten(self, places: Array) -> None:
        """Each channel in turn takes the fewest places that hold, round and round until none can lose any."""
        # Large numbers, such as a hue, go first: their decimals say least.
        turns = np.argsort(-np.abs(self._values), axis=1, kind="stable")
        waiting = 3
        colours: Array = np.arange(self._count)
        while colours.size:
            most = places[turns[:, :waiting], colours[:, None]]
            row, turn, fewer = np.nonzero(_PLACES[: most.max()] < most[:, :, None])
            if not row.size:
                return
            tried = colours[row]
            trials = places.take(tried, axis=1)
            trials.put(turns[row, turn] * len(row) + np.arange(len(row)), fewer)
            held = np.flatnonzero(self._holds(tried, trials))
            first = np.ones(len(held), bool)
            first[1:] = row[held[1:]] != row[held[:-1]]
            held = held[first]
            colours = tried[held]
            places[:, colours] = trials[:, held]
            # The channel that has just been shortened goes to the back, and need not be tried until another has been.
            turns = turns[row[held, None], _NEXT_TURNS[turn[held]]]
            waiting = 2


def _text(rounded: float) -> str:
    text = repr(rounded + 0.0)
    return number(rounded, _MOST_PLACES) if "e" in text else text.removesuffix(".0")


def write_shortest(values: Array, srgb: Array, to_srgb: Conversion) -> list[tuple[str, str, str]]:
    """Round each row of `values` until no one of them can lose another digit and still come back as `srgb`'s code."""
    rounded = np.empty((3, len(values)))
    with np.errstate(all="ignore"):
        for tile in tiles(len(values), _TILE):
            rounding = _Rounding(values[tile], srgb[tile], to_srgb)
            rounding.shorten(places := rounding.same_places())
            rounded[:, tile] = rounding.rounded(np.arange(places.shape[1]), places)
    # Short numbers come round again and again in a long list.
    a, b, c = (map({value: _text(value) for value in set(plane)}.__getitem__, plane) for plane in rounded.tolist())
    return list(zip(a, b, c, strict=True))
