"""Reading colour text exactly as CSS defines it. Looser text belongs in `pasted`, and output in `writing`.

This module has CSS's names, hex digits and spaces. coloraide converts between the spaces.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour, from_bytes

SPACES = (
    "srgb",
    "srgb-linear",
    "display-p3",
    "display-p3-linear",
    "a98-rgb",
    "prophoto-rgb",
    "rec2020",
    "xyz",
    "xyz-d50",
    "xyz-d65",
)
FUNCTIONS = ("rgb", "rgba", "hsl", "hsla", "hwb", "lab", "lch", "oklab", "oklch", "color")
NUMBER = r"[+-]?(?:[0-9]*\.[0-9]+|[0-9]+)(?:e[+-]?[0-9]+)?"
# Beyond this, conversions overflow.
LARGEST = 1e9
# Conversion through XYZ leaves a grey's channels a few bits apart.
_GREY_NOISE = 1e-12


class NotAColourError(ValueError):
    """The text looks like no colour at all, so there is no more exact fault to name."""

    def __init__(self, message: str = "it is not a hex colour, a CSS name or a colour function") -> None:
        super().__init__(message)


@cache
def named_colours() -> Mapping[str, Colour]:
    from coloraide.css.color_names import name2val_map

    return {name: from_bytes(*values) for name, values in name2val_map.items()}


def check_size(*components: float) -> None:
    if not all(abs(component) <= LARGEST for component in components):
        raise ValueError("a number is too large")


def to_srgb(space: str, components: Sequence[float]) -> Triple:
    """Unclamped sRGB of components in one of coloraide's spaces."""
    check_size(*components)
    if space != "srgb":
        from coloraide import Color

        components = Color(space, list(components)).convert("srgb").coords(nans=False)
    r, g, b = components
    return (g, g, g) if max(abs(r - g), abs(b - g)) < _GREY_NOISE else (r, g, b)


def from_srgb(space: str, srgb: Sequence[float]) -> Triple:
    from coloraide import Color

    return triple(Color("srgb", list(srgb)).convert(space).coords(nans=False))


def read_hex(digits: str) -> Colour:
    if wrong := re.search(r"[^0-9a-f]", digits):
        raise ValueError(f"{wrong[0]!r} is not a hex digit")
    if len(digits) not in (3, 4, 6, 8):
        raise ValueError(f"a hex colour has 3, 4, 6 or 8 digits, not {len(digits)}")
    return from_bytes(*bytes.fromhex(digits if len(digits) > 4 else "".join(digit * 2 for digit in digits)))
