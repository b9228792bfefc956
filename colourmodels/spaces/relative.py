"""Any model with Sc, its share of the valid chroma, in place of its chroma."""

from typing import NamedTuple

import numpy as np

from colourmodels.bounds.base import Bound, ClosedFormBound, SaturationBound
from colourmodels.bounds.search import Ray
from colourmodels.core.arrays import TILE, Array, Planes, highest, lowest, map_pairs, ratio
from colourmodels.core.gamuts import Gamut, RgbGamut
from colourmodels.spaces.channel import Channel
from colourmodels.spaces.definition import Definition, bound_of

# A search has a large fixed cost, and the few points of a tile that need one share it.
_SEARCH_TILE = 4 * TILE
_SEARCH_ERROR = 1e-4


class Identity(NamedTuple):
    key: str
    name: str
    summary: str


class Relative(Definition):
    """Another model with its chroma divided by the valid chroma.

    Kotsarenko and Ramos, "An Alternative Color Space for Color Selection and Image Manipulation with Improved
    Brightness Component", equations 7 and 8.
    """

    def __init__(self, base: Definition, gamut: Gamut, identity: Identity | None = None) -> None:
        self._base = base
        self.gamut = gamut
        self.key, self.name, self.summary = identity or (f"{base.key}-sc", base.name, base.summary)
        self.channels = (base.channels[0], Channel("Sc", "Relative chroma", maximum=1), base.channels[2])
        self.gamuts = base.gamuts
        self.linear_light = base.linear_light
        self.order = base.order
        self.reversed_text = base.reversed_text
        self.tile = _SEARCH_TILE if bound_of(base, gamut).searched else TILE

    def _limit(self, l: Array, h: Array) -> Array:
        return bound_of(self._base, self.gamut).exact(l, h)

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        l, c, h = self._base.forward(r, g, b)
        share = ratio(c, self._limit(l, h))
        if not isinstance(self.gamut, RgbGamut):
            return l, np.where(share < 1 + _SEARCH_ERROR, np.minimum(share, 1), share), h
        # Rounding must not put a colour of the gamut outside it.
        eps = np.finfo(r.dtype).eps
        if not (over := np.flatnonzero(share > 1)).size:
            return l, share, h
        over = over[self.gamut.excess(r[over], g[over], b[over]) <= 8 * eps]
        # Where a ray grazes the edge, the bound is so sensitive that the lightness's last bits have to give way.
        for nudge in (1 - 8 * eps, 1 + 8 * eps):
            far = over[share[over] > 1 + _SEARCH_ERROR]
            if far.size:
                nudged = ratio(c[far], self._limit(l[far] * nudge, h[far]))
                better = (nudged > 0) & (nudged < share[far])
                l[far[better]] *= nudge
                share[far[better]] = nudged[better]
        share[over] = np.minimum(share[over], 1)
        return l, share, h

    def ray(self, l: Array, h: Array) -> Ray:
        gamut = self.gamut
        single = l.shape == h.shape == (1,)
        limit = self._limit(l, h) if single else map_pairs(self._limit, l, h, self.tile)
        ray = self._base.ray(l, h)
        if not isinstance(gamut, RgbGamut):
            return lambda share: ray(share * limit)

        def along(share: Array) -> Planes:
            rgb = ray(share * limit)
            # An Sc in 0..1 must be a colour of the gamut, even in a gap of its ray.
            channels = gamut.channels(*rgb)
            stray = (highest(*channels) > 1) | (lowest(*channels) < 0)
            stray &= (share >= 0) & (share <= 1) & (l >= 0) & (l <= self.channels[0].maximum)
            if not stray.any():
                return rgb
            clipped = gamut.clipped(*rgb)
            r, g, b = (np.where(stray, inside, free) for inside, free in zip(clipped, rgb, strict=True))
            return r, g, b

        return along

    def make_bound(self, gamut: Gamut) -> Bound:
        full = SaturationBound(self.channels[0].maximum)

        def share(l: Array, h: Array) -> Array:
            own = self._limit(l, h)
            return np.where(own > 0, bound_of(self._base, gamut).exact(l, h) / own, full.exact(l, h))

        return full if gamut is self.gamut else ClosedFormBound(share)

    def make_measured_bound(self, gamut: Gamut) -> Bound:
        return self.make_bound(gamut)
