"""Any model with Sc, its share of the valid chroma, in place of its chroma."""

import numpy as np

from colourmodels.arrays import (
    TILE,
    Array,
    Planes,
    clamp,
    highest,
    lowest,
    map_pairs,
    mix,
    ratio,
)
from colourmodels.bounds.search import Ray
from colourmodels.gamuts import SRGB, Gamut
from colourmodels.spaces.base import Channel, Model

# A search has a large fixed cost, and the few points of a tile that need one share it.
_SEARCH_TILE = 4 * TILE


class RelativeModel(Model):
    """Another model with its chroma divided by the valid chroma.

    Kotsarenko and Ramos, "An Alternative Color Space for Color Selection and Image Manipulation with Improved
    Brightness Component", equations 7 and 8.
    """

    relative_to: Gamut

    def __init__(self, base: Model, gamut: Gamut) -> None:
        self._base = base
        self.relative_to = gamut
        self.key, self.name, self.summary = base.relative_identity or (
            f"{base.key}-sc",
            base.name,
            base.summary,
        )
        self.channels = (base.channels[0], Channel("Sc", "Relative chroma", 1), base.channels[2])
        self.gamuts, self.common = base.gamuts, base.common
        self.linear_light, self.searched = base.linear_light, base.searched
        self._tile = _SEARCH_TILE if base.searched else TILE

    @property
    def absolute(self) -> Model:
        return self._base

    def forward(self, r: Array, g: Array, b: Array) -> Planes:
        l, c, h = self._base.forward(r, g, b)
        share = ratio(c, self._base.bound(l, h, self.relative_to))
        # Rounding must not put a colour of the gamut outside it.
        eps = np.finfo(r.dtype).eps
        over = np.flatnonzero(share > 1)
        over = over[self.relative_to.excess(r[over], g[over], b[over]) <= 8 * eps]
        # Where a ray grazes the edge, the bound is so sensitive that the lightness's last bits have to give way.
        for nudge in (1 - 8 * eps, 1 + 8 * eps):
            far = over[share[over] > 1 + 1e-4]
            if far.size:
                nudged = ratio(c[far], self._base.bound(l[far] * nudge, h[far], self.relative_to))
                better = (nudged > 0) & (nudged < share[far])
                l[far[better]] *= nudge
                share[far[better]] = nudged[better]
        share[over] = np.minimum(share[over], 1)
        return l, share, h

    def ray(self, l: Array, h: Array) -> Ray:
        gamut = self.relative_to
        limit = map_pairs(lambda l, h: self._base.bound(l, h, gamut), l, h, self._tile)
        ray = self._base.ray(l, h)

        def along(share: Array) -> Planes:
            rgb = ray(share * limit)
            # An Sc in 0..1 must be a colour of the gamut, even in a gap of its ray.
            channels = gamut.channels(*rgb)
            stray = (highest(*channels) > 1) | (lowest(*channels) < 0)
            stray &= (share >= 0) & (share <= 1) & (l >= 0) & (l <= self.channels[0].maximum)
            if not stray.any():
                return rgb
            r, g, b = (clamp(channel, 0, 1) for channel in channels)
            clipped = (r, g, b) if gamut is SRGB else mix(gamut.to_srgb, r, g, b)
            r, g, b = (np.where(stray, inside, free) for inside, free in zip(clipped, rgb, strict=True))
            return r, g, b

        return along

    def bound(self, l: Array, h: Array, gamut: Gamut) -> Array:
        in_range: Array = (l >= 0) & (l <= self.channels[0].maximum)
        if gamut is self.relative_to:
            return in_range.astype(l.dtype)
        own = self._base.bound(l, h, self.relative_to)
        return np.where(own > 0, self._base.bound(l, h, gamut) / own, in_range)
