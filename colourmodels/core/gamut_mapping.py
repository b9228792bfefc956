"""Bringing a colour inside a gamut, by clipping or as CSS does, and so to its 8-bit code."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.chroma_reduction import reduce_to_edge
from colourmodels.core.colour import Colour, InkColour, in_gamut, linear_planes, to_byte
from colourmodels.core.colour_rows import Colours, bytes_of
from colourmodels.core.gamuts import GAMUTS, SRGB, Gamut, RgbGamut

_known_fits = ContextVar[dict[Triple, Triple] | None]("together", default=None)


def clip(colour: Colour, gamut: Gamut = SRGB) -> Colour:
    """Limit each of the gamut's own channels to 0..1, or for a press, CIELAB's chroma."""
    if gamut is SRGB:
        return Colour(triple([min(1.0, max(0.0, channel)) for channel in colour.srgb]), colour.alpha)
    return Colour(triple(transfer.encode(np.concatenate(gamut.clipped(*linear_planes(colour))))), colour.alpha)


@lru_cache(maxsize=4096)
def _reduce_one(srgb: Triple, gamut: RgbGamut) -> Triple:
    """Reduce one colour's chroma. This is cached, since each frame asks about every swatch on show."""
    return triple(reduce_to_edge(np.array([srgb]), gamut)[0])


def _fit_by_chroma(colour: Colour, gamut: Gamut) -> Triple | None:
    """Return the colour's sRGB with its chroma reduced to fit, or None where clipping is all that is needed."""
    # Inks are clipped, as every other program shows them: CSS's method would turn process cyan to teal.
    if gamut.key not in GAMUTS or isinstance(colour, InkColour) or in_gamut(colour, gamut):
        return None
    known = _known_fits.get() if gamut is SRGB else None
    return (known and known.get(colour.srgb)) or _reduce_one(colour.srgb, GAMUTS[gamut.key])


def css_fit(colour: Colour, gamut: Gamut = SRGB) -> Colour:
    """Fit a colour as CSS Color 4 does: reduce Oklch chroma until clipping the rest is not noticeable."""
    return Colour(srgb, colour.alpha) if (srgb := _fit_by_chroma(colour, gamut)) else clip(colour, gamut)


@contextmanager
def fit_together(colours: Iterable[Colour]) -> Iterator[None]:
    """Fit many colours to sRGB at once, so that code within the block can take them one at a time cheaply."""
    outside = [colour.srgb for colour in colours if not in_gamut(colour)]
    rows = reduce_to_edge(np.array(outside), SRGB).tolist() if outside else []
    token = _known_fits.set(dict(zip(outside, map(tuple, rows), strict=True)))
    try:
        yield
    finally:
        _known_fits.reset(token)


def css_fit_all(colours: Colours) -> Array:
    """Return a row of sRGB for each colour, fitted as `css_fit` would fit it."""
    # Adding 0 takes the sign off a zero, as `clip` does.
    srgb: Array = colours.srgb.clip(0, 1) + 0.0
    if (outside := ~(colours.in_gamut() | colours.inked)).any():
        srgb[outside] = reduce_to_edge(colours.srgb[outside], SRGB)
    return srgb


def to_bytes(colour: Colour) -> tuple[int, int, int]:
    """Return the colour's 8-bit sRGB code, after CSS gamut mapping."""
    r, g, b = map(to_byte, _fit_by_chroma(colour, SRGB) or colour.srgb)
    return r, g, b


def to_hex(colour: Colour) -> str:
    """Return the colour as lower-case #rrggbb, without alpha."""
    return "#" + bytes(to_bytes(colour)).hex()


def to_hex_all(colours: Colours) -> list[str]:
    return ["#" + digits for digits in bytes_of(css_fit_all(colours)).tobytes().hex(" ", 3).split()]
