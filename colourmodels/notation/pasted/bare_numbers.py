"""Three or four numbers with nothing to say what they are, such as 58, 123, 213 or 0.7 0.14 160."""

import contextlib
import re
from collections.abc import Iterator

from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour, from_inks
from colourmodels.notation import css
from colourmodels.notation.css import functions as css_functions
from colourmodels.notation.css.syntax import Node, Quantity
from colourmodels.notation.pasted import coordinates
from colourmodels.notation.pasted.alternatives import Reading
from colourmodels.notation.pasted.values import alpha_of, fraction_of, is_fractional, value_of, words_of
from colourmodels.spaces import model as find_model

_RGB_SCALES = {"rgb": 255, "floats": 1, "rgb-percent": 100, "rgba": 255, "rgba-percent": 255}
_AXES = {key: model for model, (key, _) in coordinates.RECTANGULAR.items()}
# Oklch's chroma stays below this in every gamut.
_MOST_CHROMA = 0.5
_MOST_USUAL_CHROMA = 0.4
# Lab's axes stay within this, so a larger third number is a hue.
_LAB_REACH = 128
_WITH_DECIMAL_COMMAS = re.compile(
    r"""
    \s*
    ( \d+ (,\d+)? (%|deg)? [; ]+ ){2,3}  # spaces or semicolons part the numbers, as in 0,7 0,14 160
    \d+ (,\d+)? %? \s*
    """,
    re.VERBOSE,
)


def read(text: str, wanted: str = "") -> list[Reading]:
    """Return the plausible readings of bare numbers, or the one in the `wanted` notation.

    Raises ValueError for none.
    """
    if _WITH_DECIMAL_COMMAS.fullmatch(text):
        text = text.replace(",", ".")
    words = words_of(text)
    values = list(map(value_of, words))
    if wanted:
        return [Reading(wanted, in_notation(wanted, values))]
    if len(values) not in (3, 4):
        raise ValueError(f"a colour is 3 numbers, or 4 with alpha or in CMYK, not {len(values)}")
    keys = list(_likely_notations(values, is_fractional(words[:3])))
    if len(values) == 4:
        keys = _with_fourth(keys, values, may_be_ink="/" not in text)
    readings = []
    for key in keys:
        with contextlib.suppress(ValueError):
            readings.append(Reading(key, in_notation(key, values)))
    # With none, the likeliest notation says what is wrong.
    return readings or [Reading(key, in_notation(key, values)) for key in keys[:1] or ["rgb"]]


def _likely_notations(values: list[Quantity], fractional: bool) -> Iterator[str]:
    """Yield the notations that the first three values look like, likeliest first."""
    a, b, c = (value.number for value in values[:3])
    units = [value.unit for value in values[:3]]
    small = max(a, b, c) <= 1
    oklch_like = 0 <= b < _MOST_CHROMA and 0 <= c <= 360
    if units == ["%"] * 3:
        yield "rgb-percent"
    elif units[0] == "deg" or units[1:] == ["%", "%"]:
        yield from ("hsl", "hsv")
    elif units[0] == "%" or units[2] == "deg":
        if max(abs(b), abs(c)) < _MOST_CHROMA and not units[2]:
            yield from ("oklab",) if min(b, c) < 0 else ("oklch", "oklab")
        elif oklch_like or units[1] == "%":
            yield "oklch"
        elif a <= 1 and b <= 1:
            yield "ysch"
        elif units[2] or c > _LAB_REACH:
            yield "lch"
        else:
            yield from ("lab", "lch")
    elif any(units):
        yield "rgb"
    elif min(b, c) < 0 <= a <= 100:
        yield from ("oklab",) if a <= 1 and max(abs(b), abs(c)) < _MOST_CHROMA else ("lab", "lab-d65")
    elif small:
        yield "floats"
        if oklch_like and a > 0 and b <= _MOST_USUAL_CHROMA:
            yield "oklch"
        if not fractional:
            yield "rgb"
    elif oklch_like and (0 < a < 1 or (a == 1 and c % 1) or (b > 0 and a <= 100)):
        yield "oklch"
        if a > 1:
            yield "rgb"
    elif 1 < a <= 360 and max(b, c) <= 1 and (b % 1 or c % 1):
        yield from ("hsl", "hsv") if b and c else ("hsl", "hsv", "rgb")
    else:
        yield from _likely_in_hundreds(a, b, c, fractional)


def _likely_in_hundreds(a: float, b: float, c: float, fractional: bool) -> Iterator[str]:
    if 0 < a < 1 and 0 < b <= 1 and c >= 2:
        yield "ysch"
    if fractional and max(a, b, c) < 2:
        # Just past 1, as a wide-gamut colour is.
        yield "srgb"
    yield "rgb"
    # Greys and colours with a full red are so common in RGB that the other readings would be noise.
    if 0 <= a <= 360 and a != 255 and 0 < b <= 100 and 0 < c <= 100 and not a == b == c:
        yield from ("hsl", "hsv")
    if fractional and a <= 100 and min(a, b, c) > 1:
        yield "lab" if c <= _LAB_REACH else "lch"


