"""How a colour will print, and the nearest one that prints well."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import hue_distance, unit
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.profiles.connection import from_lab
from colourmodels.profiles.press import Press
from colourmodels.spaces import model

# The usual reading of CIEDE2000 in the trade: each holds below its figure.
_WORDS = {1: "looks the same", 2: "very close", 5: "slightly different", 10: "clearly different"}
# In degrees of Oklch.
_SAME_HUE = 2
# How much CIELAB chroma candidates keep clear of the edge.
_INSIDE_BY = 1.5


class Proof(NamedTuple):
    colour: Colour
    """The colour as it comes out, with its inks if the press has any."""
    difference: float
    prints: bool

    @property
    def inks(self) -> tuple[float, ...]:
        return self.colour.inks if isinstance(self.colour, InkColour) else ()

    @property
    def words(self) -> str:
        return next((words for below, words in _WORDS.items() if self.difference < below), "very different")


def proofs_of(colours: Sequence[Colour], press: Press) -> list[Proof]:
    if not colours:
        return []
    printed = press.print_all(colours)
    srgb = np.array([colour.srgb for colour in colours])
    differences = ciede2000(lab_of(srgb), lab_of(np.array([colour.srgb for colour in printed]))).tolist()
    held = press.holds(*transfer.decode(srgb.T)).tolist()
    return [
        Proof(proof, difference, inside or (isinstance(colour, InkColour) and colour.press == press.key))
        for colour, proof, difference, inside in zip(colours, printed, differences, held, strict=True)
    ]


@lru_cache(maxsize=64)
def proof_of(colour: Colour, press: Press) -> Proof:
    return proofs_of([colour], press)[0]


def ink_text(inks: Sequence[float]) -> str:
    return f"cmyk({', '.join(f'{round(100 * ink, 1):g}%' for ink in inks)})"


class _Candidates(NamedTuple):
    srgb: Array
    lab: Array
    """A row for each of L*, a* and b*."""
    hue: Array


def _keep_printable(srgb: Array, press: Press, in_codes: bool) -> _Candidates:
    srgb = np.rint(srgb.clip(0, 1) * 255) / 255 if in_codes else srgb
    srgb = srgb[press.excess(*transfer.decode(srgb.T)) <= 0]
    return _Candidates(srgb, np.array(lab_of(srgb)), model("oklch").from_rgb(srgb)[:, 2].copy())


@lru_cache(maxsize=4)
def _edge(press: Press, in_codes: bool) -> _Candidates:
    """Return colours all over the gamut's surface, far enough in that the press makes them truly."""
    l = np.linspace(0, 100, 101)[:, None]
    h = np.arange(0, 360, 1.5)
    chroma = np.maximum(press.table.interpolate(l, h) - _INSIDE_BY, 0)
    (x, y) = unit(h)
    linear = np.stack(np.broadcast_arrays(*from_lab(l, chroma * x, chroma * y)), axis=-1).reshape(-1, 3)
    return _keep_printable(transfer.encode(linear), press, in_codes)


def _nearest(lab: Array, hue: float, among: _Candidates) -> tuple[float, Array]:
    """Return the least cost, in CIEDE2000 plus degrees of hue, and the sRGB of the candidate that has it."""
    # CIEDE2000 alone would trade a vivid blue for a violet.
    turns = np.maximum(hue_distance(among.hue, hue) - _SAME_HUE, 0)
    # Its term for lightness is at least this, so the few that look best rule out nearly all the rest.
    least = np.abs(among.lab[0] - lab[0]) / (1 + 0.015 * np.abs((among.lab[0] + lab[0]) / 2 - 50)) + turns

    def costs(chosen: Array) -> Array:
        total: Array = ciede2000(tuple(lab), tuple(among.lab[:, chosen])) + turns[chosen]
        return total

    hopeful = np.flatnonzero(least <= costs(np.flatnonzero(least < least.min() + 5)).min() + 1e-9)
    found = costs(hopeful)
    return found.min(), among.srgb[hopeful[found.argmin()]]


def nearest_printable(colour: Colour, press: Press) -> Colour:
    """Return the printable colour of about the same hue that is nearest by CIEDE2000.

    A colour of sRGB is replaced by an 8-bit sRGB colour, so that it serves on screen too.
    """
    if in_gamut(colour, press):
        return colour
    in_codes = in_gamut(colour)
    srgb = np.array([colour.srgb])
    lab = np.array(lab_of(srgb))
    hue = float(model("oklch").from_rgb(srgb)[0, 2])
    groups = _edge(press, in_codes), _keep_printable(np.array([press.printed(colour).srgb]), press, in_codes)
    _, nearest = min((_nearest(lab, hue, group) for group in groups if len(group.srgb)), key=lambda found: found[0])
    return Colour(triple(nearest), colour.alpha)
