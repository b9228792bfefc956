"""The colours along one channel, for slider tracks and the hue ring."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor, QPen

from colourmodels.arrays import Array, Triple
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model
from widgets.look import Look, grey, hatch, ink_on
from widgets.views.contours import crossings
from widgets.views.pixels import pack
from widgets.views.raster import Shades, as_seen, constant, shade
from widgets.views.spec import Overlay, Shading


@dataclass(frozen=True)
class Track:
    """A row of pixels, and the fractions along it at which it crosses the gamut's edge and sRGB's."""

    pixels: Array
    edges: list[float]
    srgb_edges: list[float]

    @staticmethod
    def of(shades: Shades) -> "Track":
        edges, srgb_edges = (
            [] if field is None else crossings(field.max(axis=0)[0]) for field in (shades.edge, shades.srgb_edge)
        )
        return Track(shades.pixels(), edges, srgb_edges)

    def edge_pens(self, look: Look, scale: float) -> list[tuple[float, QPen]]:
        pens = [(place, QPen(grey(look.text, 215), 1.25 * scale)) for place in self.edges]
        for place in self.srgb_edges:
            ink = ink_on(QColor(int(self.pixels[0, round(place * (self.pixels.shape[1] - 1))]) & 0xFFFFFF))
            pens.append((place, QPen(ink, 1.25 * scale, Qt.PenStyle.DotLine)))
        for _, pen in pens:
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        return pens


def channel_track(shading: Shading, coordinates: Triple, channel: int, count: int) -> Track:
    planes = [constant(value) for value in coordinates]
    planes[channel] = np.linspace(0, shading.extents[channel], count, dtype=np.float32)[None, :]
    return Track.of(shade(shading, *planes))


@lru_cache(maxsize=32)
def purest_hues(model: Model, vision: str, count: int) -> Array:
    """A row of sRGB's most vivid colour at each of a model's hues."""
    rgb = find_model("hsv").to_rgb([(1, 1, hue) for hue in np.arange(0, 360, 0.5)])
    hues = model.from_rgb(rgb)[:, 2]
    # Averaged over a few degrees, because the purest colour jumps where a ray leaves the gamut and returns.
    nearby = np.linspace(0, 360, count) + np.linspace(-3, 3, 25)[:, None]
    r, g, b = (np.interp(nearby, hues, each, period=360).mean(axis=0, keepdims=True) for each in rgb.T)
    return pack(*as_seen(vision, (r, g, b), linear=False))


def backdrop(overlay: Overlay, look: Look, scale: float) -> QBrush:
    """What shows through pixels that are out of gamut."""
    return QBrush(hatch(look, scale)) if overlay is Overlay.PATTERN else QBrush(grey(look.stage))
