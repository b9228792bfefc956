"""The valid chroma of any rays, found by search: from a table's guess in bulk, and in full where that is in doubt."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from colourmodels.bounds.search import Ray, Rays, outermost, polish
from colourmodels.bounds.tables import TabledBound, table
from colourmodels.core.angles import wrap
from colourmodels.core.arrays import Array, tiles
from colourmodels.core.gamuts import RgbGamut
from colourmodels.core.grids import Grid

# From this many points, a table repays its making.
_MANY = 8192
# An excess no larger than this is rounding error.
_ROUNDING = 1e-9


class SearchedBound(TabledBound):
    def __init__(self, rays: Rays, gamut: RgbGamut, white: float, ceiling: Callable[[Array], Array]) -> None:
        """`rays` give sRGB. `ceiling` gives a chroma beyond the gamut at each lightness."""
        super().__init__(white)
        self._rays = rays
        self._gamut = gamut
        self._ceiling = ceiling

    def exact(self, l: Array, h: Array) -> Array:
        if l.size == 1:
            return np.full_like(l, _search_one(self, l.item(), h.item()))
        return self.guided(l, h, table(self) if l.size >= _MANY else None)

    def guided(self, l: Array, h: Array, guide: Grid | None) -> Array:
        found = np.full_like(l, np.nan)
        in_range = (l > 0) & (l < self.white)
        if guide is not None:
            for tile in tiles(len(l)):
                found[tile] = polish(self._own_ray(l[tile], h[tile]), guide.guess(l[tile], wrap(h[tile])))
        found[~in_range] = 0
        if (rest := np.flatnonzero(np.isnan(found))).size:
            found[rest] = self._search(l[rest], h[rest], self._ceiling(l[rest]))
        return found

    def at_most(self, l: Array, h: Array, wanted: Array) -> Array:
        excess = self._gamut.excess(*self._rays(l, h)(wanted))
        # Most colours that are dragged to lie inside, and need no search.
        if ((excess < 0) & (l > 0) & (l < self.white) & (wanted <= self._ceiling(l))).all():
            return wanted.copy()
        c = super().at_most(l, h, wanted)
        # A chroma below the bound may lie in a gap of a ray that leaves the gamut and comes back.
        gap = (c == wanted) & (excess > _ROUNDING)
        if gap.any():
            c[gap] = self._search(l[gap], h[gap], c[gap])
        return c

    def _search(self, l: Array, h: Array, ceiling: Array) -> Array:
        wide = (plane.astype(np.float64, copy=False) for plane in (l, h, ceiling))
        return outermost(self._own_ray, *wide).astype(l.dtype, copy=False)

    def _own_ray(self, l: Array, h: Array) -> Ray:
        """Return the ray of a lightness and hue, in the gamut's own channels."""
        ray = self._rays(l, h)
        return lambda c: self._gamut.channels(*ray(c))


@lru_cache(maxsize=64)
def _search_one(bound: SearchedBound, l: float, h: float) -> float:
    """Search one ray. This is cached, since each frame asks several times for the selected colour's bound."""
    return float(bound.guided(np.array([l]), np.array([h]), None)[0])
