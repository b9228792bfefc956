"""Bringing a colour inside a gamut, by clipping or as CSS does, and so to its 8-bit code."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.chroma_reduction import reduced
from colourmodels.core.colour import Colour, InkColour, in_gamut, linear_planes, to_byte
from colourmodels.core.colour_rows import Colours, bytes_of
from colourmodels.core.gamuts import GAMUTS, SRGB, Gamut, RgbGamut

_together = ContextVar[dict[Triple, Triple] | None]("together", default=None)


def clip(colour: Colour, gamut: Gamut = SRGB) -> Colour:
    """Limit each of the gamut's own channels to 0..1, or for a press, CIELAB's chroma."""
    if gamut is SRGB:
        return Colour(triple([min(1.0, max(0.0, channel)) for channel in colour.srgb]), colour.alpha)
    return Colour(triple(transfer.encode(np.concatenate(gamut.clipped(*linear_planes(colour))))), colour.alpha)


@lru_cache(maxsize=4096)
def _reduced(srgb: Triple, gamut: RgbGamut) -> Triple:
    """Each frame asks several times about the current colour, and about every swatch on show."""
    return triple(reduced(np.array([srgb]), gamut)[0])


def _fitted(colour: Colour, gamut: Gamut) -> Triple | None:
    """None where clipping is all that is needed."""
    # Inks are clipped, as every other program shows them: CSS's method would turn process cyan to teal.
    if gamut.key not in GAMUTS or isinstance(colour, InkColour) or in_gamut(colour, gamut):
        return None
    known = _together.get() if gamut is SRGB else None
    return (known and known.get(colour.srgb)) or _reduced(colour.srgb, GAMUTS[gamut.key])


def css_fit(colour: Colour, gamut: Gamut = SRGB) -> Colour:
    """CSS Color 4's gamut mapping: reduce Oklch chroma until clipping the rest is not noticeable."""
    return Colour(srgb, colour.alpha) if (srgb := _fitted(colour, gamut)) else clip(colour, gamut)


@contextmanager
def fitted_together(colours: Iterable[Colour]) -> Iterator[None]:
    """For code that takes a long list one colour at a time: within this, their fits to sRGB are already known."""
    outside = [each.srgb for each in colours if not in_gamut(each)]
    rows = reduced(np.array(outside), SRGB).tolist() if outside else []
    token = _together.set(dict(zip(outside, map(tuple, rows), strict=True)))
    try:
        yield
    finally:
        _together.reset(token)


def css_fit_all(colours: Colours) -> Array:
    """Rows of what `css_fit` gives in sRGB."""
    # Adding 0 takes the sign off a zero, as `clip` does.
    srgb: Array = colours.srgb.clip(0, 1) + 0.0
    if (outside := ~(colours.in_gamut() | colours.inked)).any():
        srgb[outside] = reduced(colours.srgb[outside], SRGB)
    return srgb


def to_bytes(colour: Colour) -> tuple[int, int, int]:
    """The 8-bit sRGB code, after CSS gamut mapping."""
    r, g, b = map(to_byte, _fitted(colour, SRGB) or colour.srgb)
    return r, g, b


def to_hex(colour: Colour) -> str:
    """Lower-case #rrggbb, without alpha."""
    return "#" + bytes(to_bytes(colour)).hex()


def to_hex_all(colours: Colours) -> list[str]:
    return ["#" + digits for digits in bytes_of(css_fit_all(colours)).tobytes().hex(" ", 3).split()]
