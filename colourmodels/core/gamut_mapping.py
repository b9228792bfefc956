"""Bringing a colour inside a gamut, by clipping or as CSS does, and so to its 8-bit code."""

from functools import lru_cache

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.chroma_reduction import reduced
from colourmodels.core.colour import Colour, InkColour, in_gamut, linear_planes, to_byte
from colourmodels.core.colour_rows import Colours, bytes_of
from colourmodels.core.gamuts import GAMUTS, SRGB, Gamut, RgbGamut


def clip(colour: Colour, gamut: Gamut = SRGB) -> Colour:
    """Limit each of the gamut's own channels to 0..1, or for a press, CIELAB's chroma."""
    if gamut is SRGB:
        return Colour(triple([min(1.0, max(0.0, channel)) for channel in colour.srgb]), colour.alpha)
    return Colour(triple(transfer.encode(np.concatenate(gamut.clipped(*linear_planes(colour))))), colour.alpha)


@lru_cache(maxsize=4096)
def _reduced(srgb: Triple, gamut: RgbGamut) -> Triple:
    """Each frame asks several times about the current colour, and about every swatch on show."""
    return triple(reduced(np.array([srgb]), gamut)[0])


def css_fit(colour: Colour, gamut: Gamut = SRGB) -> Colour:
    """CSS Color 4's gamut mapping: reduce Oklch chroma until clipping the rest is not noticeable."""
    # Inks are clipped, as every other program shows them: CSS's method would turn process cyan to teal.
    if gamut.key not in GAMUTS or isinstance(colour, InkColour) or in_gamut(colour, gamut):
        return clip(colour, gamut)
    return Colour(_reduced(colour.srgb, GAMUTS[gamut.key]), colour.alpha)


def css_fit_all(colours: Colours) -> Array:
    """Rows of what `css_fit` gives in sRGB."""
    # Adding 0 takes the sign off a zero, as `clip` does.
    srgb: Array = colours.srgb.clip(0, 1) + 0.0
    if (outside := ~(colours.in_gamut() | colours.inked)).any():
        srgb[outside] = reduced(colours.srgb[outside], SRGB)
    return srgb


def to_bytes(colour: Colour) -> tuple[int, int, int]:
    """The 8-bit sRGB code, after CSS gamut mapping."""
    r, g, b = map(to_byte, (colour if in_gamut(colour) else css_fit(colour)).srgb)
    return r, g, b


def to_hex(colour: Colour) -> str:
    """Lower-case #rrggbb, without alpha."""
    return "#" + bytes(to_bytes(colour)).hex()


def to_hex_all(colours: Colours) -> list[str]:
    return ["#" + digits for digits in bytes_of(css_fit_all(colours)).tobytes().hex(" ", 3).split()]
