"""One colour as an immutable value."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Planes, Triple, triple
from colourmodels.core.gamuts import SRGB, Gamut, RgbGamut

# A colour is in gamut if its channels round to valid 8-bit codes, so that rounded text of a primary is.
SLACK = 0.5 / 255


@dataclass(frozen=True, slots=True)
class Colour:
    """Gamma-encoded sRGB, unclamped so that it can carry any colour, and alpha on 0..1."""

    srgb: Triple
    alpha: float = 1.0

    def __post_init__(self) -> None:
        if len(self.srgb) != 3 or not all(map(math.isfinite, self.srgb)):
            raise ValueError(f"srgb must be three finite numbers, not {self.srgb!r}")
        if not 0 <= self.alpha <= 1:
            raise ValueError(f"alpha must be from 0 to 1, not {self.alpha!r}")
        object.__setattr__(self, "srgb", tuple(map(float, self.srgb)))
        object.__setattr__(self, "alpha", float(self.alpha))


@dataclass(frozen=True, slots=True)
class InkColour(Colour):
    """A colour that was given as inks. Any edit makes a plain `Colour`, so the inks cannot go stale."""

    inks: tuple[float, ...] = ()
    """Cyan, magenta, yellow and black, on 0..1."""
    press: str = ""
    """The key of the press that `srgb` shows them on. With none, it is only a rough guess."""


def from_inks(inks: Sequence[float], alpha: float = 1.0) -> InkColour:
    """Make a colour from CMYK on 0..1 by CSS's naive formula, which knows no press."""
    *colours, black = inks = tuple(min(1.0, max(0.0, float(ink))) for ink in inks)
    return InkColour(triple([(1 - ink) * (1 - black) for ink in colours]), alpha, inks)


def from_bytes(r: float, g: float, b: float, alpha: float = 255) -> Colour:
    return Colour((r / 255, g / 255, b / 255), alpha / 255)


def to_byte(value: float) -> int:
    """Round half up, as CSS does; the nudge keeps a half that conversion left a hair short."""
    return min(255, max(0, math.floor(value * 255 + 0.5 + 1e-9)))


def linear_planes(colour: Colour) -> Planes:
    """Return the colour's linear sRGB as three planes of one element each."""
    r, g, b = transfer.decode(np.array(colour.srgb)[:, None])
    return r, g, b


def own_channels(colour: Colour, gamut: RgbGamut) -> Triple:
    """Return the colour in a gamut's primaries, encoded with the sRGB curve."""
    if gamut is SRGB:
        return colour.srgb
    return triple(transfer.encode(np.concatenate(gamut.channels(*linear_planes(colour)))))


@lru_cache(maxsize=4096)
def _is_held(srgb: Triple, gamut: Gamut) -> bool:
    """Ask the gamut whether it holds a colour. This is cached, since each frame asks about every swatch."""
    return bool(gamut.holds(*linear_planes(Colour(srgb)))[0])


def in_gamut(colour: Colour, gamut: Gamut = SRGB) -> bool:
    if not isinstance(gamut, RgbGamut):
        given = isinstance(colour, InkColour) and colour.press == gamut.key
        return given or _is_held(colour.srgb, gamut)
    r, g, b = own_channels(colour, gamut)
    return -SLACK < r < 1 + SLACK and -SLACK < g < 1 + SLACK and -SLACK < b < 1 + SLACK
