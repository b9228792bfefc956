"""CSS text as a tree of numbers, words and calls. tinycss2 does the splitting."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, TypeAlias

from colourmodels.notation.css import LARGEST, NUMBER, NotAColourError

DEGREES = {"deg": 1.0, "grad": 0.9, "rad": 180 / math.pi, "turn": 360.0}
_DEEPEST = 64
_FLAT = re.compile(r"([a-z][a-z0-9-]*)\(([-+.,/%a-z0-9 ]*)\)")
_QUANTITY = re.compile(rf"({NUMBER})(%|deg|)")
_WORD = re.compile(r"[,/]|[a-z][a-z0-9-]*")


class Quantity(NamedTuple):
    number: float
    unit: str = ""
    """Nothing, "%" or "deg"."""


class Call(NamedTuple):
    name: str
    """Empty for plain brackets."""
    arguments: list["Node"]


Node: TypeAlias = Quantity | Call | str
"""A string is a word, a hex colour with its #, or a sign."""


def nodes_of(text: str) -> list[Node]:
    """Split lower-case text into nodes, with each var() replaced by its fallback. Raises ValueError if it cannot."""
    if (flat := _flat_call(text)) is not None:
        return [flat]
    # tinycss2 closes brackets by itself, which would hide that the text was cut short.
    check_brackets(text)
    import tinycss2

    return list(_convert_tokens(tinycss2.parse_component_value_list(text, skip_comments=True), 0))


def check_brackets(text: str) -> None:
    if (unclosed := text.count("(") - text.count(")")) != 0:
        raise ValueError(f"the {'closing' if unclosed > 0 else 'opening'} bracket is missing")


def _flat_call(text: str) -> Call | None:
    """Read a call with no brackets inside it, or return None. It is a short cut for most of a style sheet's colours."""
    if not (call := _FLAT.fullmatch(text)) or call[1] in ("var", "url"):
        return None
    arguments: list[Node] = []
    for word in call[2].replace(",", " , ").replace("/", " / ").split():
        if quantity := _QUANTITY.fullmatch(word):
            arguments.append(Quantity(float(quantity[1]), quantity[2]))
        elif _WORD.fullmatch(word):
            arguments.append(word)
        else:
            return None
    return Call(call[1], arguments)


def _convert_tokens(tokens: Iterable[Any], depth: int) -> Iterator[Node]:
    if depth > _DEEPEST:
        raise ValueError(f"its brackets are nested more than {_DEEPEST} deep")
    for token in tokens:
        if token.type in ("number", "percentage"):
            yield Quantity(float(token.representation), "%" if token.type == "percentage" else "")
        elif token.type == "dimension":
            if token.unit not in DEGREES:
                raise ValueError(f"{token.representation}{token.unit} has a unit that no colour takes")
            yield Quantity(float(token.representation) * DEGREES[token.unit], "deg")
        elif token.type == "function":
            arguments = list(_convert_tokens(token.arguments, depth + 1))
            yield from _fallback(arguments) if token.name == "var" else [Call(token.name, arguments)]
        elif token.type == "() block":
            yield Call("", list(_convert_tokens(token.content, depth + 1)))
        elif token.type == "hash":
            yield f"#{token.value}"
        elif token.type in ("ident", "literal"):
            yield token.value
        elif token.type != "whitespace":
            raise NotAColourError


def _fallback(arguments: list[Node]) -> list[Node]:
    if not arguments or not isinstance(arguments[0], str) or not arguments[0].startswith("--"):
        raise ValueError("var() starts with a variable's name, such as --brand")
    if len(arguments) < 3 or arguments[1] != ",":
        raise ValueError(f"var({arguments[0]}) has no fallback, and its value is in a style sheet; open or paste that")
    return arguments[2:]


def split(nodes: list[Node], sign: str = ",") -> list[list[Node]]:
    parts: list[list[Node]] = [[]]
    for node in nodes:
        if node == sign:
            parts.append([])
        else:
            parts[-1].append(node)
    return parts


def describe_node(node: Node) -> str:
    """Write a node briefly, for an error message."""
    if isinstance(node, Quantity):
        return f"{node.number:g}{node.unit}"
    return f"{node.name}(…)" if isinstance(node, Call) else repr(node[:40])


def require_bounded(number: float) -> float:
    """Return the number, or raise ValueError if it is too large to convert. NaN, which stands for `none`, passes."""
    if abs(number) > LARGEST:
        raise ValueError("a number is too large")
    return number
