"""Parting one statement, argument or member into what it names and the value that it gives."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from colourmodels.formats.programs.languages import Language
from colourmodels.formats.programs.tokens import GROUP, STRING, SYMBOL, WORD, Token, index_of, split_items, unquote

_DECLARING = ("const", "let", "var", "val", "final", "static", "local", "readonly")
_TYPES = ("class", "object", "struct", "enum", "extension", "namespace", "impl")
_FUNCTIONS = ("fun", "func", "function", "fn", "def", "init")
_CONTROL = ("if", "else", "for", "while", "switch", "when", "catch", "return", "guard")
_WITHOUT_VALUES = ("import", "package", "type", "typealias", "interface", "protocol", "using", "part")
DEFAULT_EXPORT = "default"


class Role(Enum):
    DECLARED = auto()
    """A constant or a variable, which other code can refer to by its name alone."""
    MEMBER = auto()
    """A key of an object, or a named argument."""
    ELEMENT = auto()
    """A place in a list, whose key is its index."""
    CASE = auto()
    ASSIGNED = auto()
    """A property of something that is declared elsewhere, or what a module exports."""
    TYPE = auto()
    FUNCTION = auto()
    SPREAD = auto()
    LOOSE = auto()
    """It has no key, like a plain argument or what a function returns."""


class Statement(NamedTuple):
    key: str
    role: Role
    value: Sequence[Token]
    parameters: frozenset[str] = frozenset()


def parse_statement(item: Sequence[Token], bracket: str, language: Language) -> Statement:
    """Split an item into its key, role and value. What gives no value, such as an import, has an empty one.

    `bracket` opens the group that the item stands in, and is empty at the top of a file.
    """
    words = [token.text for token in item[:3]]
    if words[0] == "...":
        return Statement("", Role.SPREAD, item[1:])
    if words[:2] == ["export", "default"]:
        return Statement(DEFAULT_EXPORT, Role.ASSIGNED, item[2:])
    if _gives_no_value(item):
        return Statement("", Role.LOOSE, ())
    sign = _find_sign(item, language)
    is_assignment = sign is not None and item[sign].text == "="
    if not is_assignment and (block := _parse_block(item, sign)):
        return block
    if sign is None:
        return Statement("", Role.LOOSE, item)
    return _parse_binding(item[:sign], item[sign].text, item[sign + 1 :], bracket, language)


def _gives_no_value(item: Sequence[Token]) -> bool:
    if item[0].text == "export" and len(item) > 1:
        return item[1].text in ("{", "*", *_WITHOUT_VALUES)
    return item[0].text in _WITHOUT_VALUES and len(item) > 1 and (item[1].kind != SYMBOL or item[1].text == "*")


def _find_sign(item: Sequence[Token], language: Language) -> int | None:
    """Return the index of the sign that parts a name from its value, or None if there is none."""
    if item[0].text in _CONTROL and not (len(item) > 1 and item[1].text in ("->", ":")):
        return None
    sign = index_of(item, "=", ":=", "=>", "->")
    colon = index_of(item[:sign], ":", "?")
    # A component's styles have colons in their selectors.
    brace = index_of(item, "{")
    is_selector = language.has_object_literals and brace and item[brace - 1].kind == WORD
    if colon and item[colon].text == ":" and language.colon_gives_value and not is_selector:
        is_type = index_of(item[:colon], *_DECLARING) is not None or (sign is not None and item[sign].text == "=")
        is_key_of_object = colon == 1 and language.has_object_literals
        if is_key_of_object or not is_type:
            return colon
    if sign is None and len(item) > 2 and item[1].text == "to":
        return 1
    return sign or None


def unpacked_names(item: Sequence[Token]) -> dict[str, str]:
    """Map each new name in `const { a, b: c } = object` to the key that it stands for."""
    if len(item) < 4 or item[0].text not in _DECLARING or (item[1].text, item[2].text) != ("{", "="):
        return {}
    fields = split_items(item[1].inner, by_line=False)
    return {field[-1].text: field[0].text for field in fields if field[0].kind == WORD and field[-1].kind == WORD}


def parameters_in(tokens: Sequence[Token]) -> frozenset[str]:
    """Return the names in a list of parameters, some of which may be in braces."""
    names: set[str] = set()
    for item in split_items(tokens, by_line=False):
        head = item[: index_of(item, ":", "=")]
        if head and head[-1].kind == GROUP:
            names |= parameters_in(head[-1].inner)
        elif head:
            names.add(head[-1].text)
    return frozenset(names)


def _parse_block(item: Sequence[Token], sign: int | None) -> Statement | None:
    """Parse a type, a function or a computed property, with its body. Return None for anything else."""
    if item[-1].text != "{" or len(item) < 2 or item[0].text in _CONTROL:
        return None
    head = item[:-1]
    body = item[-1:]
    opening = head[:sign]
    if (keyword := index_of(opening, *_TYPES)) is not None and (keyword + 1 < len(opening) or sign is None):
        names = [token.text for token in head[keyword + 1 : keyword + 3] if token.kind == WORD]
        name = next((name for name in names if name not in _TYPES), "")
        return Statement(name, Role.TYPE, body)
    brackets = index_of(opening, "(")
    if brackets and opening[brackets - 1].kind == WORD:
        has_return_type = brackets > 1 and opening[brackets - 2].kind == WORD
        if has_return_type or index_of(opening, *_FUNCTIONS) is not None:
            name = opening[brackets - 1].text
            return Statement(name, Role.FUNCTION, body, parameters_in(opening[brackets].inner))
    if sign is None and (keyword := index_of(head[:-1], "var", "val", "get")) is not None:
        return Statement(head[keyword + 1].text, Role.DECLARED, body)
    return None


def _parse_binding(
    head: Sequence[Token], sign: str, value: Sequence[Token], bracket: str, language: Language
) -> Statement:
    """Parse a statement in which `sign` gives `value` to the name that ends `head`."""
    is_declared = index_of(head, *_DECLARING, "get") is not None
    head = head[: index_of(head, ":")] or head
    if [token.text for token in head[-2:]] == ["get", "("]:
        head = head[:-2] or head
    elif len(head) > 1 and head[-1].text == "{" and not language.has_object_literals:
        # C# has a property's accessors here.
        head = head[:-1]
    last = head[-1]
    if last.text == "(":
        name = head[-2].text if len(head) > 1 and head[-2].kind == WORD else ""
        return Statement(name, Role.FUNCTION, value, parameters_in(last.inner))
    if sign == "=>" and language.has_object_literals:
        return Statement("", Role.FUNCTION, value, frozenset([last.text]))
    if last.text == "[" and last.inner:
        return Statement("".join(map(unquote, last.inner)), Role.MEMBER, value)
    if last.kind in (GROUP, SYMBOL):
        return Statement("", Role.LOOSE, value)
    key = unquote(last)
    target = _dotted_ending(head)
    # C# declares a property with a type, a name and an arrow.
    is_arrow_of_case = sign in ("=>", "->") and not is_declared and (len(head) == 1 or head[-2].kind != WORD)
    if is_arrow_of_case or head[0].text == "case":
        return Statement(key, Role.CASE, value)
    if sign in (":", "to") or last.kind == STRING or (bracket == "(" and len(head) == 1):
        return Statement(key if last.kind == STRING else target, Role.MEMBER, value)
    if not is_declared and ("." in target or language.has_object_literals):
        return Statement(DEFAULT_EXPORT if target == "module.exports" else target, Role.ASSIGNED, value)
    return Statement(key, Role.DECLARED, value)


def _dotted_ending(head: Sequence[Token]) -> str:
    start = len(head) - 1
    while start > 1 and head[start - 1].text == "." and head[start - 2].kind == WORD:
        start -= 2
    return "".join(token.text for token in head[start:])
