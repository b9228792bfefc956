"""Other ways of seeing a colour: without hue, and with each of the three kinds of dichromacy."""

from colourmodels.core.arrays import Array, Matrix, Planes, clamp, mix
from colourmodels.core.gamuts import luminance

# Machado, Oliveira and Fernandes, "A Physiologically-based Model for Simulation of Color Vision Deficiency",
# at severity 1, for linear light.
DEFICIENCIES: dict[str, Matrix] = {
    "protan": ((0.152286, 1.052583, -0.204868), (0.114503, 0.786281, 0.099216), (-0.003882, -0.048116, 1.051998)),
    "deutan": ((0.367322, 0.860646, -0.227968), (0.280085, 0.672501, 0.047413), (-0.011820, 0.042940, 0.968881)),
    "tritan": ((1.255528, -0.076749, -0.178779), (-0.078411, 0.930809, 0.147602), (0.004733, 0.691367, 0.303900)),
}
VISIONS = {"normal": "Full colour", "lightness": "Lightness only"} | {key: key.capitalize() for key in DEFICIENCIES}


def simulate(vision: str, r: Array, g: Array, b: Array) -> Planes:
    """Return linear sRGB as it looks in one of `VISIONS`. "lightness" gives the grey of the same CIE L*."""
    if vision == "normal":
        return r, g, b
    if vision == "lightness":
        y = luminance(r, g, b)
        return y, y, y
    r, g, b = mix(DEFICIENCIES[vision], clamp(r, 0, 1), clamp(g, 0, 1), clamp(b, 0, 1))
    return clamp(r, 0, 1), clamp(g, 0, 1), clamp(b, 0, 1)
