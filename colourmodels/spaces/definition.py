"""What someone adding a colour model writes: three channels and a conversion each way."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cache, partial

import numpy as np

from colourmodels.bounds.base import Bound, ClosedFormBound, SaturationBound
from colourmodels.bounds.measured import MeasuredBound
from colourmodels.bounds.search import Ray
from colourmodels.bounds.searched import SearchedBound
from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes
from colourmodels.core.gamuts import GAMUTS, SRGB, Gamut, RgbGamut
from colourmodels.spaces.channel import Channel


class Definition(ABC):
    """A cylinder over RGB, with coordinates (lightness, chroma, hue in degrees).

    `forward` and `ray` keep their planes' precision, and may assume that numpy's warnings are off.
    """

    key: str
    name: str
    summary: str
    channels: tuple[Channel, Channel, Channel]
    order = (0, 1, 2)
    """The channels as people write them."""
    reversed_text = False
    """Whether its notation is hue, chroma, lightness, in plain numbers."""
    gamuts: tuple[str, ...] = (SRGB.key,)
    linear_light = False
    """Whether `forward` and `ray` deal in linear sRGB rather than encoded."""

    @abstractmethod
    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        """Convert flat planes of RGB to lightness, chroma and hue."""

    @abstractmethod
    def ray(self, l: Array, h: Array) -> Ray:
        """Return the inverse of `forward` as a function of chroma, for planes that broadcast.

        A search can then try many chromas without repeating the work for lightness and hue.
        """

    def ceiling(self, l: Array) -> Array:
        """Return a chroma beyond every gamut at this lightness. The closer it is, the finer the search."""
        return np.full_like(l, 2 * self.channels[1].maximum)

    def make_bound(self, gamut: RgbGamut) -> Bound:
        """Make the object that finds the valid chroma in an RGB gamut."""
        return SearchedBound(self.ray, gamut, self.channels[0].maximum, self.ceiling)

    def make_measured_bound(self, gamut: Gamut) -> Bound:
        """Make the bound for a press. In a model that is defined over sRGB alone, it also ends where sRGB does."""

        def excess(l: Array, h: Array) -> Callable[[Array], Array]:
            ray = self.ray(l, h)
            return lambda c: gamut.excess(*(ray(c) if self.linear_light else map(transfer.decode, ray(c))))

        ceiling = bound_of(self, SRGB).exact if len(self.gamuts) == 1 else lambda l, _: self.ceiling(l)
        return MeasuredBound(excess, self.channels[0].maximum, ceiling)


class DeviceIndependent(Definition):
    """A model built on CIE XYZ, which therefore reaches beyond sRGB."""

    gamuts = tuple(GAMUTS)
    linear_light = True


class ClosedForm(Definition):
    """A model with a formula for its valid chroma."""

    @abstractmethod
    def max_chroma(self, l: Array, h: Array, gamut: RgbGamut) -> Array:
        """Return the valid chroma for planes that broadcast, and 0 beyond black and white."""

    def make_bound(self, gamut: RgbGamut) -> Bound:
        return ClosedFormBound(partial(self.max_chroma, gamut=gamut))


class SaturationBased(Definition):
    """A model whose own chroma already runs from 0 to 1 over sRGB."""

    def make_bound(self, gamut: RgbGamut) -> Bound:
        return SaturationBound(self.channels[0].maximum)


@cache
def bound_of(definition: Definition, gamut: Gamut) -> Bound:
    """Return a model's bound in a gamut. It is always the same object, so that its tables are shared."""
    return definition.make_bound(gamut) if isinstance(gamut, RgbGamut) else definition.make_measured_bound(gamut)
