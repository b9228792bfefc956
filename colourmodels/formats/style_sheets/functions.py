"""The built-in colour functions of Sass and Less, as their manuals define them."""

import colorsys
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour
from colourmodels.notation import css


class Number(NamedTuple):
    value: float
    unit: str = ""


_HALF = Number(50, "%")
_ALL = Number(100, "%")
_LESS_THRESHOLD = Number(43, "%")
_WHITE = Colour((1, 1, 1))
_BLACK = Colour((0, 0, 0))
_DEGREES = {"rad": 57.29577951308232, "grad": 0.9, "turn": 360.0}
# Each channel's space, its place there, and the number that stands for all of it.
_CHANNELS = {
    "red": ("srgb", 0, 255),
    "green": ("srgb", 1, 255),
    "blue": ("srgb", 2, 255),
    "hue": ("hsl", 0, 1),
    "saturation": ("hsl", 1, 100),
    "lightness": ("hsl", 2, 100),
    "whiteness": ("hwb", 1, 100),
    "blackness": ("hwb", 2, 100),
    "alpha": ("srgb", 3, 1),
}


def _unit(value: float) -> float:
    return min(1.0, max(0.0, value))


def _amount(number: Number, channel: str) -> float:
    """On 0..1, or in degrees."""
    if channel == "hue":
        return number.value * _DEGREES.get(number.unit, 1)
    return number.value / (100 if number.unit == "%" else _CHANNELS[channel][2])


def _coordinates(colour: Colour, space: str) -> list[float]:
    r, g, b = map(_unit, colour.srgb)
    h, l, s = colorsys.rgb_to_hls(r, g, b)
    return [
        *{"srgb": (r, g, b), "hsl": (h * 360, s, l), "hwb": (h * 360, min(r, g, b), 1 - max(r, g, b))}[space],
        colour.alpha,
    ]


def _colour(space: str, first: float, second: float, third: float, alpha: float) -> Colour:
    second, third = _unit(second), _unit(third)
    if space == "hsl":
        return Colour(colorsys.hls_to_rgb(first / 360 % 1, third, second), _unit(alpha))
    return Colour(
        css.to_srgb(space, [first, second, third]) if space == "hwb" else (_unit(first), second, third), _unit(alpha)
    )


def _apply_to_channels(how: Callable[[float, Number, str], float], color: Colour, **amounts: Number) -> Colour:
    space = max((_CHANNELS[channel][0] for channel in amounts if channel != "alpha"), default="srgb")
    coordinates = _coordinates(color, space)
    for channel, number in amounts.items():
        own, index, _ = _CHANNELS[channel]
        if own != space and channel not in ("hue", "alpha"):
            raise TypeError(channel)
        coordinates[index] = how(coordinates[index], number, channel)
    return _colour(space, *coordinates)


def _scale_channel(now: float, number: Number, _channel: str) -> float:
    return now + (1 - now if number.value > 0 else now) * number.value / 100


_adjust = partial(_apply_to_channels, lambda now, number, channel: now + _amount(number, channel))
_change = partial(_apply_to_channels, lambda _now, number, channel: _amount(number, channel))
_scale = partial(_apply_to_channels, _scale_channel)


def _nudge(channel: str, sign: int, unit: str = "") -> Callable[..., Colour]:
    def nudge(color: Colour, amount: Number, method: str = "") -> Colour:
        share = _channel(channel, color).value / _CHANNELS[channel][2] if method == "relative" else 1
        return _adjust(color, **{channel: Number(sign * amount.value * share, unit or amount.unit)})

    return nudge


def _contrast(
    color: Colour, dark: Colour = _BLACK, light: Colour = _WHITE, threshold: Number = _LESS_THRESHOLD
) -> Colour:
    dark, light = sorted((dark, light), key=_luminance)
    return light if _luminance(color) < _amount(threshold, "alpha") else dark


def _luminance(colour: Colour) -> float:
    return css.from_srgb("xyz-d65", colour.srgb)[1]


def _blend(how: Callable[[float, float], float], color1: Colour, color2: Colour) -> Colour:
    if min(color1.alpha, color2.alpha) < 1:
        raise TypeError("alpha")
    return Colour(triple([how(a, b) for a, b in zip(color1.srgb, color2.srgb, strict=True)]))


def _hsv(hue: Number, saturation: Number, value: Number, alpha: Number = _ALL) -> Colour:
    s, v, a = (_unit(_amount(number, "alpha")) for number in (saturation, value, alpha))
    return Colour(colorsys.hsv_to_rgb(hue.value / 360 % 1, s, v), a)


def _mix(color1: Colour, color2: Colour, weight: Number = _HALF) -> Colour:
    """The more opaque colour counts for more."""
    share = _unit(weight.value / 100)
    lean = 2 * share - 1
    gap = color1.alpha - color2.alpha
    first = ((lean if lean * gap == -1 else (lean + gap) / (1 + lean * gap)) + 1) / 2
    channels = [a * first + b * (1 - first) for a, b in zip(color1.srgb, color2.srgb, strict=True)]
    return Colour(triple(channels), _unit(color1.alpha * share + color2.alpha * (1 - share)))


