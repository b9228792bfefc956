"""A colour packed into one number: hex digits, 0x literals, Basic's &H and decimal integers."""

import re

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.notation.css import read_hex
from colourmodels.notation.pasted.alternatives import Reading

# Opacities that people choose: steps of 5%, rounded either way, and Material Design's.
_USUAL_ALPHAS = {int(percent * 2.55 + nudge) for percent in range(5, 101, 5) for nudge in (0.001, 0.501)}
_USUAL_ALPHAS |= {0x0A, 0x14, 0x1F, 0x61, 0x8A, 0xDE}
PACKED = re.compile(
    r"""
      (\#|0x|&h|\$|) ([0-9a-f]+)  # a prefix, and the digits
      (?:[ul]{1,2}|&)?            # C's or Basic's suffix
    | -[0-9]+                     # a signed integer, as Java prints a colour
    """,
    re.VERBOSE,
)


def read(text: str, alpha_first: bool = False) -> list[Reading]:
    """Read text that matches `PACKED`. `alpha_first` says that it comes from Android, .NET, Qt or the like."""
    match = PACKED.fullmatch(text)
    assert match
    prefix = match[1]
    digits = match[2]
    if digits is None:
        return _read_decimal(text)
    if prefix in ("&h", "$"):
        return _read_blue_first(digits, prefix)
    if prefix == "0x":
        return _read_literal(digits, alpha_first)
    if prefix or not digits.isdigit():
        return _read_hex_digits(digits, alpha_first, marked=bool(prefix))
    if len(digits) not in (3, 4, 6, 8):
        return _read_decimal(digits)
    # Six digits are nearly always hex, and so are greys such as 333.
    plausible = len(digits) != 6 and digits[0] != "0" and len(set(digits)) > 1 and int(digits) <= 0xFFFFFF
    decimals = _read_decimal(digits)
    return [
        *_read_hex_digits(digits, alpha_first, marked=False),
        *(reading._replace(plausible=plausible) for reading in decimals),
    ]


def _argb(digits: str) -> Colour:
    return read_hex(digits[len(digits) // 4 :] + digits[: len(digits) // 4])


def _bgr(number: int) -> Colour:
    return from_bytes(*number.to_bytes(3, "little"))


def _read_hex_digits(digits: str, alpha_first: bool, marked: bool) -> list[Reading]:
    plain = Reading("hex", read_hex(digits))
    if len(digits) == 6:
        return [plain, Reading("bgr", _bgr(int(digits, 16)), plausible=False)]
    if len(digits) == 3:
        return [plain]
    if alpha_first:
        return [Reading("argb", _argb(digits)), plain._replace(plausible=False)]
    first = int(digits[:2], 16)
    last = int(digits[-2:], 16)
    likely = first in _USUAL_ALPHAS and (last not in _USUAL_ALPHAS or (not marked and last != 255))
    return [plain, Reading("argb", _argb(digits), plausible=likely and len(digits) == 8)]


def _read_literal(digits: str, alpha_first: bool) -> list[Reading]:
    if len(digits) == 6:
        return _read_hex_digits(digits, alpha_first, marked=True)
    if len(digits) != 8:
        raise ValueError(f"0x is followed by 6 or 8 hex digits, not {len(digits)}")
    argb = Reading("argb", _argb(digits))
    rgba = Reading("hex", read_hex(digits), plausible=not alpha_first)
    if alpha_first:
        return [argb, rgba]
    if digits.startswith("00") and not digits.endswith("ff"):
        # A leading 00 is padding more often than an invisible colour. Windows pads its BGR so.
        padded = [Reading("rgb", read_hex(digits[2:])), Reading("bgr", _bgr(int(digits, 16)))]
        return [*padded, rgba, argb._replace(plausible=False)]
    return [rgba, argb] if digits.endswith("ff") and not digits.startswith("ff") else [argb, rgba]


def _read_blue_first(digits: str, prefix: str) -> list[Reading]:
    """Read the BGR of Visual Basic, Delphi and subtitles. Only subtitles use the top byte, as transparency."""
    if len(digits) > 8 or (prefix == "$" and len(digits) not in (6, 8)):
        raise ValueError(f"{prefix.upper()} is followed by 6 or 8 hex digits, not {len(digits)}")
    top, number = divmod(int(digits, 16), 1 << 24)
    if top == 0x80 and 0 < number <= 0x1E:
        raise ValueError("it is the number of a Windows system colour, which depends on the theme")
    colour = Colour(_bgr(number).srgb, 1 - top / 255)
    # Assemblers and Amiga tools put red first after a dollar sign.
    return [Reading("bgr", colour), Reading("hex", Colour(colour.srgb[::-1], colour.alpha), plausible=prefix == "$")]


def _read_decimal(digits: str) -> list[Reading]:
    if len(digits) > 11 or not -(1 << 31) <= (number := int(digits)) < 1 << 32:
        raise ValueError("it has too many digits for hex, and is too large for a colour's 32 bits")
    if 0 <= number <= 0xFFFFFF:
        # One or two digits are seldom a colour at all.
        colour = _bgr(number)
        readings = [Reading("decimal", Colour(colour.srgb[::-1])), Reading("decimal-bgr", colour)]
        return [reading._replace(plausible=len(digits) > 2) for reading in readings]
    # Java's and Android's integers are signed, so their opaque colours are negative.
    packed = f"{number % (1 << 32):08x}"
    argb = Reading("decimal", _argb(packed))
    rgba = Reading("decimal-rgba", read_hex(packed))
    if packed.startswith("ff"):
        return [argb, rgba._replace(plausible=packed.endswith("ff") and number > 0)]
    return [rgba, argb] if packed.endswith("ff") else [argb, rgba]
