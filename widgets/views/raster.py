"""Shading coordinates: their colours, and where they stand towards the gamut's edge."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import LARGEST, TINY, Array, Planes, Triple, clamp, triple
from colourmodels.core.colour import to_byte
from colourmodels.core.gamuts import SRGB, RgbGamut
from colourmodels.measures.vision import simulate
from colourmodels.profiles.display import SRGB_DISPLAY, Display
from colourmodels.spaces.rgb import RGB
from widgets.views.contrast_lines import contrast_fields
from widgets.views.pixels import fade, pack
from widgets.views.spec import Overlay, Shading

# Float32 rounding must not put a colour on the gamut's surface, such as white, outside it.
_SLACK = 2e-5
_LARGEST = np.float32(LARGEST)


class Line(NamedTuple):
    """The outline of where all of `faces` are negative. A contrast line has a label; sRGB's edge has none."""

    label: str
    faces: Array


@dataclass(frozen=True)
class Shades:
    """Unclipped colours, how far each of R, G and B is beyond the gamut's edge, and the lines inside that edge."""

    rgb: Planes
    linear: bool
    overlay: Overlay
    edge: Array | None
    lines: list[Line]

    def pixels(self) -> Array:
        """Return premultiplied 0xAARRGGBB pixels, which are see-through where out of gamut."""
        packed = pack(self.rgb, self.linear)
        if self.edge is None:
            return packed
        inside = self.edge.max(axis=0) <= 0
        return np.where(inside, packed, fade(packed)) if self.overlay is Overlay.DIM else packed * inside

    def levels(self) -> Array:
        """Return what `pixels` does, before rounding: planes of blue, green, red and alpha on 0..255."""
        levels = np.ones((4, *self.rgb[0].shape), np.float32)
        for index, plane in enumerate(self.rgb):
            clamp(plane, 0, 1, out=levels[2 - index])
        if self.linear:
            levels[:3] = transfer.encode(levels[:3])
        if self.edge is not None:
            faded = np.float32(0.247 if self.overlay is Overlay.DIM else 0)
            levels *= np.where(self.edge.max(axis=0) <= 0, np.float32(1), faded)
        levels *= 255
        return levels


def _excess(gamut: RgbGamut, rgb: Planes) -> Array:
    channels = np.array(gamut.channels(*rgb))
    # Kept bounded, and in proportion near black: a field that soars, as at CIELUV's pole, would seem to cross zero.
    below = channels / -(np.abs(channels).max(axis=0) + TINY)
    excess: Array = np.maximum(np.minimum(channels, 1.5) - 1, below) - _SLACK
    return excess


def _edge(shading: Shading, l: Array, c: Array, h: Array, rgb: Planes) -> Array:
    model = shading.model.absolute
    gamut = shading.working_gamut
    if isinstance(gamut, RgbGamut):
        return _excess(gamut, rgb)
    if model is RGB:
        return gamut.excess(*map(transfer.decode, rgb))[None] - _SLACK
    # A table costs far less than asking the press about every pixel.
    edge: Array = (c - model.bound(gamut).for_drawing(l, h)) / model.channels[1].maximum - _SLACK
    return np.broadcast_to(edge, rgb[0].shape)[None].copy()


def shade(shading: Shading, l: Array, c: Array, h: Array, draft: bool = False) -> Shades:
    """Shade float32 planes that broadcast. A `draft` takes a costly bound from its table, which blunts its corners."""
    return shader(shading, l, h, draft)(c)


def shader(shading: Shading, l: Array, h: Array, draft: bool = False) -> Callable[[Array], Shades]:
    """Return `shade` as a function of chroma alone, which a disk keeps from frame to frame."""
    model = shading.model.absolute
    gamut = shading.working_gamut
    relative = shading.model.relative_to is gamut or model.bound(gamut).about_one
    fills = relative and 0 <= l.min() <= l.max() <= np.float32(model.channels[0].maximum)
    with np.errstate(all="ignore"):
        ray = model.ray(l, h)
        limit = None
        if model is not shading.model:
            bound = model.bound(shading.model.relative_to or gamut)
            limit = bound.for_a_draft(l, h) if draft else bound.for_drawing(l, h)

    def at_chroma(c: Array) -> Shades:
        plain = shading.overlay is Overlay.OFF or (fills and c.max() <= 1)
        with np.errstate(all="ignore"):
            c = c if limit is None else c * limit
            rgb = ray(np.minimum(c, _LARGEST))
            edge = None if plain else _edge(shading, l, c, h, rgb)
        lines = [Line("", _excess(SRGB, rgb))] if isinstance(gamut, RgbGamut) and gamut is not SRGB else []
        if shading.background is not None:
            fields = contrast_fields(shading.background, rgb, model.linear_light)
            lines += [Line(label, faces) for label, faces in fields]
        return Shades(*as_seen(shading.vision, shading.display, rgb, model.linear_light), shading.overlay, edge, lines)

    return at_chroma


def as_seen(vision: str, display: Display, rgb: Planes, linear: bool) -> tuple[Planes, bool]:
    """Return colours through a kind of vision, for a screen, and whether they are still in linear light."""
    if vision == "normal" and display is SRGB_DISPLAY:
        return rgb, linear
    r, g, b = rgb if linear else map(transfer.decode, rgb)
    rgb = (r, g, b) if vision == "normal" else simulate(vision, r, g, b)
    with np.errstate(all="ignore"):
        return (rgb, True) if display is SRGB_DISPLAY else (display.values(*rgb), False)


def constant(value: float) -> Array:
    return np.array([[value]], np.float32)


def exact_pixel(shading: Shading, coordinates: Triple, srgb: Triple | None = None) -> int:
    """Return one colour as 0xRRGGBB, by the exact bound. Its `srgb`, if that is known, spares converting it."""
    return _pixel(srgb or triple(shading.model.to_rgb(coordinates)), shading.vision, shading.display)


@lru_cache(maxsize=16)
def _pixel(srgb: Triple, vision: str, display: Display) -> int:
    if vision == "normal" and display is SRGB_DISPLAY:
        return int.from_bytes(map(to_byte, srgb))
    r, g, b = np.array(srgb)[:, None]
    return int(pack(*as_seen(vision, display, (r, g, b), linear=False))[0]) & 0xFFFFFF
