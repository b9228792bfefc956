"""ATD95's valid chroma in a gamut whose red has no Z, such as Display P3.

Z levels off as a ray nears that red, so the ray dips below blue = 0 and returns just at the corner. The search
expects one crossing of a face in so short a stretch, and can stop at the first.
"""

import numpy as np

from colourmodels.bounds.searched import SearchedBound
from colourmodels.core.arrays import Array
from colourmodels.core.grids import Grid

# As shares of the red channel.
_NEAR = 1e-3
_ROUNDING = 1e-6


class RedCornerBound(SearchedBound):
    def guided(self, l: Array, h: Array, guide: Grid | None) -> Array:
        found = super().guided(l, h, guide)
        red, green, blue = self._own_ray(l, h)(found)
        near = np.flatnonzero((green > 0) & (np.maximum(green, blue) < _NEAR * red))
        if near.size:
            found[near] = self._follow_to_corner(*(plane[near].astype(np.float64) for plane in (l, h, found)))
        return found

    def _follow_to_corner(self, l: Array, h: Array, start: Array) -> Array:
        """Find by Newton's method the chroma at which green runs out. Keep `start` if the ray is outside there."""
        ray = self._own_ray(l, h)
        chroma = start
        for _ in range(5):
            green = ray(chroma)[1]
            chroma = chroma - green * (1e-7 * chroma) / (ray(chroma * (1 + 1e-7))[1] - green)
        red, _, blue = ray(chroma)
        return np.where((blue > -_ROUNDING * red) & (red < 1 + _ROUNDING), chroma, start)
