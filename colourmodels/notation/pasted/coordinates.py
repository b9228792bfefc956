"""Each model's own notation, such as ysch(0.6 1 120)."""

import math

from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour
from colourmodels.notation.css.syntax import Quantity
from colourmodels.notation.pasted.alternatives import Reading
from colourmodels.notation.pasted.values import alpha_of, values_of
from colourmodels.spaces import models
from colourmodels.spaces.base import Model

# Models that others write by their two axes: that reading's key, and how far an axis reaches in sRGB.
RECTANGULAR = {"cielab": ("lab-d65", 128), "cieluv": ("luv", 180)}
_OTHER_NAMES = {"hsb": "hsv", "hsba": "hsv", "hsva": "hsv"}
# A little over 1 is allowed for Okhsl, which some sRGB colours need.
_MOST_SATURATION = 1.05
# Wide-gamut colours go a little past white. One that goes this many times as far is on some other scale.
_MOST_PAST_WHITE = 1.5


def named_model(name: str) -> Model | None:
    """The model, or relative form such as cieluv-sc, that a function name stands for."""
    name = _OTHER_NAMES.get(name, name)
    return next((form for model in models() for form in (model, model.relative()) if form.key == name), None)


def read(model: Model, arguments: str) -> list[Reading]:
    values = values_of(arguments)
    if len(values) not in (3, 4):
        raise ValueError(f"{model.key}() takes 3 values and an optional alpha, not {len(values)}")
    if model.key in RECTANGULAR and not any(unit for _, unit in values[1:3]) and values[0].unit != "deg":
        return _polar_or_rectangular(model, values, "," in arguments)
    orders = _orders(model, values[:3])
    if len(orders) == 1:
        return [Reading(model.key, read_polar(model, values, orders[0]))]
    # Python's colorsys, Unity and Apple give the hue as a part of a turn.
    turned = [Quantity(values[0].number * 360), *values[1:]]
    return [
        Reading("fractions", read_polar(model, turned, hue_first=True)),
        Reading("hue-first", read_polar(model, values, hue_first=True)),
        Reading("hue-last", read_polar(model, values, hue_first=False)),
    ]


def colour_of(model: Model, values: list[Quantity]) -> Colour:
    """Make a colour from values in the order that the model is written in."""
    return read_polar(model, values, model.hue_first or _orders(model, values[:3])[0])


def read_polar(model: Model, values: list[Quantity], hue_first: bool) -> Colour:
    *amounts, (hue, hue_unit) = values[2::-1] if hue_first else values[:3]
    if hue_unit == "%" or any(unit == "deg" for _, unit in amounts):
        raise ValueError(f"{model.key}() takes one angle, the hue, first or last")
    # Design tools show HSB as 210, 73, 84.
    hundreds = model.hue_first and hue_first and max(number for number, _ in amounts) > 1
    lightness, chroma = (
        number * channel.maximum / 100 if unit == "%" or hundreds else number
        for (number, unit), channel in zip(amounts, model.channels, strict=False)
    )
    first = model.channels[0]
    if model.hue_first and not (0 <= lightness <= 1 and 0 <= chroma <= _MOST_SATURATION):
        raise ValueError(f"{model.key}()'s saturation and {first.name.lower()} run from 0% to 100%")
    if lightness > _MOST_PAST_WHITE * first.maximum:
        raise ValueError(
            f"{model.key}() starts with {first.name.lower()}, from 0 to {first.maximum:.3g}, not {lightness:g}"
        )
    if chroma < 0:
        symbols = " ".join(channel.symbol for channel in model.channels)
        raise ValueError(f"{model.key}() is polar, ({symbols}), so its second value cannot be negative")
    return Colour(triple(model.to_rgb((lightness, chroma, hue))), alpha_of(values))


def read_rectangular(model: Model, values: list[Quantity]) -> Colour:
    """Make a colour from lightness and two axes, such as L*, a* and b*."""
    x, y = values[1].number, values[2].number
    turned = [values[0], Quantity(math.hypot(x, y)), Quantity(math.degrees(math.atan2(y, x))), *values[3:]]
    return read_polar(model, turned, hue_first=False)


def _polar_or_rectangular(model: Model, values: list[Quantity], commas: bool) -> list[Reading]:
    """Read values both as chroma and hue and as two axes, the likelier first.

    Huewright writes the polar form with spaces and no negative numbers; anything else came from elsewhere.
    """
    key, reach = RECTANGULAR[model.key]
    second = values[1].number
    third = values[2].number
    by_axes = Reading(key, read_rectangular(model, values), plausible=second < 0 or third <= reach)
    if second < 0:
        return [by_axes]
    by_hue = Reading(model.key, read_polar(model, values, hue_first=False), plausible=third >= 0)
    return [by_axes, by_hue] if commas else [by_hue, by_axes]


def _orders(model: Model, values: list[Quantity]) -> list[bool]:
    """Return whether the hue comes first, or both answers if the numbers do not tell."""
    (first, first_unit), (middle, _), (last, last_unit) = values
    if "deg" in (first_unit, last_unit):
        return [first_unit == "deg"]
    if not model.hue_first:
        return [model.reversed_text]
    if "%" in (first_unit, last_unit):
        return [last_unit == "%"]
    if first > 1 or middle > 1 or (first == 0 and (last <= 1 or middle == 0)):
        return [True]
    if last > 1 or (middle == 0 and last == 0):
        return [False]
    return [True, False]
