"""What every way of finding the valid chroma offers, and the ways that need no search."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TypeAlias

from colourmodels.core.arrays import Array

Formula: TypeAlias = Callable[[Array, Array], Array]
"""A function from lightness and hue to chroma."""


class Bound(ABC):
    """The valid chroma of one family of rays in one gamut."""

    searched = False
    """Whether `exact` is costly."""
    about_one = False
    """Whether chroma 1 is the gamut's edge, or so near it that 0 to 1 can be drawn with no overlay."""

    @abstractmethod
    def exact(self, l: Array, h: Array) -> Array:
        """Return the valid chroma for flat arrays of lightness and hue."""

    def for_drawing(self, l: Array, h: Array) -> Array:
        """Return the valid chroma, perhaps interpolated, for float32 planes that broadcast, with hue on 0..360."""
        return self.exact(l, h)

    def for_a_draft(self, l: Array, h: Array) -> Array:
        """Return the valid chroma as `for_drawing` does, but never by a fresh search."""
        return self.for_drawing(l, h)

    def at_most(self, l: Array, h: Array, wanted: Array) -> Array:
        """Return the largest valid chroma that is no more than `wanted`, for flat float64 arrays."""
        return wanted.clip(max=self.exact(l, h))


class ClosedFormBound(Bound):
    def __init__(self, formula: Formula) -> None:
        self._formula = formula

    def exact(self, l: Array, h: Array) -> Array:
        return self._formula(l, h)


class SaturationBound(Bound):
    """A bound that is 1 at every lightness from black to white, and 0 beyond them."""

    about_one = True

    def __init__(self, white: float) -> None:
        self._white = white

    def exact(self, l: Array, h: Array) -> Array:
        in_range: Array = (l >= 0) & (l <= self._white)
        return in_range.astype(l.dtype)
