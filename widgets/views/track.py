"""The colours along one channel, for slider tracks and the hue ring."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor, QPen

from colourmodels.core.arrays import Array, Triple
from colourmodels.core.gamuts import SRGB
from colourmodels.profiles.display import Display
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model
from colourmodels.spaces.rgb import RGB
from widgets.drawing.painting import hatch, ink_on
from widgets.drawing.theme import Theme, grey
from widgets.views.contours import crossings
from widgets.views.pixels import pack
from widgets.views.raster import Shades, as_seen, shade
from widgets.views.spec import CHROMA, HUE, LIGHTNESS, Overlay, Shading


@dataclass(frozen=True)
class Track:
    """A row of pixels, and the fractions along it at which it crosses the gamut's edge and each other line."""

    pixels: Array
    edges: list[float]
    lines: list[tuple[str, float]]
    given_up: Array | None = None
    """Which pixels have less chroma than is wanted, if any have."""

    @staticmethod
    def rows_of(shades: Shades) -> list["Track"]:
        pixels = shades.pixels()
        edge = None if shades.edge is None else shades.edge.max(axis=0)
        lines = [(label, faces.max(axis=0)) for label, faces in shades.lines]
        return [
            Track(
                pixels[row : row + 1],
                [] if edge is None else crossings(edge[row]),
                [(label, place) for label, field in lines for place in crossings(field[row])],
            )
            for row in range(len(pixels))
        ]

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


@lru_cache(maxsize=8)
def _ramp(count: int) -> Array:
    return np.linspace(0, 1, count)


def channel_tracks(
    shading: Shading,
    coordinates: Triple,
    channels: Sequence[int],
    count: int,
    fitted: bool = False,
    draft: bool = False,
) -> list[Track]:
    """Return a track of `count` pixels along each of `channels`. Several cost little more than one.

    If they are `fitted`, they have the colours that keeping in gamut would give.
    """
    model = shading.model
    gamut = shading.working_gamut
    bound = model.bound(gamut)
    fitted = fitted and not (bound.about_one and coordinates[CHROMA] <= 1)
    fitting = [row for row, channel in enumerate(channels) if fitted and channel != CHROMA]
    planes = np.empty((3, len(channels), count), np.float32)
    planes.T[:] = coordinates
    for row, channel in enumerate(channels):
        planes[channel, row] = _ramp(count) * shading.extents[channel]
    l, c, h = planes
    if fitting:
        with np.errstate(all="ignore"):
            room = bound.for_drawing(l[fitting], h[fitting])
        given_up = c[fitting] > room * 1.004 + 1e-6
        c[fitting] = np.minimum(c[fitting], room)
    plain = len(fitting) == len(channels) or (model is RGB and gamut is SRGB and 0 <= planes.min() <= planes.max() <= 1)
    # With lightness or hue as a single number, a costly bound is searched along the other.
    l, h = (plane if index in channels else plane[:1, :1] for index, plane in ((LIGHTNESS, l), (HUE, h)))
    shades = shade(shading.without_overlay if plain else shading, l, c, h, draft)
    if shades.edge is not None and fitting:
        shades.edge[:, fitting] = -1
    tracks = Track.rows_of(shades)
    for at, row in enumerate(fitting if shading.overlay is not Overlay.OFF else ()):
        if given_up[at].any():
            tracks[row] = replace(tracks[row], given_up=given_up[at])
    return tracks


def channel_track(shading: Shading, coordinates: Triple, channel: int, count: int) -> Track:
    return channel_tracks(shading, coordinates, [channel], count)[0]


class SliderTracks:
    """The tracks of a model's three sliders, worked out together when the first is painted."""

    def __init__(self, shading: Shading, coordinates: Triple, fitted: bool, draft: bool) -> None:
        self._shading = shading
        self._coordinates = coordinates
        self._fitted = fitted
        self.draft = draft and shading.searches
        """Whether the tracks are drafts. It is False where a draft would be no different."""
        self._made: dict[int, list[Track]] = {}

    def track(self, channel: int, count: int) -> Track:
        if self._shading.searches and not self.draft:
            return channel_tracks(self._shading, self._coordinates, [channel], count, self._fitted)[0]
        if count not in self._made:
            self._made[count] = channel_tracks(self._shading, self._coordinates, range(3), count, self._fitted)
        return self._made[count][channel]


def alpha_track(code: tuple[int, int, int], count: int) -> Track:
    levels = np.rint(_ramp(count)[:, None] * (*code[::-1], 255))
    return Track(levels.astype(np.uint8).view(np.uint32).T, [], [])


@lru_cache(maxsize=32)
def purest_hues(model: Model, vision: str, display: Display, count: int) -> Array:
    """A row of sRGB's most vivid colour at each of a model's hues."""
    rgb = find_model("hsv").to_rgb([(1, 1, hue) for hue in np.arange(0, 360, 0.5)])
    hues = model.from_rgb(rgb)[:, 2]
    # Averaged over a few degrees, because the purest colour jumps where a ray leaves the gamut and returns.
    nearby = np.linspace(0, 360, count) + np.linspace(-3, 3, 25)[:, None]
    r, g, b = (np.interp(nearby, hues, plane, period=360).mean(axis=0, keepdims=True) for plane in rgb.T)
    return pack(*as_seen(vision, display, (r, g, b), linear=False))


def backdrop(overlay: Overlay, theme: Theme, scale: float) -> QBrush:
    """What shows through pixels that are out of gamut."""
    return QBrush(hatch(theme, scale)) if overlay is Overlay.PATTERN else QBrush(grey(theme.stage))
