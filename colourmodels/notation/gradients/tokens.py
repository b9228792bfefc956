"""The pieces of a CSS gradient, as tinycss2 gives them."""

from collections.abc import Sequence
from typing import Any, TypeAlias

from colourmodels.core.text import quoted
from colourmodels.notation.css.arithmetic import evaluate
from colourmodels.notation.css.syntax import DEGREES, Quantity, nodes_of

Token: TypeAlias = Any
_CALCULATIONS = ("calc", "min", "max", "clamp")


def without_spaces(tokens: Sequence[Token]) -> list[Token]:
    return [token for token in tokens if token.type not in ("whitespace", "comment")]


def split_at(sign: str, tokens: Sequence[Token]) -> list[list[Token]]:
    parts: list[list[Token]] = [[]]
    for token in without_spaces(tokens):
        if token.type == "literal" and token.value == sign:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def text_of(tokens: Sequence[Token]) -> str:
    return " ".join(token.serialize() for token in tokens)


def quote(tokens: Sequence[Token]) -> str:
    return quoted(text_of(tokens))


def word_of(token: Token) -> str:
    return str(token.value) if token.type == "ident" else ""


def is_amount(token: Token) -> bool:
    is_calculation = token.type == "function" and token.name in _CALCULATIONS
    return is_calculation or token.type in ("number", "percentage", "dimension")


def amount_of(token: Token) -> Quantity | None:
    """Return a number with its unit, which is "deg" for any angle, or None for a calculation that needs a page."""
    if token.type == "function":
        try:
            return evaluate(nodes_of(token.serialize())[0], {})
        except ValueError:
            return None
    number = float(token.representation)
    if token.type == "number" and number != 0:
        raise ValueError(f"{quote([token])} needs a unit, such as %")
    if token.type != "dimension":
        return Quantity(number, "%" if token.type == "percentage" else "")
    return Quantity(number * DEGREES[token.unit], "deg") if token.unit in DEGREES else Quantity(number, token.unit)


def share_of(token: Token) -> float | None:
    """Return a percentage or a zero as a share, or None for anything that depends on the size of the box."""
    amount = amount_of(token)
    return amount.number / 100 if amount and (amount.unit == "%" or amount.number == 0) else None


def angle_of(token: Token) -> float:
    amount = amount_of(token) if is_amount(token) else None
    if amount is None or amount.unit not in ("deg", ""):
        raise ValueError(f"{quote([token])} is not an angle")
    return amount.number % 360
