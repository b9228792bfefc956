"""The functions of CSS that give a colour by its channels, absolute or relative to another colour."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from colourmodels.core.colour import from_inks
from colourmodels.notation import css
from colourmodels.notation.css.arithmetic import evaluate
from colourmodels.notation.css.mixing import Written
from colourmodels.notation.css.syntax import Node, Quantity, describe_node, split


class _Channel(NamedTuple):
    letter: str
    full: float
    """What 100% stands for; 0 for a hue."""
    low: float = -math.inf
    high: float = math.inf
    scale: float = 1.0
    """How many of CSS's units make one of coloraide's."""


_HUE = _Channel("h", full=0)
_ALPHA = _Channel("alpha", full=1, low=0, high=1)
_CHANNELS = {
    "rgb": [_Channel(letter, full=255, low=0, high=255, scale=255) for letter in "rgb"],
    "hsl": [_HUE, *(_Channel(letter, full=100, low=0, high=100, scale=100) for letter in "sl")],
    "hwb": [_HUE, *(_Channel(letter, full=100, low=0, scale=100) for letter in "wb")],
    "lab": [_Channel("l", full=100, low=0, high=100), _Channel("a", full=125), _Channel("b", full=125)],
    "lch": [_Channel("l", full=100, low=0, high=100), _Channel("c", full=150, low=0), _HUE],
    "oklab": [_Channel("l", full=1, low=0, high=1), _Channel("a", full=0.4), _Channel("b", full=0.4)],
    "oklch": [_Channel("l", full=1, low=0, high=1), _Channel("c", full=0.4, low=0), _HUE],
    **{space: [_Channel(letter, full=1) for letter in ("xyz" if "xyz" in space else "rgb")] for space in css.SPACES},
}
_SPACE_OF = {"rgb": "srgb", "xyz": "xyz-d65"}


def read_channels(name: str, arguments: list[Node], origin: Written | None) -> Written:
    """Read a call of one of `css.FUNCTIONS`. `origin` is the colour after `from`, which `arguments` leaves out."""
    family = name.removesuffix("a")
    if name == "color":
        if not arguments or arguments[0] not in css.SPACES:
            given = describe_node(arguments[0]) if arguments else "''"
            raise ValueError(f"color() has no space {given}; CSS has {', '.join(css.SPACES)}")
        family = str(arguments[0])
        arguments = arguments[1:]
    space = _SPACE_OF.get(family, family)
    channels = _CHANNELS[family]
    letters: dict[str, float] = {}
    if origin is not None:
        origin = origin.converted(space)
        letters = {
            channel.letter: value * channel.scale for channel, value in zip(channels, origin.components, strict=True)
        }
        letters["alpha"] = origin.alpha
        if family in ("rgb", "hsl", "hwb"):
            # A relative colour is not held to sRGB.
            channels = [channel._replace(low=-math.inf, high=math.inf) for channel in channels]
    commas = "," in arguments
    if commas and (origin is not None or family not in ("rgb", "hsl")):
        subject = name if origin is None else f"a relative {name}"
        raise ValueError(f"{subject}() separates its values with spaces, not commas")
    values = _read_values(name, arguments, 3, letters)
    if commas:
        _check_old_form(family, values)
    components = [_component(name, channel, value) for channel, value in zip(channels, values, strict=False)]
    alpha = _component(name, _ALPHA, values[3]) if values[3:] else letters.get("alpha", 1.0)
    return Written(space, components, alpha)


def device_cmyk(arguments: list[Node]) -> Written:
    values = [_component("device-cmyk", _ALPHA, value) for value in _read_values("device-cmyk", arguments, 4, {})]
    colour = from_inks([0.0 if math.isnan(ink) else ink for ink in values[:4]])
    return Written("srgb", colour.srgb, values[4] if values[4:] else 1.0, colour.inks)


def with_alpha(origin: Written, arguments: list[Node]) -> Written:
    """Work out alpha(from colour / value), given the colour and the arguments after it."""
    values = _read_values("alpha", arguments, 0, {"alpha": origin.alpha})
    return origin._replace(alpha=_component("alpha", _ALPHA, values[0])) if values else origin


def _read_values(name: str, arguments: list[Node], count: int, letters: Mapping[str, float]) -> list[Quantity]:
    """Return `count` values and then any alpha, with NaN for `none`. Raises ValueError for another number of them."""
    values = [
        Quantity(math.nan) if node == "none" else evaluate(node, letters)
        for node in arguments
        if node != "," and node != "/"
    ]
    if "," in arguments:
        if "/" in arguments or any(len(part) != 1 for part in split(arguments)):
            raise ValueError("put one comma between each pair of values, or use none at all")
        found = count if len(values) == count + 1 else len(values)
    else:
        channels, *alpha = split(arguments, "/")
        if [len(part) for part in alpha] not in ([], [1]):
            raise ValueError("a slash is followed by one value, the alpha")
        found = len(channels)
    if found != count:
        raise ValueError(f"{name}() takes {count} values and an optional alpha (after a slash), not {found}")
    return values


def _check_old_form(family: str, values: list[Quantity]) -> None:
    if any(math.isnan(value.number) for value in values):
        raise ValueError("'none' cannot be used with commas")
    if family == "rgb" and len({value.unit for value in values[:3]}) > 1:
        raise ValueError("with commas, red, green and blue must be all numbers or all percentages")
    if family == "hsl" and (values[1].unit, values[2].unit) != ("%", "%"):
        raise ValueError("with commas, saturation and lightness must be percentages")


def _component(name: str, channel: _Channel, value: Quantity) -> float:
    number, unit = value
    if unit == ("deg" if channel.full else "%"):
        raise ValueError(f"{describe_node(value)} has a unit that {name}() does not take there")
    if math.isnan(number):
        return number
    if not channel.full:
        return number % 360 if math.isfinite(number) else 0.0
    return min(channel.high, max(channel.low, number / 100 * channel.full if unit else number)) / channel.scale
