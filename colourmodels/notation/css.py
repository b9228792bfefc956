"""Absolute colours of CSS Color 4. coloraide reads the grammar; the clamping and the messages are ours."""

import math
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
CALL = re.compile(r"([a-z][a-z0-9-]*)\((.*)\)", re.DOTALL)
NUMBER = r"[+-]?(?:[0-9]*\.[0-9]+|[0-9]+)(?:e[+-]?[0-9]+)?"
# Beyond this, conversions overflow.
_LARGEST = 1e9

_ANY, _UNIT, _POSITIVE = (-math.inf, math.inf), (0.0, 1.0), (0.0, math.inf)
# What CSS clamps while parsing. Channels of color() are left alone.
_RANGES = {
    "rgb": (_UNIT, _UNIT, _UNIT),
    "hsl": (_ANY, _POSITIVE, _ANY),
    "hsl,": (_ANY, _UNIT, _UNIT),
    "lab": ((0.0, 100.0), _ANY, _ANY),
    "lch": ((0.0, 100.0), _POSITIVE, _ANY),
    "oklab": (_UNIT, _ANY, _ANY),
    "oklch": (_UNIT, _POSITIVE, _ANY),
}


@cache
def named_colours() -> Mapping[str, Colour]:
    from coloraide.css.color_names import name2val_map

    return {name: from_bytes(*values) for name, values in name2val_map.items()}


def to_srgb(space: str, components: Sequence[float]) -> Triple:
    """Unclamped sRGB of components in one of coloraide's spaces."""
    from coloraide import Color

    if not all(abs(component) <= _LARGEST for component in components):
        raise ValueError("a number is too large")
    r, g, b = triple(Color(space, list(components)).convert("srgb").coords(nans=False))
    # Conversion through XYZ leaves a grey's channels a few bits apart.
    return (g, g, g) if max(abs(r - g), abs(b - g)) < 1e-12 else (r, g, b)


def from_srgb(space: str, srgb: Triple) -> Triple:
    from coloraide import Color

    return triple(Color("srgb", srgb).convert(space).coords(nans=False))


def read_hex(digits: str) -> Colour:
    if wrong := re.search(r"[^0-9a-f]", digits):
        raise ValueError(f"{wrong[0]!r} is not a hex digit")
    if len(digits) not in (3, 4, 6, 8):
        raise ValueError(f"a hex colour has 3, 4, 6 or 8 digits, not {len(digits)}")
    return from_bytes(*bytes.fromhex(digits if len(digits) > 4 else "".join(digit * 2 for digit in digits)))


def read(text: str) -> Colour:
    """A CSS colour, given in lower case without comments or outer spaces."""
    if text.startswith("#"):
        return read_hex(text[1:])
    if call := CALL.fullmatch(text):
        return _read_function(call[1], call[2].strip())
    if "(" in text:
        raise ValueError("the closing bracket is missing" if ")" not in text else "it is not of the form name(…)")
    if text == "currentcolor":
        raise ValueError("currentcolor depends on the page it is in")
    if text not in named_colours():
        from difflib import get_close_matches

        hint = "".join(f"; did you mean {name}?" for name in get_close_matches(text, named_colours(), 1, 0.75))
        raise ValueError(f"it is not a hex colour, a CSS name or a colour function{hint}")
    return named_colours()[text]


def _read_function(name: str, arguments: str) -> Colour:
    from coloraide import Color

    if name not in FUNCTIONS:
        raise ValueError(f"{name}() is not a colour function that can be read")
    channels = arguments
    if name == "color":
        space, _, channels = re.sub(r"\s+", " ", arguments).partition(" ")
        if space not in SPACES:
            raise ValueError(f"color() has no space {space!r}; CSS has {', '.join(SPACES)}")
    try:
        parsed = Color(f"{name}({arguments})")
    except (ValueError, OverflowError):
        raise ValueError(_fault(name, channels)) from None
    if name == "color" and _count(channels) != 3:
        raise ValueError(_fault(name, channels))
    family = name.removesuffix("a")
    ranges = _RANGES.get(family + "," * ("," in arguments), _RANGES.get(family, (_ANY,) * 3))
    values = zip(parsed.coords(nans=False), ranges, strict=True)
    components = [min(high, max(low, value)) for value, (low, high) in values]
    if family == "rgb":
        # coloraide multiplies by 1 / 255, which leaves rgb(45 45 45) a bit away from #2d2d2d.
        components = [round(each * 255, 12) / 255 for each in components]
    return Colour(to_srgb(parsed.space(), components), parsed.alpha(nans=False))


def _count(channels: str) -> int:
    return len(channels.partition("/")[0].replace(",", " ").split())


def _fault(name: str, channels: str) -> str:
    """Why coloraide refused a function's arguments."""
    if "(" in channels or channels.startswith("from "):
        return "calc(), var() and relative colours are not worked out; give plain numbers"
    words = re.findall(r"[^\s,/]+", channels)
    for word in words:
        if not re.fullmatch(rf"none|{NUMBER}(%|deg|grad|rad|turn)?", word):
            return f"{word!r} is not a number"
    commas = "," in channels
    if commas and name[:3] not in ("rgb", "hsl"):
        return f"{name}() separates its values with spaces, not commas"
    if _count(channels) not in ((3, 4) if commas else (3,)):
        return f"{name}() takes 3 values and an optional alpha (after a slash), not {_count(channels)}"
    if commas:
        if channels.count(",") != len(words) - 1:
            return "put one comma between each pair of values, or use none at all"
        if "none" in words:
            return "'none' cannot be used with commas"
        if name.startswith("rgb") and len({word.endswith("%") for word in words[:3]}) > 1:
            return "with commas, red, green and blue must be all numbers or all percentages"
    return f"a value has a unit that {name}() does not take there, or the alpha is malformed"
