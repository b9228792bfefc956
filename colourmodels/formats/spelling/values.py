"""Colours from the numbers and words that palette files hold. Plain sRGB never goes through coloraide."""

import colorsys
import math
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import LARGEST, Triple, triple
from colourmodels.core.colour import Colour, InkColour, from_bytes, from_inks
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.text import quoted
from colourmodels.notation import css
from colourmodels.notation.reading import LONGEST, parse, parse_with_inks

FROM_CMYK = "CMYK was converted without a printing profile, so these are approximate"
UNKNOWN_PROFILE = "Colours in a profile that is not known were read as sRGB, so these are approximate"
# More than float32 loses, and far less than a 16-bit step.
_NOISE = 1e-6

_N = f"({css.NUMBER})"
_PLAIN_RGB = re.compile(rf"rgba?\({_N}, ?{_N}, ?{_N}(?:, ?{_N})?\)")
_PLAIN_SPACED = re.compile(rf"(rgb\(|color\(srgb ){_N} {_N} {_N}(?: / {_N})?\)")

# What a profile's name may say: its primaries, with their usual gamma (None for the sRGB curve).
_PRIMARIES = (
    (r"display ?p3", "display-p3-linear", None),
    (r"rec\.? ?2020.*(g\d\d|srgbtrc|linear)", "rec2020-linear", None),
    (r"clayrgb|adobe ?rgb", "a98-rgb-linear", 563 / 256),
    (r"largergb|prophoto", "prophoto-rgb-linear", 1.8),
    (r"acescg", "acescg", 1.0),
    (r"aces", "aces2065-1", 1.0),
    (r"scrgb", "srgb-linear", 1.0),
    (r"srgb|gray-d50", "srgb-linear", None),
)


def number(value: object, what: str, low: float = -LARGEST, high: float = LARGEST) -> float:
    """Return a number, or its text, as a float. Raise ValueError, naming `what`, if it is none or is out of range."""
    if type(value) is float and low < value < high:
        return value
    if value is None:
        raise ValueError(f"{what} is missing")
    if isinstance(value, str) and len(value) > LONGEST:
        raise ValueError(f"{what} is too long to be a number")
    try:
        result = float(value) if isinstance(value, str | float | int) and not isinstance(value, bool) else math.nan
    except ValueError:
        result = math.nan
    if math.isnan(result):
        raise ValueError(f"{what} is not a number: {quoted(str(value))}")
    if not low - _NOISE <= result <= high + _NOISE:
        raise ValueError(f"{what} is {result:g}, outside {low:g} to {high:g}")
    return min(high, max(low, result))


def _snap(value: float) -> float:
    code = round(value * 255) / 255
    return code if abs(code - value) < _NOISE / 4 else value


def snap_channels(channels: Sequence[object]) -> Triple:
    """Return three channels as floats, each moved to the nearest 8-bit step if only noise parts it from that."""
    r, g, b = [_snap(number(channel, "a channel")) for channel in channels]
    return r, g, b


def rgb(channels: Sequence[object], alpha: float = 1.0) -> Colour:
    """Make a colour from channels on 0..1. An 8-bit value that was stored as float32 comes back exactly."""
    return Colour(snap_channels(channels), alpha)


def codes(words: Sequence[str]) -> Colour:
    """Make a colour from red, green, blue and perhaps alpha, on 0..255. Raise ValueError if one is out of range."""
    labels = ("red", "green", "blue", "alpha")
    return from_bytes(*(number(word, label, 0, 255) for word, label in zip(words, labels, strict=False)))


def hsb(hue: float, saturation: float, brightness: float, alpha: float = 1.0) -> Colour:
    return rgb(colorsys.hsv_to_rgb(hue % 1, saturation, brightness), alpha)


def cmyk(shares: Sequence[object]) -> Colour:
    colour = from_inks([number(ink, "an ink", 0, 1) for ink in shares])
    return replace(colour, srgb=rgb(colour.srgb).srgb)


def inks(colour: Colour) -> list[float]:
    """Return a colour's own inks, or else the inverse of `cmyk`, with as much black as can be."""
    if isinstance(colour, InkColour):
        return list(colour.inks)
    channels = css_fit(colour).srgb
    top = max(channels)
    return [*(1 - channel / top if top else 0.0 for channel in channels), 1 - top]


