"""The value of a Sass or Less expression. Only arithmetic and built-in functions are worked out: nothing is run."""

import operator
import re
from collections.abc import Callable, Sequence
from typing import Any

from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour
from colourmodels.core.text import printable
from colourmodels.formats.reading.references import ELSEWHERE, UNREADABLE, UnknownError
from colourmodels.formats.spelling import values
from colourmodels.formats.style_sheets.functions import SASS_FUNCTIONS, Functions, Number
from colourmodels.formats.style_sheets.tokens import Token, children, is_literal, significant, tokenise
from colourmodels.notation import css
from colourmodels.notation.writing.digits import number

Lookup = Callable[[str], Any]
"""From such as `$blue` or `colours.$blue` to a Colour, a Number, text, or a map of functions that give values."""

_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_NEVER_A_COLOUR = re.compile(r"url|calc|min|max|clamp|quote|[\w-]*gradient|cubic-bezier|(?:translate|rotate)\w*")
_BUILT_IN_MODULES = ("color", "map", "list", "math", "string")
_DEEPEST = 16


def as_text(value: Any) -> str:
    if isinstance(value, Colour):
        return f"color(srgb {' '.join(number(channel, 12) for channel in value.srgb)} / {number(value.alpha, 12)})"
    if isinstance(value, Number):
        return number(value.value, 10) + value.unit
    if not isinstance(value, str):
        raise UnknownError(UNREADABLE)
    return value


def css_colour(text: str) -> Colour | None:
    # Most values are plainly something else, and working out why a colour is wrong takes time.
    if not (text.startswith("#") or text.endswith(")") or text.lower() in css.named_colours()):
        return None
    try:
        return values.from_text(text, strict=True)
    except ValueError:
        return None


def _not_worked_out(function: str) -> UnknownError:
    return UnknownError(f"it uses {printable(function[:40])}(), which is not worked out")


def _unquote(text: str) -> Colour | str:
    if "@{" in text:
        raise UnknownError("it is put together from pieces of text")
    return css_colour(text) or text


def _combine(sign: str, left: Any, right: Any) -> Any:
    if isinstance(left, Colour):
        full = 255 if sign in "+-" else 1
        others = right.srgb if isinstance(right, Colour) else (right.value / full,) * 3
        if isinstance(right, Colour) and sign in "*/":
            raise TypeError(sign)
        channels = [min(1, max(0, _OPERATORS[sign](a, b))) for a, b in zip(left.srgb, others, strict=True)]
        return Colour(triple(channels), left.alpha)
    unit = "" if sign == "/" and left.unit == right.unit else left.unit or right.unit
    return Number(_OPERATORS[sign](left.value, right.value), unit)


