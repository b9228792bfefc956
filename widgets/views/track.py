"""The colours along one channel, for slider tracks and the hue ring."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor, QPen

from colourmodels.core.arrays import Array, Triple
from colourmodels.profiles.display import Display
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model
from widgets.painting import hatch, ink_on
from widgets.theme import Theme, grey
from widgets.views.contours import crossings
from widgets.views.pixels import pack
from widgets.views.raster import Shades, as_seen, constant, shade
from widgets.views.spec import CHROMA, Overlay, Shading


@dataclass(frozen=True)
class Track:
    """A row of pixels, and the fractions along it at which it crosses the gamut's edge and each other line."""

    pixels: Array
    edges: list[float]
    lines: list[tuple[str, float]]
    given_up: Array | None = None
    """Which pixels have less chroma than is wanted, if any have."""

    @staticmethod
    def of(shades: Shades) -> "Track":
        edges = [] if shades.edge is None else crossings(shades.edge.max(axis=0)[0])
        lines = [(label, place) for label, faces in shades.lines for place in crossings(faces.max(axis=0)[0])]
        return Track(shades.pixels(), edges, lines)

    def edge_pens(self, theme: Theme, scale: float) -> list[tuple[float, QPen]]:
        pens = [(place, QPen(grey(theme.text, 215), 1.25 * scale)) for place in self.edges]
        for label, place in self.lines:
            pixel = int(self.pixels[0, round(place * (self.pixels.shape[1] - 1))])
            if pixel >= 0xFF000000 or not label:
                style = Qt.PenStyle.SolidLine if label else Qt.PenStyle.DotLine
                pens.append((place, QPen(ink_on(QColor(pixel & 0xFFFFFF)), 1.25 * scale, style)))
        for _, pen in pens:
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        return pens


def channel_track(shading: Shading, coordinates: Triple, channel: int, count: int) -> Track:
    planes = [constant(value) for value in coordinates]
    planes[channel] = np.linspace(0, shading.extents[channel], count, dtype=np.float32)[None, :]
    return Track.of(shade(shading, *planes))


def fitted_track(shading: Shading, coordinates: Triple, channel: int, count: int) -> Track:
    """Along lightness or hue, in the colours that keeping in gamut would give."""
    bound = shading.model.bound(shading.working_gamut)
    if channel == CHROMA or (bound.about_one and coordinates[CHROMA] <= 1):
        return channel_track(shading, coordinates, channel, count)
    # Both in full, so that a table is used rather than a fresh search.
    l, wanted, h = (np.full((1, count), value, np.float32) for value in coordinates)
    (l, wanted, h)[channel][:] = np.linspace(0, shading.extents[channel], count)
    with np.errstate(all="ignore"):
        room = bound.for_drawing(l, h)
    track = Track.of(shade(replace(shading, overlay=Overlay.OFF), l, np.minimum(wanted, room), h))
    given_up = (wanted > room * 1.004 + 1e-6)[0]
    return replace(track, given_up=given_up) if given_up.any() and shading.overlay is not Overlay.OFF else track


def alpha_track(code: tuple[int, int, int], count: int) -> Track:
    levels = np.rint(np.linspace(0, 1, count)[:, None] * (*code[::-1], 255))
    return Track(levels.astype(np.uint8).view(np.uint32).T, [], [])


@lru_cache(maxsize=32)
def purest_hues(model: Model, vision: str, display: Display, count: int) -> Array:
    """A row of sRGB's most vivid colour at each of a model's hues."""
    rgb = find_model("hsv").to_rgb([(1, 1, hue) for hue in np.arange(0, 360, 0.5)])
    hues = model.from_rgb(rgb)[:, 2]
    # Averaged over a few degrees, because the purest colour jumps where a ray leaves the gamut and returns.
    nearby = np.linspace(0, 360, count) + np.linspace(-3, 3, 25)[:, None]
    r, g, b = (np.interp(nearby, hues, each, period=360).mean(axis=0, keepdims=True) for each in rgb.T)
    return pack(*as_seen(vision, display, (r, g, b), linear=False))


def backdrop(overlay: Overlay, theme: Theme, scale: float) -> QBrush:
    """What shows through pixels that are out of gamut."""
    return QBrush(hatch(theme, scale)) if overlay is Overlay.PATTERN else QBrush(grey(theme.stage))
