"""Bringing a colour inside a gamut."""

import numpy as np

from colourmodels import transfer
from colourmodels.arrays import Array, Triple, mix, triple
from colourmodels.colour import Colour, in_gamut, own_channels, to_byte
from colourmodels.gamuts import SRGB, Gamut
from colourmodels.spaces.base import Model


def clip(colour: Colour, gamut: Gamut = SRGB) -> Colour:
    """Limit each of the gamut's own channels to 0..1."""
    r, g, b = (min(1.0, max(0.0, channel)) for channel in own_channels(colour, gamut))
    if gamut is SRGB:
        return Colour((r, g, b), colour.alpha)
    linear = mix(gamut.to_srgb, *transfer.decode(np.array([[r], [g], [b]])))
    return Colour(triple(transfer.encode(np.concatenate(linear))), colour.alpha)


def css_fit(colour: Colour, gamut: Gamut = SRGB) -> Colour:
    """CSS Color 4's gamut mapping: reduce Oklch chroma until clipping the rest is not noticeable."""
    if in_gamut(colour, gamut):
        return clip(colour, gamut)
    # Importing coloraide takes longer than building the window.
    from coloraide import Color

    fitted = Color("srgb", colour.srgb).fit(gamut.key, method="oklch-chroma")
    return clip(Colour(triple(fitted.coords(nans=False)), colour.alpha), gamut)


def to_bytes(colour: Colour) -> tuple[int, int, int]:
    """The 8-bit sRGB code, after CSS gamut mapping."""
    r, g, b = map(to_byte, (colour if in_gamut(colour) else css_fit(colour)).srgb)
    return r, g, b


def to_hex(colour: Colour) -> str:
    """Lower-case #rrggbb, without alpha."""
    return "#" + bytes(to_bytes(colour)).hex()


def reduce_chroma(model: Model, coordinates: Triple, gamut: Gamut) -> Triple:
    """The most vivid valid coordinates of the same lightness and hue, and no more chroma than these."""
    return triple(reduce_chroma_of(model, np.array([coordinates], np.float64), gamut)[0])


def reduce_chroma_of(model: Model, coordinates: Array, gamut: Gamut) -> Array:
    """`reduce_chroma` for rows of coordinates."""
    l, wanted, h = coordinates.T
    l = np.clip(l, 0, model.channels[0].maximum)
    c = np.minimum(wanted, model.max_chroma(l, h, gamut.key))
    if model.searched and model.relative_to is None:
        # A chroma below the bound may lie in a gap of a ray that leaves the gamut and comes back.
        with np.errstate(all="ignore"):
            gap = (c == wanted) & (gamut.excess(*model.ray(l, h)(c)) > 1e-9)
            if gap.any():
                c[gap] = model.search(l[gap], h[gap], gamut, c[gap])
    return np.stack([l, c, h], axis=-1)