def in_space(space: str, components: Sequence[object], alpha: float = 1.0) -> Colour:
    """Make a colour from its components in one of coloraide's spaces."""
    if space != "srgb":
        components = css.to_srgb(space, [number(component, "a component") for component in components])
    return rgb(components, alpha)


def in_profile(colour: Colour, profile: str) -> tuple[Colour, str]:
    """Read a colour's channels in the named RGB profile. Return the result, and a caveat if the name is unknown."""
    profile = profile[:100].lower()
    known = next((entry for entry in _PRIMARIES if re.search(entry[0], profile.replace("srgbtrc", "g00"))), None)
    if known is None or re.search(r"labl|rec709|pq|hlg", profile):
        return colour, UNKNOWN_PROFILE if profile else ""
    _, space, gamma = known
    if "srgbtrc" in profile:
        gamma = None
    elif stated := re.search(r"-g(10|18|22)\b|linear", profile):
        gamma = int(stated[1] or 10) / 10
    if space == "srgb-linear" and gamma is None:
        return colour, ""
    channels = np.array(colour.srgb)
    linear = transfer.decode(channels) if gamma is None else np.copysign(np.abs(channels) ** gamma, channels)
    if space.startswith("aces"):
        # coloraide's usual class leaves these spaces out.
        from coloraide.everything import ColorAll

        return rgb(ColorAll(space, triple(linear)).convert("srgb").coords(), colour.alpha), ""
    return in_space(space, triple(linear), colour.alpha), ""


def from_text(text: str, strict: bool = False) -> Colour:
    """Parse a colour as `parse` does, with short cuts for the forms that long files are full of."""
    if len(text) > LONGEST:
        return parse(text)
    if re.fullmatch(r"#?[0-9a-fA-F]{6}(?:[0-9a-fA-F]{2})?", text) and (text[0] == "#" or not strict):
        return css.read_hex(text.lstrip("#").lower())
    if (match := _PLAIN_RGB.fullmatch(text) or _PLAIN_SPACED.fullmatch(text)) is not None:
        r, g, b, alpha = (float(word or 1) for word in match.groups()[-4:])
        if text.startswith("rgb"):
            r, g, b = (_clamp_to_unit(code / 255) for code in (r, g, b))
        return rgb((r, g, b), _clamp_to_unit(alpha))
    colour = parse_with_inks(text, strict)
    return replace(colour, srgb=rgb(colour.srgb).srgb)


def _clamp_to_unit(value: float) -> float:
    return min(1.0, max(0.0, value))


def within_unit(channels: Triple) -> Triple | None:
    """Clamp the channels to 0..1, or return None if more than rounding noise lies outside."""
    r, g, b = channels
    return (
        (_clamp_to_unit(r), _clamp_to_unit(g), _clamp_to_unit(b))
        if min(channels) > -_NOISE and max(channels) < 1 + _NOISE
        else None
    )


def on_steps(channels: Sequence[float], steps: int = 255, slack: float = 1e-9) -> bool:
    """Whether the channels are whole numbers of steps, from none to all."""
    return all(abs(_clamp_to_unit(c) * steps - round(c * steps)) < slack and -_NOISE < c < 1 + _NOISE for c in channels)


NAMING_KEY = re.compile(r"(?i:name|label|title|family|group|category|variant|type|^id$|^key$|^hue$|scheme|theme)")
"""A word such as `red` under one of these is only a word."""
_NOT_A_COLOUR = re.compile(
    r"font|size|width|height|radius|spac|padding|margin|gap|weight|family|shadow|duration|transition|opacity|index"
    r"|offset|filter|image|transform|style|decoration|align|gutter|animat|ease|blur|leading|tracking|cursor|position",
    re.IGNORECASE,
)


def may_name_a_colour(name: str) -> bool:
    """Whether a value of this name that cannot be worked out should be counted among the lost colours."""
    return bool(re.search(r"colou?r$", name, re.IGNORECASE) or not _NOT_A_COLOUR.search(name))