def _invert(color: Colour, weight: Number = _ALL) -> Colour:
    return _mix(Colour(triple([1 - channel for channel in color.srgb]), color.alpha), color, weight)


def _build(space: str, *given: Any, **named: Any) -> Colour:
    channels = [name for name, (own, _, _) in _CHANNELS.items() if own == space and name != "alpha"]
    base = named.pop("color", None) or (given[0] if given and isinstance(given[0], Colour) else None)
    if base is not None:
        (alpha,) = *(argument for argument in given if argument is not base), *named.values()
        return Colour(base.srgb, _unit(_amount(alpha, "alpha")))
    numbers = {"alpha": Number(1)} | dict(zip((*channels, "alpha"), given, strict=False)) | named
    return _colour(space, *(_amount(numbers[channel], channel) for channel in (*channels, "alpha")))


def _channel(channel: str, color: Colour) -> Number:
    space, index, full = _CHANNELS[channel]
    value = _coordinates(color, space)[index] * full
    if channel == "hue":
        return Number(value, "deg")
    return Number(value, "%" if full == 100 else "")


def _get(map: dict[str, Callable[[], object]], *keys: Any) -> object:
    value: Any = map
    for key in keys:
        value = value[key if isinstance(key, str) else f"{key.value:g}{key.unit}"]()
    return value


def _nth(list: dict[str, Callable[[], object]], n: Number) -> object:
    """Sass counts from 1, or back from -1."""
    index = int(n.value) - 1 if n.value > 0 else int(n.value)
    return [*list.values()][index]()


Functions = dict[str, Callable[..., object]]
_SHARED: Functions = {
    **{name: partial(_build, "srgb") for name in ("rgb", "rgba")},
    **{name: partial(_build, "hsl") for name in ("hsl", "hsla")},
    **{name: partial(_channel, name) for name in _CHANNELS},
    "lighten": _nudge("lightness", 1),
    "darken": _nudge("lightness", -1),
    "saturate": _nudge("saturation", 1),
    "desaturate": _nudge("saturation", -1),
    "mix": _mix,
    "percentage": lambda number: Number(number.value * 100, "%"),
}
SASS_FUNCTIONS: Functions = _SHARED | {
    **dict.fromkeys(("adjust-color", "adjust"), _adjust),
    **dict.fromkeys(("change-color", "change"), _change),
    **dict.fromkeys(("scale-color", "scale"), _scale),
    **dict.fromkeys(("opacify", "fade-in"), _nudge("alpha", 1)),
    **dict.fromkeys(("transparentize", "fade-out"), _nudge("alpha", -1)),
    **dict.fromkeys(("map-get", "get"), _get),
    **dict.fromkeys(("map-merge", "merge"), lambda map1, map2: map1 | map2),
    "adjust-hue": lambda color, degrees: _adjust(color, hue=degrees),
    "complement": lambda color: _adjust(color, hue=Number(180)),
    "grayscale": lambda color: _change(color, saturation=Number(0)),
    "invert": _invert,
    "opacity": partial(_channel, "alpha"),
    "nth": _nth,
    "div": lambda a, b: Number(a.value / b.value, "" if a.unit == b.unit else a.unit),
    "if": lambda condition, yes, no: no if condition in ("false", "null") else yes,
}
LESS_FUNCTIONS: Functions = _SHARED | {
    "fade": lambda color, amount: _change(color, alpha=Number(amount.value, "%")),
    "fadein": _nudge("alpha", 1, "%"),
    "fadeout": _nudge("alpha", -1, "%"),
    "spin": lambda color, degrees: _adjust(color, hue=degrees),
    "greyscale": SASS_FUNCTIONS["grayscale"],
    "tint": partial(_mix, _WHITE),
    "shade": partial(_mix, _BLACK),
    "extract": _nth,
    "contrast": _contrast,
    **dict.fromkeys(("hsv", "hsva"), _hsv),
    "multiply": partial(_blend, lambda a, b: a * b),
    "screen": partial(_blend, lambda a, b: a + b - a * b),
    "average": partial(_blend, lambda a, b: (a + b) / 2),
    "difference": partial(_blend, lambda a, b: abs(a - b)),
}
# GTK's `shade` and `mix` are not those of Less.
GTK_FUNCTIONS: Functions = {
    "alpha": lambda color, factor: Colour(color.srgb, _unit(color.alpha * factor.value)),
}
# Bootstrap's variables lean on these, and its users copy that file without the one that defines them.
BOOTSTRAP_FUNCTIONS: Functions = {
    "tint-color": partial(_mix, _WHITE),
    "shade-color": partial(_mix, _BLACK),
    "shift-color": lambda color, weight: _mix(_BLACK if weight.value > 0 else _WHITE, color, Number(abs(weight.value))),
}
# How to know them in a file that does define them, without white space.
BOOTSTRAP_DEFINITIONS = {
    "tint-color": "($color,$weight){@returnmix(white,$color,$weight)",
    "shade-color": "($color,$weight){@returnmix(black,$color,$weight)",
    "shift-color": "($color,$weight){@returnif($weight>0,shade-color($color,$weight),tint-color($color,-$weight))",
}
