"""The hex notations of desktop settings: X11's `rgb:cc/66/66` and Hyprland's `rgb(f38ba8)`."""

import re

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.notation.css import read_hex

DESKTOP_CODE = r"""
      rgb: [0-9a-fA-F]{1,4} / [0-9a-fA-F]{1,4} / [0-9a-fA-F]{1,4} (?![\w/])    # X11
    | rgb\( [0-9a-fA-F]{6} \) | rgba\( [0-9a-fA-F]{8} \)                       # Hyprland, which puts alpha last
"""
_X11_PREFIX = "rgb:"


def _digits_in(code: str) -> str:
    return re.split(r"[:()]", code)[1]


def parse_desktop_code(code: str) -> Colour:
    """Return the colour that a match of `DESKTOP_CODE` means."""
    digits = _digits_in(code)
    if not code.startswith(_X11_PREFIX):
        return read_hex(digits.lower())
    red, green, blue = (int(channel, 16) / (16 ** len(channel) - 1) for channel in digits.split("/"))
    return Colour((red, green, blue))


def respell_desktop_code(code: str, new: Colour, upper: bool) -> str:
    """Write `new` in the notation of `code`, a match of `DESKTOP_CODE`. X11's has no place for alpha.

    `upper` is the case for hex digits where the code does not show one.
    """
    old_digits = _digits_in(code)
    pairs = [f"{byte:02x}" for byte in (*to_bytes(new), to_byte(new.alpha))]
    if old_digits.isupper() or (upper and not old_digits.islower()):
        pairs = [pair.upper() for pair in pairs]
    if code.startswith(_X11_PREFIX):
        channels = zip(pairs[:3], old_digits.split("/"), strict=True)
        return _X11_PREFIX + "/".join(pair * 2 if len(old) == len("ffff") else pair for pair, old in channels)
    if code.startswith("rgba") or new.alpha < 1:
        return f"rgba({''.join(pairs)})"
    return f"rgb({''.join(pairs[:3])})"