def _with_fourth(keys: list[str], values: list[Quantity], may_be_ink: bool) -> list[str]:
    """Revise the likely notations for a fourth value: an alpha, which may come first, or CMYK's black."""
    numbers = [value.number for value in values]
    last = values[3]
    inks = may_be_ink and min(numbers) >= 0 and max(numbers) <= 100 and len({value.unit for value in values}) == 1
    if last.unit or last.number <= 1:
        alpha = last.number / 100 if last.unit else last.number
        # Nobody means an invisible colour; and the naive formula leaves one ink at 0, and black seldom full.
        ink_like = alpha == 0 or (alpha < 1 and min(numbers[:3]) == 0 < max(numbers[:3]))
        # A fraction after whole numbers is an alpha.
        one_scale = last.unit or alpha == 0 or max(numbers) <= 1
        keys = keys[:1] if keys[:1] == ["rgb"] else keys
        return [*keys, "cmyk"] if inks and ink_like and one_scale else keys
    if inks:
        return ["cmyk", "rgba"]
    if keys[:1] != ["rgb"]:
        return keys
    if last.number == 255:
        return ["rgba"]
    return ["argb", "rgba"] if numbers[0] == 255 else ["rgba", "rgba-percent", "argb"]


def in_notation(key: str, values: list[Quantity]) -> Colour:
    """Read values in the notation `key`.

    Unlike CSS, this raises ValueError for a value out of range, which shows that the notation is the wrong one.
    """
    if key == "cmyk":
        return _from_inks(values)
    if len(values) not in (3, 4):
        raise ValueError(f"{key} takes 3 numbers and an optional alpha, not {len(values)}")
    if key in _RGB_SCALES:
        if len({unit for _, unit in values[:3]}) > 1:
            raise ValueError("red, green and blue must be all numbers or all percentages")
        channels = [fraction_of(value, _RGB_SCALES[key], "each of red, green and blue") for value in values[:3]]
        return Colour(triple(channels), alpha_of(values, _full_alpha(key, values)))
    if key == "argb" and len(values) == 4:
        return in_notation("rgba" if _past_one(values) else "floats", [*values[1:], values[0]])
    if key == "bgr":
        return in_notation("rgb" if _past_one(values) else "floats", [*values[2::-1], *values[3:]])
    if key in _AXES:
        return coordinates.read_rectangular(find_model(_AXES[key]), values)
    if key in css.FUNCTIONS or key in css.SPACES:
        return _in_css(key, values)
    if model := coordinates.named_model(key):
        return coordinates.colour_of(model, values)
    raise ValueError(f"these numbers have no reading as {key}")


def _full_alpha(key: str, values: list[Quantity]) -> int:
    """Return the alpha that means opaque in one of the RGB notations."""
    if key == "rgba-percent":
        return 100
    if key == "rgba" or (key == "rgb" and _past_one(values[3:])):
        return 255
    return 1


def _past_one(values: list[Quantity]) -> bool:
    return any(number > 1 for number, _ in values)


def _from_inks(values: list[Quantity]) -> Colour:
    if len(values) not in (4, 5):
        raise ValueError(f"CMYK takes 4 numbers, not {len(values)}")
    full = 100 if _past_one(values[:4]) else 1
    return from_inks([fraction_of(ink, full, "an ink") for ink in values[:4]], alpha_of(values, place=4))


def _in_css(key: str, values: list[Quantity]) -> Colour:
    channels = values[:3]
    if key in ("hsl", "hwb"):
        full = 100 if _past_one(channels[1:]) else 1
        names = ("saturation", "lightness") if key == "hsl" else ("whiteness", "blackness")
        channels[1:] = (
            Quantity(100 * fraction_of(value, full, name)) for value, name in zip(channels[1:], names, strict=True)
        )
    elif key in css.FUNCTIONS:
        full = 1 if key.startswith("ok") and channels[0].number <= 1 else 100
        channels[0] = Quantity(100 * fraction_of(channels[0], full, "lightness"), "%")
        if key.endswith("ch") and channels[1].number < 0:
            raise ValueError("chroma cannot be negative")
    elif max(number for number, unit in channels) > 2 and not any(unit for _, unit in channels):
        channels = [Quantity(number / (100 if "xyz" in key else 255)) for number, _ in channels]
    arguments: list[Node] = [*channels] if key in css.FUNCTIONS else [key, *channels]
    written = css_functions.read_channels(key if key in css.FUNCTIONS else "color", arguments, None)
    return written._replace(alpha=alpha_of(values)).colour()
