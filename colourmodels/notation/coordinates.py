"""Each model's own notation, such as ysch(0.6 1 120)."""

import math
import re

from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.notation.css import NUMBER
from colourmodels.spaces import models
from colourmodels.spaces.base import Model

_DEGREES = {"deg": 1.0, "grad": 0.9, "rad": 180 / math.pi, "turn": 360.0}
_Value = tuple[float, str]


def named_model(name: str) -> Model | None:
    """The model, or relative form such as cieluv-sc, that a function name stands for."""
    name = {"hsb": "hsv"}.get(name, name)
    return next((form for each in models() for form in (each, each.relative()) if form.key == name), None)


def values_of(arguments: str) -> list[_Value]:
    """Numbers with their units, however they are separated."""
    values = []
    for word in re.findall(r"[^\s,/;]+", arguments):
        if not (match := re.fullmatch(rf"({NUMBER})(%|deg|grad|rad|turn|f)?", word)):
            raise ValueError(f"{word!r} is not a number")
        if abs(float(match[1])) > 1e9:
            raise ValueError(f"{word} is too large")
        values.append((float(match[1]), match[2] or ""))
    return values


def alpha_of(values: list[_Value]) -> float:
    """The optional fourth value."""
    if len(values) < 4:
        return 1.0
    number, unit = values[3]
    alpha = number / 100 if unit == "%" else number
    if not 0 <= alpha <= 1 or unit in _DEGREES:
        raise ValueError(f"alpha runs from 0 to 1, or 0% to 100%, so it cannot be {number:g}{unit}")
    return alpha


def read(model: Model, arguments: str) -> Colour:
    values = values_of(arguments)
    if len(values) not in (3, 4):
        raise ValueError(f"{model.key}() takes 3 values and an optional alpha, not {len(values)}")
    return Colour(triple(model.to_rgb(_coordinates(model, values[:3]))), alpha_of(values))


def _coordinates(model: Model, values: list[_Value]) -> Triple:
    hue_first = _starts_with_hue(model, values)
    *amounts, (hue, hue_unit) = values[::-1] if hue_first else values
    if hue_unit == "%" or any(unit in _DEGREES for _, unit in amounts):
        raise ValueError(f"{model.key}() takes one angle, the hue, first or last")
    # Design tools show HSB as 210, 73, 84.
    hundreds = model.hue_first and hue_first and max(number for number, _ in amounts) > 1
    lightness, chroma = (
        number * channel.maximum / 100 if unit == "%" or hundreds else number
        for (number, unit), channel in zip(amounts, model.channels, strict=False)
    )
    # A little over 1 is allowed for Okhsl, which some sRGB colours need.
    if model.hue_first and not (0 <= lightness <= 1 and 0 <= chroma <= 1.05):
        raise ValueError(f"{model.key}()'s saturation and {model.channels[0].name.lower()} run from 0% to 100%")
    if chroma < 0:
        symbols = " ".join(channel.symbol for channel in model.channels)
        raise ValueError(f"{model.key}() is polar, ({symbols}), so its second value cannot be negative")
    return lightness, chroma, hue * _DEGREES.get(hue_unit, 1)


def _starts_with_hue(model: Model, values: list[_Value]) -> bool:
    (first, first_unit), (middle, _), (last, last_unit) = values
    if first_unit in _DEGREES or last_unit in _DEGREES or not model.hue_first:
        return first_unit in _DEGREES
    if "%" in (first_unit, last_unit):
        return last_unit == "%"
    if first > 1 or middle > 1 or first == last:
        return True
    if last > 1 and middle > 0:
        return False
    if last > 1 and first == 0:
        return True
    if last > 1 or (middle == 0 and last == 0):
        return False
    raise ValueError(
        f"it could be hue first, {model.key}({first:g} {middle * 100:g}% {last * 100:g}%), or hue last, "
        f"{model.key}({first:g} {middle:g} {last:g}deg); write one of those"
    )
