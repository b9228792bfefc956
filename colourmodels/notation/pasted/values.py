"""Numbers as people and programs write them."""

import re

from colourmodels.notation.css import LARGEST, NUMBER
from colourmodels.notation.css.syntax import DEGREES, Quantity

# With a literal's suffix, as in 0.5f, or a point with nothing after it.
_LITERAL = rf"(?:0x[0-9a-f]{{1,2}}\b|[+-]?[0-9]+\.(?![0-9])[fd]?|{NUMBER}(?:f32|f64|u8|[fdhu])?)"
_VALUE = re.compile(rf"({_LITERAL})(%|deg|grad|rad|turn)?")
_PLAIN = re.compile(r"(-?[0-9]{1,8}(?:\.[0-9]+)?)(%?)")
_QUOTIENT = re.compile(rf"({_LITERAL}) ?/ ?({_LITERAL})")


def _number(literal: str) -> float:
    number = (
        float(int(literal, 16)) if literal.startswith("0x") else float(re.sub(r"(f32|f64|u8|[fdhu])$", "", literal))
    )
    if abs(number) > LARGEST:
        raise ValueError(f"{literal[:40]} is too large")
    return number


def value_of(word: str) -> Quantity:
    """Read a number with its unit, or a division such as 58/255. Raises ValueError for anything else."""
    if plain := _PLAIN.fullmatch(word):
        return Quantity(float(plain[1]), plain[2])
    if quotient := _QUOTIENT.fullmatch(word):
        if (divisor := _number(quotient[2])) < 1:
            raise ValueError(f"{word!r} divides by less than 1")
        return Quantity(_number(quotient[1]) / divisor)
    if not (match := _VALUE.fullmatch(word)):
        raise ValueError(f"{word[:40]!r} is not a number")
    unit = match[2] or ""
    return Quantity(_number(match[1]) * DEGREES.get(unit, 1), "deg" if unit in DEGREES else unit)


def words_of(text: str) -> list[str]:
    """The values of a list, however they are parted. A slash before 255 divides; any other comes before alpha."""
    return re.findall(r"[^\s,/;]+(?: ?/ ?255(?:\.0*)?f?(?![0-9.%]))?", text)


def values_of(text: str) -> list[Quantity]:
    return [value_of(word) for word in words_of(text)]


def is_fractional(words: list[str]) -> bool:
    """Whether any is written as programs write a number that is not whole, as 1.0 and 1f are."""
    return any(re.search(r"[./]|[0-9]f", word) and not re.fullmatch(r"0x\w+", word) for word in words)


def fraction_of(value: Quantity, full: float, what: str) -> float:
    """Return a value's part of `full`, or its percentage, on 0..1. Out of range, a ValueError calls it `what`."""
    number, unit = value
    full = 100 if unit == "%" else full
    if unit == "deg" or not 0 <= number <= full:
        sign = "%" if unit == "%" else ""
        raise ValueError(f"{what} runs from 0 to {full:g}{sign} here, so it cannot be {number:g}{unit}")
    return number / full


def alpha_of(values: list[Quantity], full: float = 1, place: int = 3) -> float:
    """Return the alpha that follows the channels, on 0..1, or 1 if there is none."""
    return fraction_of(values[place], full, "alpha") if len(values) > place else 1.0
