"""Straight lines between colours in a model's own coordinates."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from colourmodels.core.angles import turn, wrap
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.design.gentle_fitting import fit_gently
from colourmodels.design.printing import nearest_printable
from colourmodels.profiles.press import Press
from colourmodels.spaces.base import Model

_ROUND_TRIP_NOISE = 1e-7
# Every model's gradient asks about the same stops.
_printable = lru_cache(maxsize=32)(nearest_printable)


def coordinates_of(model: Model, colour: Colour) -> Array:
    """Return a colour's coordinates. If the model cannot express it, it is first fitted into a gamut as in CSS."""
    if min(colour.srgb) >= 0 and max(colour.srgb) <= 1:
        return model.from_rgb(colour.srgb)
    edge = SRGB if len(model.gamuts) == 1 else model.relative_to
    coordinates = model.from_rgb((css_fit(colour, edge) if edge else colour).srgb)
    if edge or np.allclose(model.to_rgb(coordinates), colour.srgb, rtol=1e-6, atol=1e-6):
        return coordinates
    return model.from_rgb(css_fit(colour).srgb)


def second_shares(start: Colour, end: Colour, along: Array) -> Array:
    """Return how much of the second colour each blend has, once both are premultiplied by their alphas."""
    alpha = start.alpha + along * (end.alpha - start.alpha)
    shares: Array = np.divide(along * end.alpha, alpha, out=along.copy(), where=alpha > 0)
    return shares


def blend(model: Model, start: Colour, end: Colour, fractions: Array, longer: bool = False) -> Array:
    """Return coordinates part of the way from one colour to another. A grey end takes the other end's hue.

    As in CSS, lightness and chroma are premultiplied by alpha, so a transparent end lends only its hue.
    """
    first, last = coordinates_of(model, start), coordinates_of(model, end)
    if first[1] == 0 or last[1] == 0:
        first[2] = last[2] = last[2] if first[1] == 0 else first[2]
    else:
        shorter = turn(first[2], last[2])
        other_way = shorter - 360 if shorter > 0 else shorter + 360
        last[2] = first[2] + (other_way if longer else shorter)
    along = np.asarray(fractions, np.float64)
    share = second_shares(start, end, along)
    coordinates: Array = first + np.stack([share, share, along], axis=-1) * (last - first)
    coordinates[..., 2] = wrap(coordinates[..., 2])
    return coordinates


@dataclass(frozen=True)
class Gradient:
    """Blends from each colour to the next, evenly spaced from 0 to 1. With a gamut, they are fitted into it."""

    model: Model
    colours: tuple[Colour, ...]
    longer: bool = False
    gamut: Gamut | None = SRGB

    def __post_init__(self) -> None:
        if len(self.colours) < 2:
            raise ValueError("a gradient needs at least two colours")

    def _stops(self) -> tuple[Colour, ...]:
        """Return the colours to blend, which on a press are the nearest printable ones.

        A press lacks so much that each model, holding its own lightness, would fit a stop to a different colour.
        """
        if isinstance(self.gamut, Press):
            return tuple(_printable(colour, self.gamut) for colour in self.colours)
        return self.colours

    def coordinates(self, fractions: Array) -> Array:
        """Return a row of the model's coordinates for each fraction of the way along."""
        places = fractions * (len(self.colours) - 1)
        stretches = np.minimum(places.astype(int), len(self.colours) - 2)
        rows = np.empty((len(fractions), 3))
        stops = self._stops()
        for index in set(stretches.tolist()):
            here = stretches == index
            (start, end) = stops[index : index + 2]
            rows[here] = blend(self.model, start, end, places[here] - index, self.longer)
        return rows if self.gamut is None else fit_gently(self.model, rows, self.gamut)

    def alphas(self, fractions: Array) -> Array:
        alphas: Array = np.interp(
            fractions, np.linspace(0, 1, len(self.colours)), [colour.alpha for colour in self.colours]
        )
        return alphas

    def steps(self, count: int) -> list[Colour]:
        """Return `count` evenly spaced colours, including both ends."""
        fractions = np.linspace(0, 1, count)
        # Without the noise of the round trip, so that a step on a given colour is that colour.
        srgb = self.model.to_rgb(self.coordinates(fractions))
        codes = np.rint(srgb * 255) / 255 + 0.0
        srgb = np.where(np.abs(srgb - codes) < _ROUND_TRIP_NOISE, codes, srgb)
        return [Colour(triple(row), alpha) for row, alpha in zip(srgb, self.alphas(fractions), strict=True)]
