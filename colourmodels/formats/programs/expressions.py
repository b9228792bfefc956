"""The few shapes of expression that can be understood without running them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from colourmodels.formats.common.edits import Span
from colourmodels.formats.programs.calls import CONVERSIONS, OPACITY_METHODS
from colourmodels.formats.programs.tokens import (
    GROUP,
    NUMBER,
    STRING,
    WORD,
    Token,
    index_of,
    span_of,
    split_items,
    unquote,
)
from colourmodels.palettes.modes import DARK, LIGHT, slug

CHANGES_A_COLOUR = re.compile(
    r"alpha|opa[cq]|transparenti[sz]e|fade|lighte[nr]|darke[nr]|brighte|saturat|mix|blend|lerp|composite|emphasi"
    r"|invert|adjust|contrast|harmoni|(?:^|\.)(?:tint|shade|rgba)$",
    re.IGNORECASE,
)
_WRAPS_A_COLOUR = re.compile(r"(?:colou?r|brush|hex)(?:\.init)?$", re.IGNORECASE)
_FADING_FUNCTIONS = ("alpha", "rgba")
_CHOOSERS = ("mode", "useColorModeValue")
_DOTS = (".", "?.", "::")
_OTHER_THEME = {LIGHT: DARK, DARK: LIGHT, "": ""}

Tokens = Sequence[Token]


class Fade(NamedTuple):
    """An opacity that is given to a colour."""

    amount: float
    span: Span
    """Where its number is written."""
    full: int = 1
    """The number that stands for opaque."""
    multiplies: bool = False
    """Whether it scales the colour's own alpha, and does not replace it."""


class Branch(NamedTuple):
    theme: str
    """This is empty if the choice is not between light and dark."""
    value: Tokens


def strip_padding(tokens: Tokens) -> Tokens:
    """Remove the keywords, casts and assertions that leave a value as it is."""
    start = 0
    while start < len(tokens) - 1 and tokens[start].text in ("return", "const", "new", "@"):
        start += 1
    tokens = tokens[start:]
    tokens = tokens[: index_of(tokens, "as", "satisfies") or None]
    if len(tokens) > 1 and tokens[-1].text == "!":
        tokens = tokens[:-1]
    return tokens


def only_item(group: Token) -> Tokens:
    """Return the one item that a group holds, or no tokens if it holds more or fewer."""
    items = split_items(group.inner, by_line=group.text == "{")
    first = next(items, ())
    return () if next(items, None) else first


def leading_path(tokens: Tokens) -> tuple[tuple[str, ...], int]:
    """Return the names in `a.b[500]`, and how many tokens spell them. Swift's `.white` starts with an empty name."""
    if tokens[0].kind == WORD:
        path = [tokens[0].text]
        used = 1
    elif tokens[0].text == ".":
        path = [""]
        used = 0
    else:
        return (), 0
    while used < len(tokens):
        token = tokens[used]
        if token.text in _DOTS and used + 1 < len(tokens) and tokens[used + 1].kind == WORD:
            path.append(tokens[used + 1].text)
            used += 2
        elif token.text == "[" and len(token.inner) == 1 and token.inner[0].kind in (NUMBER, STRING):
            path.append(unquote(token.inner[0]))
            used += 1
        elif token.text == "!":
            used += 1
        else:
            break
    return (tuple(path), used) if used else ((), 0)


def callee_of(tokens: Tokens) -> str:
    """Return what is called first, as `ThemeData.dark` is in `ThemeData.dark().copyWith()`, or "" if nothing is."""
    path, used = leading_path(tokens)
    return ".".join(path) if used < len(tokens) and tokens[used].text in ("(", "{") else ""


def unwrap_value(tokens: Tokens) -> Tokens:
    """Return the value that is only given another type, as by `Color(uiColor: sea)` or `sea.toArgb()`, if any."""
    method = tokens[:-1] if tokens[-1].text == "(" and not tokens[-1].inner else tokens
    is_method = len(method) > 2 and method[-2].text == "."
    if is_method and re.fullmatch(CONVERSIONS, method[-1].text):
        return method[:-2]
    path, used = leading_path(tokens)
    callee = ".".join(path)
    if used != len(tokens) - 1 or tokens[-1].text != "(":
        return ()
    if not _WRAPS_A_COLOUR.search(callee) or CHANGES_A_COLOUR.search(callee):
        return ()
    argument = only_item(tokens[-1])
    return argument[2:] if len(argument) > 2 and argument[1].text in (":", "=") else argument