class Expressions:
    def __init__(self, lookup: Lookup, functions: Functions = SASS_FUNCTIONS) -> None:
        self._lookup = lookup
        self._functions = functions

    def value(self, tokens: Sequence[Token], depth: int = 0) -> Any:
        """Raises UnknownError. Several values side by side, as in a shadow, come back as text."""
        if depth > _DEEPEST:
            raise UnknownError(UNREADABLE)
        rest = significant(tokens)[::-1]
        parts = []
        try:
            while rest:
                parts.append(self._sum(rest, depth))
        except (TypeError, AttributeError, LookupError, ArithmeticError, ValueError):
            raise UnknownError(UNREADABLE) from None
        return parts[0] if len(parts) == 1 else " ".join(map(as_text, parts))[:1000]

    def _sum(self, rest: list[Token], depth: int) -> Any:
        left = self._product(rest, depth)
        while len(rest) > 1 and rest[-1].type == "literal" and rest[-1].value in ("+", "-"):
            left = _combine(rest.pop().value, left, self._product(rest, depth))
        return left

    def _product(self, rest: list[Token], depth: int) -> Any:
        left = self._single(rest, depth)
        while len(rest) > 1 and rest[-1].type == "literal" and rest[-1].value in ("*", "/"):
            left = _combine(rest.pop().value, left, self._single(rest, depth))
        return left

    def _single(self, rest: list[Token], depth: int) -> Any:
        token = rest.pop()
        if is_literal(token, "-") and depth < _DEEPEST:
            return _combine("*", self._single(rest, depth + 1), Number(-1))
        if token.type == "ident" and len(rest) > 1 and is_literal(rest[-1], "."):
            rest.pop()
            if is_literal(rest[-1], "$"):
                rest.pop()
                return self._lookup(f"{token.value}.${rest.pop().value.replace('_', '-')}")
            if token.value not in _BUILT_IN_MODULES:
                raise _not_worked_out(f"{token.value}.{getattr(rest[-1], 'name', '')}")
            token = rest.pop()
        if is_literal(token, "~") and rest[-1].type == "string":
            return _unquote(rest.pop().value)
        if is_literal(token, "$"):
            return self._lookup("$" + rest.pop().value.replace("_", "-"))
        if is_literal(token, "#") and rest[-1].type == "{} block":
            return self.value(rest.pop().content, depth + 1)
        if token.type == "at-keyword":
            return self._lookup("@" + token.value)
        if token.type in ("number", "percentage", "dimension"):
            return Number(token.value, "%" if token.type == "percentage" else getattr(token, "lower_unit", ""))
        if token.type == "() block":
            return self.value(token.content, depth + 1)
        if token.type == "function":
            return self._call(token, depth + 1)
        if token.type == "string":
            return token.value
        if token.type not in ("hash", "ident", "literal", "url"):
            raise UnknownError(UNREADABLE)
        text = "#" + token.value if token.type == "hash" else token.serialize()
        return css_colour(text) or text

    def _call(self, call: Token, depth: int) -> Any:
        name = call.lower_name.replace("_", "-")
        by_keyword = any(is_literal(token, ":") for token in call.arguments)
        if name in (*css.FUNCTIONS, "color-mix", "light-dark") and not by_keyword:
            if colour := css_colour(self.text([call], depth)):
                return colour
            if name not in self._functions:
                raise UnknownError(UNREADABLE)
        if _NEVER_A_COLOUR.fullmatch(name):
            return f"{name}()"
        if name in ("e", "unquote"):
            return _unquote(as_text(self.value(call.arguments, depth)))
        if name not in self._functions:
            raise _not_worked_out(name)
        arguments: list[list[Token]] = [[]]
        for token in significant(call.arguments):
            if is_literal(token, ","):
                arguments.append([])
            else:
                arguments[-1].append(token)
        given = list[Any]()
        named = dict[str, Any]()
        for argument in filter(None, arguments):
            if len(argument) > 3 and is_literal(argument[0], "$") and is_literal(argument[2], ":"):
                named[argument[1].value] = self.value(argument[3:], depth)
            elif name.endswith("get") and given and argument[0].type == "ident":
                # As a key, `red` is a word.
                given.append(argument[0].value)
            else:
                given.append(self.value(argument, depth))
        if other := next((f"${keyword}" for keyword in ("space", "method") if keyword in named), ""):
            raise UnknownError(f"it uses {other}, which is not worked out")
        if name == "if" and re.search(r"[=<>]|\b(?:not|and|or)\b", str(given[:1])):
            raise UnknownError("it depends on a condition")
        return self._functions[name](*given, **named)

    def text(self, tokens: Sequence[Token], depth: int = 0) -> str:
        """CSS, with the values of variables and built-in functions put in."""
        if depth > _DEEPEST:
            raise UnknownError(UNREADABLE)
        rest = list(tokens)[::-1]
        pieces = []
        while rest:
            token = rest[-1]
            own = (
                token.type == "function"
                and token.lower_name in self._functions
                and token.lower_name not in css.FUNCTIONS
            )
            has_namespace = token.type == "ident" and len(rest) > 2 and is_literal(rest[-2], ".")
            if own or has_namespace or token.type == "at-keyword" or is_literal(token, "$") or is_literal(token, "#"):
                pieces.append(as_text(self._single(rest, depth + 1)))
            elif token.type in ("function", "() block"):
                pieces.append(f"{getattr(token, 'name', '')}({self.text(children(rest.pop()), depth + 1)})")
            else:
                pieces.append(" " if children(rest.pop()) or token.type in ("comment", "error") else token.serialize())
        return "".join(pieces)


def _no_variables(_: str) -> Any:
    raise UnknownError(ELSEWHERE)


def evaluate(text: str) -> Any:
    """For text without variables, such as `rgba(#3a7bd5, 0.2 * 2)`."""
    # Sass would take 1+2 for two numbers.
    spaced = re.sub(r"(?<=[\d)%]) ?([-+])(?=[\d.(])", r" \1 ", text) if re.fullmatch(r"[-+*/().%\d ]+", text) else text
    return Expressions(_no_variables).value(tokenise(spaced))
