"""Models whose rays are straight lines in encoded RGB, so that the valid chroma has a closed form."""

from abc import abstractmethod

import numpy as np

from colourmodels.bounds.linear import reach
from colourmodels.bounds.search import Ray
from colourmodels.core.angles import polar, unit
from colourmodels.core.arrays import Array, Matrix, Planes, matrix, opponents
from colourmodels.core.gamuts import RgbGamut
from colourmodels.spaces.definition import ClosedForm


class Straight(ClosedForm):
    @abstractmethod
    def direction(self, h: Array) -> Planes:
        """Return the change in R, G and B per unit of chroma."""

    def ray(self, l: Array, h: Array) -> Ray:
        r, g, b = self.direction(h)
        return lambda c: (l + c * r, l + c * g, l + c * b)

    def max_chroma(self, l: Array, h: Array, gamut: RgbGamut) -> Array:
        return reach(l, self.direction(h))


class Opponent(Straight):
    """The polar form of a matrix from RGB to luma and two colour differences."""

    rows: Matrix

    def __init__(self) -> None:
        self._inverse = matrix(np.linalg.inv(self.rows))

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        luma, x, y = opponents(self.rows, r, g, b)
        return luma, *polar(x, y)

    def direction(self, h: Array) -> Planes:
        x, y = unit(h)
        r, g, b = (row[1] * x + row[2] * y for row in self._inverse)
        return r, g, b