def _parse_opacity(tokens: Tokens) -> tuple[float, Span] | None:
    """Return the number in `0.5f` or `alpha = 0.5f` and the span of its digits, or None for anything else."""
    if len(tokens) == 3 and tokens[0].text == "alpha":
        tokens = tokens[2:]
    number = re.fullmatch(r"(\d*\.?\d+)[fF]?", tokens[0].text, re.ASCII) if len(tokens) == 1 else None
    return (float(number[1]), (tokens[0].start, tokens[0].start + number.end(1))) if number else None


def split_fade(tokens: Tokens) -> tuple[Tokens, Fade] | None:
    """Split `sea.copy(alpha = 0.5f)` or `alpha(sea, 0.5)` into colour and opacity. Return None for other shapes."""
    if tokens[-1].text != "(" or len(tokens) < 2:
        return None
    name = tokens[-2].text
    arguments = list(split_items(tokens[-1].inner, by_line=False))
    is_function = len(tokens) == 2 and name in _FADING_FUNCTIONS and len(arguments) == 2
    is_method = len(tokens) > 3 and tokens[-3].text == "." and len(arguments) == 1
    if not is_function and not (is_method and re.fullmatch(OPACITY_METHODS, name)):
        return None
    if (parsed := _parse_opacity(arguments[-1])) is None:
        return None
    opacity, span = parsed
    full = 255 if name == "withAlpha" and "." not in arguments[-1][-1].text else 1
    if opacity > full:
        return None
    fade = Fade(amount=opacity / full, span=span, full=full, multiplies=name == "opacity")
    return (arguments[0] if is_function else tokens[:-3]), fade


def _theme_when(condition: Tokens, text: str) -> str:
    """Return the theme in which a condition holds, or "" if it tests anything else."""
    if len(condition) == 1 and condition[0].kind == GROUP:
        condition = condition[0].inner
    if not condition or index_of(condition, "&&", "||") is not None:
        return ""
    written = text[slice(*span_of(condition))]
    # `isDark(fill)` asks about one colour.
    if re.search(r"(?i)(?:dark|light)\(\s*[^\s)]", written):
        return ""
    words = {DARK if word == "night" else word for word in slug(written).split("-")}
    themes = words & {LIGHT, DARK}
    if len(themes) != 1:
        return ""
    is_negated = index_of(condition, "!", "!=", "!==", "not") is not None or bool(words & {"false", "no"})
    return _OTHER_THEME[themes.pop()] if is_negated else themes.pop()


def find_branches(tokens: Tokens, text: str) -> list[Branch]:
    """Return the values of `a ? b : c`, of `a && b`, of `if` and `else`, or of Chakra's `mode(light, dark)`."""
    if tokens[0].text in _CHOOSERS and len(tokens) > 1 and tokens[1].text == "(":
        arguments = list(split_items(tokens[1].inner, by_line=False))
        return list(map(Branch, (LIGHT, DARK), arguments)) if len(arguments) == 2 else []
    if tokens[0].text == "if" and len(tokens) > 2:
        otherwise = index_of(tokens, "else") or len(tokens)
        start = 2 if tokens[1].text == "(" else index_of(tokens, "{") or otherwise
        condition = tokens[1:start]
        first = tokens[start:otherwise]
        second = tokens[otherwise + 1 :]
    elif (question := index_of(tokens, "?")) and (colon := index_of(tokens[question:], ":")):
        condition = tokens[:question]
        first = tokens[question + 1 : question + colon]
        second = tokens[question + colon + 1 :]
    elif (both := index_of(tokens, "&&")) and _theme_when(tokens[:both], text):
        condition = tokens[:both]
        first = tokens[both + 1 :]
        second = ()
    else:
        return []
    theme = _theme_when(condition, text)
    return [branch for branch in (Branch(theme, first), Branch(_OTHER_THEME[theme], second)) if branch.value]
